import {
  defaultConverter,
  type ComplexAttributeConverter,
  type PropertyDeclaration,
} from '@lit/reactive-element';
import { intern, kebabCase } from '../support/names.js';
import { isArray, isFunction, isObject, isPlain } from '../support/objects.js';
import { parseText } from '../support/text.js';

/** What a class knows about one of its fields. */
export interface Field {
  readonly name: string;
  /** Its default in the throw-away instance. */
  readonly initial: unknown;
  /** `string`, `number`, `bigint`, `boolean`, `array` or `object`; `other` has no attribute. */
  readonly type: string;
  readonly attribute?: string;
  readonly reflects: boolean;
  /** The event that announces a change. */
  readonly event?: string;
  readonly options: PropertyDeclaration;
  readonly converter?: ComplexAttributeConverter;
  /** The name of the method that observes it. */
  observer?: string;
}

function typeOf(value: unknown): string {
  if (value == null) return 'string';
  if (isObject(value)) return isPlain(value) ? (isArray(value) ? 'array' : 'object') : 'other';
  return isFunction(value) ? 'other' : typeof value;
}

export function describeField(name: string, initial: unknown, declared: PropertyDeclaration = {}): Field {
  // A bare @property() carries Lit's defaults, which are no choice of the author's.
  const options = declared.converter === defaultConverter ? {} : declared;
  const converter = (
    isFunction(options.converter) ? { fromAttribute: options.converter } : options.converter
  ) as Field['converter'];
  const declaredType = (options.type as { name?: string } | undefined)?.name?.toLowerCase();
  const type = declaredType
    ? /^(string|number|bigint|boolean|array|object)$/.test(declaredType)
      ? declaredType
      : 'other'
    : typeOf(initial);
  const isPublic = !name.startsWith('_') && !options.state;
  const named = typeof options.attribute === 'string' ? options.attribute.toLowerCase() : undefined;
  const hasAttribute =
    isPublic && options.attribute !== false && !name.includes('$') && (type !== 'other' || converter);
  const attribute = named ?? (hasAttribute ? kebabCase(name) : undefined);
  return {
    name,
    initial,
    type,
    attribute: attribute && intern(attribute),
    reflects: !!attribute && (options.reflect ?? (!/array|object/.test(type) || !!converter?.toAttribute)),
    event: isPublic ? intern(`${attribute ?? kebabCase(name)}-changed`) : undefined,
    options,
    converter,
  };
}

/** Throws for text that does not parse. */
export function fromAttribute({ type, attribute, converter, options }: Field, text: string | null): unknown {
  if (converter?.fromAttribute) return converter.fromAttribute(text, options.type);
  if (text === null) return false;
  if (type === 'boolean' && text.toLowerCase() === attribute) return true;
  const isJson = type === 'array' || type === 'object';
  const value: unknown = isJson ? JSON.parse(text) : parseText(text, type);
  if (value === undefined || (isJson && value !== null && typeOf(value) !== type)) throw new TypeError();
  return value;
}

/** Null stands for no attribute. */
export function toAttribute({ type, converter, options }: Field, value: unknown): string | null {
  if (converter?.toAttribute) value = converter.toAttribute(value, options.type);
  else if (type === 'boolean') value = value ? '' : null;
  else if (isObject(value) || isFunction(value)) value = options.reflect ? JSON.stringify(value) : null;
  return value == null ? null : String(value);
}
