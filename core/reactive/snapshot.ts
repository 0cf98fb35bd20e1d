import { defineProperty, isArray, isFunction, isObject, isPlain } from '../support/objects.js';
import { toRaw } from './proxy.js';

function isCode(value: unknown): boolean {
  return isFunction(value) || typeof value === 'symbol';
}

/** A built-in such as a date or a blob is copied by the platform, which refuses nodes and promises. */
function copyBuiltIn(value: object): unknown {
  try {
    return structuredClone(value);
  } catch {
    return undefined;
  }
}

/**
 * A deep plain copy that `structuredClone` accepts. Shared and circular references are kept; class instances
 * become plain objects; what cannot be cloned (functions, symbols, DOM nodes, promises) is left out.
 */
export function snapshot<T>(value: T): T {
  const copies = new Map<object, unknown>();
  // Filled from a list rather than by recursion, so depth cannot overflow the stack.
  const unfilled: (() => void)[] = [];

  function emptyCopy(original: object): unknown {
    if (original instanceof Map) {
      const map = new Map<unknown, unknown>();
      unfilled.push(() => original.forEach((member, key) => map.set(copy(key), copy(member))));
      return map;
    }
    if (original instanceof Set) {
      const set = new Set<unknown>();
      unfilled.push(() => original.forEach((member) => set.add(copy(member))));
      return set;
    }
    if (isArray(original)) {
      const array: unknown[] = [];
      unfilled.push(() => Array.from(original, (member) => array.push(copy(member))));
      return array;
    }
    if (!isPlain(original) && Object.prototype.toString.call(original) !== '[object Object]')
      return copyBuiltIn(original);
    const object = {};
    unfilled.push(() => {
      for (const [key, member] of Object.entries(original)) {
        const value = copy(member);
        if (value === undefined && member !== undefined) continue;
        // Defined, not assigned: the key may be "__proto__".
        defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
      }
    });
    return object;
  }

  function copy(original: unknown): unknown {
    if (!isObject(original)) return isCode(original) ? undefined : original;
    const raw = toRaw(original);
    if (!copies.has(raw)) copies.set(raw, emptyCopy(original));
    return copies.get(raw);
  }

  const result = copy(value);
  for (const fill of unfilled) fill();
  return result as T;
}
