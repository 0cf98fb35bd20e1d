import { kebabCase } from '../support/names.js';
import type { Builder } from './builder.js';
import { refuse } from './errors.js';
import { parseHandler, type HandlerAttribute } from './handlers.js';
import { parseInterpolation, type Hole } from './interpolation.js';
import { hasBinding, isCustomTag } from './names.js';
import { isCodeSink } from './sinks.js';

/** Where a bound value goes. `value` is an attribute or a property, whichever the element calls for. */
export type BindingKind = 'value' | 'attribute' | 'property' | 'class' | 'style' | 'html';

export interface BoundAttribute<Node> {
  kind: BindingKind;
  /** Without its prefix or `$`. */
  name: string;
  /** As written, for messages. */
  source: string;
  /** The plain text ahead of the first hole. */
  before: string;
  holes: Hole<Node>[];
  /** The hole that is the whole value, and so passes it as it is rather than as text. */
  whole?: Hole<Node>;
  /** Whether the element's changes are written back to that hole's path. */
  twoWay: boolean;
}

export type Attribute<Node> = BoundAttribute<Node> | HandlerAttribute<Node>;

export const CANNOT_BE_ASSIGNED = 'cannot be assigned. Bind a path, or use [[ ]].';

const KIND_BY_PREFIX: Record<string, BindingKind> = { '.': 'property', 'class:': 'class', 'style:': 'style' };

/** The kind that an attribute's name asks for, and the name without the marks that say so. */
function readName(attribute: string): [kind: BindingKind, name: string] {
  const name = attribute.replace(/\$$/, '');
  for (const [prefix, kind] of Object.entries(KIND_BY_PREFIX))
    if (name.startsWith(prefix)) return [kind, name.slice(prefix.length)];
  return [name === attribute ? 'value' : 'attribute', name];
}

/**
 * Reads one attribute. Gives nothing for one that is plain text.
 * @param nativeMembers An element of this tag, not upgraded: it tells handler attributes from other names.
 */
export function parseAttribute<Node>(
  tag: string,
  attribute: string,
  value: string,
  build: Builder<Node>,
  nativeMembers: object,
): Attribute<Node> | undefined {
  if (hasBinding(attribute))
    refuse(`"${attribute}" is a binding in place of a name. Write name="[[value]]".`);
  if (attribute.startsWith('on-')) return parseHandler(attribute, value, build);

  let [kind, name] = readName(attribute);
  const [before, holes] = parseInterpolation(value, build);
  // No element reads this attribute itself, so plain text in it has to be passed on too.
  const isCustomError = name === 'custom-error';
  if (kind === 'value' && !holes.length && !isCustomError) return;

  const source = `${attribute}="${value}"`;
  if (!name) refuse(`${source} needs a name. Add one.`);
  const isClassOrStyle = kind === 'class' || kind === 'style';
  if (isCodeSink(tag, isClassOrStyle ? kind : name, nativeMembers))
    refuse(`${source} on <${tag}> would run data as code. Use on-event="method", or unsafe-html.`);

  const whole = holes[0]?.source === value ? holes[0] : undefined;
  if (kind === 'style' && !name.startsWith('--')) name = kebabCase(name);
  if (name === 'unsafe-html' && !isClassOrStyle) kind = 'html';
  // Mixed text is what an attribute holds, and a custom element may convert it.
  if (kind === 'value' && !whole && isCustomTag(tag) && !isCustomError) kind = 'attribute';

  const twoWay = !!whole?.twoWay && !isClassOrStyle && kind !== 'html';
  if (twoWay && !build.isPath(whole!.expression)) refuse(`${source} ${CANNOT_BE_ASSIGNED}`, 0);
  return { kind, name, source, before, holes, whole, twoWay };
}
