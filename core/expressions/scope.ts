import { track, type Cell } from '../reactive/graph.js';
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
  readonly parent?: Scope;
  readonly names: readonly string[];
  assign?(scope: Scope, name: string, value: unknown): void;
}

/** Where an expression's names are looked up. */
export interface Scope {
  readonly context: Context;
  /** The value of each of the context's names. */
  readonly cells: Cell[];
}

export function isForbidden(key: string): boolean {
  return /^(__\w+__|prototype|constructor)$/.test(key);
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

export function readName(scope: Scope, name: string): unknown {
  for (let holder: Scope | undefined = scope; holder; holder = holder.context.parent) {
    const { names } = holder.context;
    for (let index = 0; index < names.length; index++) {
      if (names[index] === name) {
        const cell = holder.cells[index];
        track(cell);
        return cell.value;
      }
    }
  }
  return readKey(scope.context.host, name);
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
