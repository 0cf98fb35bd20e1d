import type { Part } from '../plan/types.js';
import { camelCase, kebabCase } from '../support/names.js';
import {
  defineProperty,
  findDescriptor,
  getPrototypeOf,
  hasOwn,
  isArray,
  isFunction,
  isObject,
  memberNames,
  type Dictionary,
} from '../support/objects.js';
import { isBooleanAttribute } from '../syntax/names.js';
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

/** State of native elements that has no attribute, or whose attribute is only its default. */
const LIVE_STATE = /^(selected(-index)?|indeterminate|muted|volume|current-time|playback-rate)$/;

function attributeTarget(element: Element, name: string): Target {
  const isBoolean = isBooleanAttribute(name);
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

/** Any control that has the method, and no way of its own. */
const customErrorTarget: Target = {
  events: [],
  read: () => undefined,
  write: (control, text) => (control as HTMLInputElement).setCustomValidity(`${text || ''}`),
};

const getFalse = (): boolean => false;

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
      delete waiting(element)[property];
      if (needsProperty(value)) return void (waiting(element)[property] = value);
      attribute.write(element, value);
      // Polymer and Lit read any attribute as true, but let a property outrank it.
      if (value === false && !(property in element)) {
        const set = (next: unknown): void => {
          delete waiting(element)[property];
          waiting(element)[property] = next;
        };
        defineProperty(element, property, { get: getFalse, set, configurable: true });
      }
    },
    leave(element, written) {
      // Left in place, it would hide the element's own accessor.
      const isInTheWay = needsProperty(written)
        ? findDescriptor(getPrototypeOf(element), property)
        : findDescriptor(element, property)?.get === getFalse;
      if (isInTheWay) delete waiting(element)[property];
      if (written === false) element.removeAttribute(name);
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
  // Polymer gives a declared property no accessor unless something reacts to it.
  candidates.push(...Object.keys((element.constructor as { _properties?: object })._properties ?? {}));
  return (
    candidates.find((key) => key === camelCase(name)) ??
    candidates.find((key) => kebabCase(key) === name || key.toLowerCase() === name)
  );
}

export function isWaitingForUpgrade(element: Element): boolean {
  return element.localName.includes('-') && getPrototypeOf(element) === HTMLElement.prototype;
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
  if (property) return propertyTarget(property, kebabCase(name));
  return name === 'custom-error' && 'setCustomValidity' in element
    ? customErrorTarget
    : attributeTarget(element, name);
}
