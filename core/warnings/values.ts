// Mistakes that only the data gives away.
import { Binding } from '../bindings/binding.js';
import type { BoundView } from '../bindings/view.js';
import type { Expression } from '../plan/closures.js';
import { reader } from '../reactive/graph.js';
import { toRaw } from '../reactive/proxy.js';
import { getPrototypeOf, isArray, isObject } from '../support/objects.js';
import { isCustomTag } from '../syntax/names.js';
import { slipOf } from './slips.js';
import { warn } from './warn.js';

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
    isSettled = value !== undefined || holder != null;
    if (isObject(holder) && reader instanceof Binding && !(key in holder)) {
      const meant = meantKey(holder, key);
      if (meant)
        warn(reader.label, `${reader.source} names "${key}", which the object lacks. Write "${meant}".`);
      else if (holder instanceof Promise)
        warn(reader.label, `${reader.source} reads a promise. Show it with <dom-await>.`);
    }
    return value;
  };
  return Object.assign(watched, read);
}

/** A two-way binding to a member of an object that a getter or a call makes anew each time. */
export function checkHolder({ part, scope, label }: Binding): void {
  const holder = part.expression!.member?.[0];
  const [first, second] = [0, 1].map(() => toRaw(holder?.(scope)));
  if (first === second || !isObject(first)) return;
  // A fresh wrapper may pass the edit on through a setter.
  if (Object.getOwnPropertyDescriptor(first, part.expression!.member![1](scope))?.writable)
    warn(label, `${part.source} writes to a copy, and the edit is lost. Bind a path to the data itself.`);
}

/** Objects that came out as "[object Object]". */
export function checkWritten({ members }: BoundView): void {
  for (const member of members) {
    const type =
      member instanceof Binding &&
      /^\[object (Object|Promise)]$/.exec(typeof member.written === 'string' ? member.written : '')?.[1];
    if (!type) continue;
    const { name } = member.part;
    // An attribute that a custom element lacks has a warning of its own.
    if (isCustomTag(member.node.nodeName) && name !== 'class' && name !== 'style') continue;
    let fix = 'Bind one of its properties, or JSON.stringify() of it.';
    if (type === 'Promise') fix = 'Show it with <dom-await>.';
    else if (name === 'class') fix = 'Write class:name="[[condition]]" for each class.';
    else if (name === 'style') fix = 'Write style:property="[[value]]" for each property.';
    warn(member.label, `${member.source} gives "${member.written as string}". ${fix}`);
  }
}
