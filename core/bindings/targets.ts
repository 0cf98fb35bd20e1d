import type { Part } from '../plan/types.js';
import { camelCase, kebabCase } from '../support/names.js';
import {
  findDescriptor,
  hasOwn,
  isArray,
  isFunction,
  isObject,
  memberNames,
  type Dictionary,
} from '../support/objects.js';
import { controlRule, type ControlRule } from './controls.js';

/** Where a bound value goes: to a control's rule, a property or an attribute. */
export interface Target extends ControlRule {
  /** Runs while reads are followed, so that a change inside an object or array counts. */
  digest?(value: unknown): unknown;
  /** The attribute whose changes are a way back. */
  attribute?: string;
  /** The property, when it is one. */
  property?: string;
  /** Undoes what was written before the element was upgraded. */
  leave?(element: Element, written: unknown): void;
}

const BOOLEAN_ATTRIBUTE =
  /^(allowfullscreen|async|auto(focus|play)|checked|controls|default|defer|disabled|(form)?novalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|open|playsinline|readonly|required|reversed|selected)$/;

/** State of native elements that has no attribute, or whose attribute is only its default. */
const LIVE_STATE = /^(selected(-index)?|indeterminate|muted|volume|current-time|playback-rate)$/;

function attributeTarget(element: Element, name: string): Target {
  const isBoolean = BOOLEAN_ATTRIBUTE.test(name);
  const namespace = name.startsWith('xlink:') && 'http://www.w3.org/1999/xlink';
  return {
    attribute: name,
    events: [`${name}-changed`, ...(element.localName === 'details' ? ['toggle'] : [])],
    digest: (value) => (isBoolean ? !!value : isObject(value) ? String(value) : value),
    read: (element, model) =>
      isBoolean || (typeof model === 'boolean' && !element.getAttribute(name))
        ? element.hasAttribute(name)
        : element.getAttribute(name),
    write(element, value) {
      if (isBoolean) element.toggleAttribute(name, !!value);
      else if (value == null) element.removeAttribute(name);
      // A strict style-src refuses the attribute but allows this.
      else if (name === 'style') (element as HTMLElement).style.cssText = String(value);
      else if (namespace) element.setAttributeNS(namespace, name, String(value));
      else element.setAttribute(name, String(value));
    },
  };
}

function propertyTarget(property: string, name: string): Target {
  return {
    property,
    attribute: name,
    events: [`${name}-changed`, `${kebabCase(property)}-changed`],
    read: (element) => (element as unknown as Dictionary)[property],
    write: (element, value) => ((element as unknown as Dictionary)[property] = value),
  };
}

/** Before an upgrade nobody knows whether there is a property. Text waits in the attribute, and the rest in a property. */
function waitingTarget(element: Element, name: string, isProperty: boolean): Target {
  const attribute = attributeTarget(element, name);
  const property = camelCase(name);
  const needsProperty = (value: unknown): boolean => isProperty || isObject(value) || isFunction(value);
  const waiting = (element: Element): Dictionary => element as unknown as Dictionary;
  const target: Target = {
    ...attribute,
    digest: undefined,
    write(element, value) {
      if (needsProperty(value)) waiting(element)[property] = value;
      else {
        delete waiting(element)[property];
        attribute.write(element, value);
      }
    },
    leave(element, written) {
      // Left in place, it would hide the element's own accessor.
      if (
        needsProperty(written) &&
        hasOwn(element, property) &&
        findDescriptor(element.constructor.prototype, property)
      ) {
        delete waiting(element)[property];
      }
    },
  };
  return target;
}

/** The settable property that a custom element adds for an attribute's name. */
function findProperty(element: Element, name: string): string | undefined {
  const candidates = memberNames(element).filter((key) => {
    const descriptor = findDescriptor(element, key)!;
    return descriptor.set || (descriptor.writable && (hasOwn(element, key) || !isFunction(descriptor.value)));
  });
  return (
    candidates.find((key) => key === camelCase(name)) ??
    candidates.find((key) => kebabCase(key) === name || key.toLowerCase() === name)
  );
}

export function isWaitingForUpgrade(element: Element): boolean {
  return element.localName.includes('-') && element.constructor === HTMLElement;
}

export function findTarget(element: Element, { kind, name = '', event }: Part): Target {
  if (kind === 'attribute') return attributeTarget(element, name);
  const isProperty = kind === 'property';
  if (isWaitingForUpgrade(element)) return waitingTarget(element, name, isProperty);

  const rule = controlRule(element.localName, kebabCase(name));
  if (rule) return { ...rule, digest: (value) => (isArray(value) ? [...value] : value) };

  let property: string | undefined = camelCase(name);
  if (element.localName.includes('-'))
    property = findProperty(element, name) ?? (isProperty ? property : undefined);
  else if (!isProperty && !((event || LIVE_STATE.test(name)) && property in element)) property = undefined;
  return property ? propertyTarget(property, kebabCase(name)) : attributeTarget(element, name);
}
