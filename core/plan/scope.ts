import { handlerOf, reactive } from '../reactive/proxy.js';
import { observeInPlace } from '../reactive/instances.js';
import {
  cached,
  findDescriptor,
  isFunction,
  isObject,
  type Callable,
  type Dictionary,
} from '../support/objects.js';

/** What all the copies of a template that one owner stamps have in common. */
export interface Context {
  /** Answers every name that is not a variable. */
  readonly host: object;
  /** Whether the host is the model of stamp(), rather than an element. */
  readonly isModel: boolean;
  readonly parent?: Scope;
  readonly names: readonly string[];
  assign?(scope: Scope, name: string, value: unknown): void;
}

/** Where an expression's names are looked up. */
export interface Scope {
  readonly context: Context;
  /** The value of each of the context's names. These are no sources: a template says which bindings read them. */
  readonly values: unknown[];
}

/** `__lookupGetter__` and its kin would reach a prototype too. */
export function isForbidden(key: string): boolean {
  return /^(__(proto|\w+[GS]etter)__|prototype|constructor)$/.test(key);
}

export function readKey(object: unknown, key: string): unknown {
  if (isObject(object)) observeInPlace(object, key);
  return (object as Dictionary | null | undefined)?.[key];
}

export function writeKey(object: unknown, key: string, value: unknown): void {
  if (isForbidden(key)) throw new Error(`"${key}" is never written`);
  if (object == null) throw new Error(`the object that holds "${key}" is ${object}`);
  (object as Dictionary)[key] = value;
}

/** The nearest scope that has a variable of this name. */
export function scopeOf(scope: Scope | undefined, name: string): Scope | undefined {
  while (scope && !scope.context.names.includes(name)) scope = scope.context.parent;
  return scope;
}

/** Reads a name, or one key of it, which spares a variable's object a proxy. */
export function readName(scope: Scope, name: string, key?: string): unknown {
  for (let holder: Scope | undefined = scope; holder; holder = holder.context.parent) {
    const { names } = holder.context;
    // Faster than scopeOf and indexOf, and this runs for nearly every binding.
    for (let index = 0; index < names.length; index++) {
      if (names[index] !== name) continue;
      const value = holder.values[index];
      if (!key) return reactive(value);
      const handler = handlerOf(value);
      return handler ? handler.read(key) : readKey(value, key);
    }
  }
  const { host, isModel } = scope.context;
  const value = isModel ? readKey(host, name) : (host as Dictionary)[name];
  return key ? readKey(value, key) : value;
}

export function writeName(scope: Scope, name: string, value: unknown): void {
  const holder = scopeOf(scope, name);
  if (!holder) writeKey(scope.context.host, name, value);
  else if (holder.context.assign) holder.context.assign(holder, name, value);
  else throw new Error(`"${name}" is read-only`);
}

const boundMethods = new WeakMap<object, WeakMap<Callable, Callable>>();

/** Like `readName`, but a method comes bound to its host, and is the same function every time. */
export function readValue(scope: Scope, name: string): unknown {
  const value = readName(scope, name);
  if (!isFunction(value) || scopeOf(scope, name)) return value;
  const { host } = scope.context;
  // A function held by a field is data, and keeps its identity.
  if (findDescriptor(host, name)?.get) return value;
  return cached(
    cached(boundMethods, host, () => new WeakMap()),
    value,
    () => value.bind(host),
  );
}
