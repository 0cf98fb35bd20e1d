// The app's elements that exist, and what an update has to know about each.
import { toAttribute } from '../element/field.js';
import { stateOf } from '../element/golymer-element.js';
import { toRaw } from '../reactive/proxy.js';
import { cached, is, type Dictionary } from '../support/objects.js';

const references = new Set<WeakRef<HTMLElement>>();
const collected = new FinalizationRegistry<WeakRef<HTMLElement>>((reference) => references.delete(reference));
const defaults = new WeakMap<object, Map<PropertyKey, unknown>>();
const supplied = new WeakMap<object, Set<PropertyKey>>();

/** The classes of those elements. `define` adds each, as it runs the constructor. */
export const elementClasses = new Set<CustomElementConstructor>();

export function track(element: HTMLElement): void {
  elementClasses.add(element.constructor as CustomElementConstructor);
  if (isTracked(element) || !stateOf(element)) return;
  const reference = new WeakRef(element);
  defaults.set(element, new Map());
  references.add(reference);
  collected.register(element, reference);
}

export function isTracked(element: object): boolean {
  return defaults.has(element);
}

export function trackedElements(): HTMLElement[] {
  return [...references].flatMap((reference) => reference.deref() ?? []);
}

export function noteDefault(element: object, key: PropertyKey, value: unknown): void {
  if (typeof key === 'string') defaults.get(element)?.set(key, value);
}

/** Whether the element's user gave it this field, so that a new default is not for it. */
export function isSupplied(element: object, key: PropertyKey): boolean {
  return !!supplied.get(element)?.has(key);
}

export function willConnect(element: HTMLElement): void {
  const state = stateOf(element);
  if (!state || supplied.has(element)) return;
  followLateAttributes(element, () => true);
  const names = [...(defaults.get(element) ?? [])].flatMap(([name, value]) => {
    const attribute = state.cells[name as string]?.field.attribute;
    const isDefault = is(toRaw((element as unknown as Dictionary)[name]), toRaw(value));
    return isDefault && !(attribute && element.hasAttribute(attribute)) ? [] : name;
  });
  supplied.set(element, new Set(names));
}

/** The attributes that each class had when it was defined. The browser reports no others. */
export const observedAttributes = new WeakMap<object, Set<string>>();
const observers = new WeakMap<object, MutationObserver>();

/** Follows the attributes of fields that an edit has added. `isUnread` picks those whose present text counts. */
export function followLateAttributes(element: HTMLElement, isUnread: (attribute: string) => boolean): void {
  const observed = observedAttributes.get(element.constructor);
  const state = stateOf(element)!;
  const late = [...state.definition.byAttribute.keys()].filter((name) => observed?.has(name) === false);
  if (!late.length) return;
  const read = (attribute: string): void => {
    const field = state.definition.byAttribute.get(attribute);
    const text = element.getAttribute(attribute);
    // The observer also hears of the element's own reflection.
    const isEcho = field?.reflects && toAttribute(field, state.cells[field.name]!.value) === text;
    if (!isEcho) state.attributeChanged(attribute, text);
  };
  for (const attribute of late) if (isUnread(attribute) && element.hasAttribute(attribute)) read(attribute);
  cached(
    observers,
    element,
    () => new MutationObserver((records) => records.forEach(({ attributeName }) => read(attributeName!))),
  ).observe(element, { attributeFilter: late });
}
