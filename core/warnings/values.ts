// Mistakes that only the data gives away.
import { Binding } from '../bindings/binding.js';
import type { BoundView } from '../bindings/view.js';
import type { Expression } from '../plan/closures.js';
import { reader } from '../reactive/graph.js';
import { toRaw } from '../reactive/proxy.js';
import { getPrototypeOf, isArray, isObject } from '../support/objects.js';
import { ONE_CLASS, ONE_STYLE } from '../syntax/habits.js';
import { isCustomTag } from '../syntax/names.js';
import { slipOf } from './slips.js';
import { warn } from './warn.js';

const AWAIT = 'Show it with <dom-await>.';

function keysOf(object: object | null): string[] {
  return object && object !== Object.prototype
    ? [...Object.getOwnPropertyNames(object), ...keysOf(getPrototypeOf(object))]
    : [];
}

function meantKey(object: object, key: string): string | undefined {
  if (key === 'length' && (object instanceof Map || object instanceof Set)) return 'size';
  if (/^(size|count)$/.test(key) && isArray(object)) return 'length';
  return slipOf(key, keysOf(object));
}

function isPlainPath({ root, member }: Expression): boolean {
  return !!root || (!!member && isPlainPath(member[0]));
}

/**
 * Wraps `object.key` so that it notices a mistyped key. A key that is merely missing is no mistake: a new record
 * gets its keys from the bindings, and many are optional.
 */
export function watchMember(read: Expression, object: Expression, key: string): Expression {
  if (!isPlainPath(object)) return read;
  let isSettled = false;
  const watched: Expression = (scope) => {
    const value = read(scope);
    if (isSettled) return value;
    const holder = value === undefined ? toRaw(object(scope)) : undefined;
    // An empty object may be waiting for its data.
    isSettled = value !== undefined || (holder != null && (!isObject(holder) || keysOf(holder).length > 0));
    if (isObject(holder) && reader instanceof Binding && !(key in holder)) {
      const meant = meantKey(holder, key);
      if (meant)
        warn(reader.label, `${reader.source} names "${key}", which the object lacks. Write "${meant}".`);
      else if (holder instanceof Promise) warn(reader.label, `${reader.source} reads a promise. ${AWAIT}`);
    }
    return value;
  };
  return Object.assign(watched, read);
}

/** An object that came out as "[object Object]". */
function checkText({ node, part, written, label, source }: Binding): void {
  const type = typeof written === 'string' && /^\[object (Object|Promise)]$/.exec(written)?.[1];
  const fixes: Record<string, string> = { class: ONE_CLASS, style: ONE_STYLE };
  // A choice may stand for an object, and an attribute that a custom element lacks has a warning of its own.
  if (!type || part.name === 'value' || (isCustomTag(node.nodeName) && !fixes[part.name!])) return;
  const fix = fixes[part.name!] ?? 'Bind one of its properties, or JSON.stringify() of it.';
  warn(label, `${source} gives "${written as string}". ${type === 'Promise' ? AWAIT : fix}`);
}

/** A CSS property or value that the browser drops. */
function checkStyle({ part, written, label, source }: Binding): void {
  const name = part.name!;
  // A simulated DOM knows too little CSS to judge.
  if (!globalThis.CSS?.supports?.('color', 'red') || CSS.supports('color', '1')) return;
  if (!CSS.supports(name, 'initial')) {
    const meant = slipOf(name, [...getComputedStyle(document.documentElement)]);
    if (meant) warn(label, `${source} names no CSS property. Write style:${meant}.`);
  } else if (
    typeof written === 'number' &&
    !CSS.supports(name, `${written}`) &&
    CSS.supports(name, `${written}px`)
  )
    warn(label, `${source} gives a number, which the browser drops. Write a unit after it, such as px.`);
}

function checkDate({ node, part, label, source }: Binding): void {
  const { type } = node as HTMLInputElement;
  if (part.name === 'value' && /^(time|month|week)$/.test(type))
    warn(
      label,
      `${source} gives a Date, which type="${type}" cannot show. Bind text, or use type="datetime-local".`,
    );
}

export function checkWritten({ members }: BoundView): void {
  for (const binding of members.filter((member) => member instanceof Binding)) {
    if (binding.part.kind === 'style') checkStyle(binding);
    else if (binding.written instanceof Date) checkDate(binding);
    else checkText(binding);
  }
}
