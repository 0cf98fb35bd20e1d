import { handlerOf, observed, reach, toRaw } from '../reactive/proxy.js';
import { STATE, type MaybeOwned } from '../reactive/owners.js';
import {
  cached,
  findDescriptor,
  isFunction,
  isObject,
  isPlain,
  type Callable,
  type Dictionary,
} from '../support/objects.js';
import { GLOBALS, isForbidden } from '../syntax/names.js';
import { isCodeSink, isScriptUrl, takesUrl } from '../syntax/sinks.js';

/** What all the copies of a template that one owner stamps have in common. */
export interface Context {
  /** Answers every name that is not a variable. */
  readonly host: object;
  /** Whether the host is the model of stamp(), rather than an element. */
  readonly isModel: boolean;
  readonly parent?: Scope;
  readonly names: readonly string[];
  /** While several copies are being made together, a number that no other such batch has. */
  batch?: number;
  assign?(scope: Scope, name: string, value: unknown): void;
}

/** Where an expression's names are looked up. */
export interface Scope {
  readonly context: Context;
  /** The value of each of the context's names. These are no sources: a template says which bindings read them. */
  readonly values: unknown[];
}

export function readKey(object: unknown, key: string): unknown {
  if (isObject(object) && !isPlain(toRaw(object))) {
    if (object instanceof Node) (object as MaybeOwned)[STATE]?.adoptFields();
    const handler = handlerOf(object);
    if (handler?.raw === object) return reach(handler.read(key));
  }
  return reach((object as Dictionary | null | undefined)?.[key]);
}

function readGlobal(name: string): unknown {
  return (globalThis as Dictionary)[name];
}

/** Whether a name that is no variable stands for a global. */
function isGlobal(host: object, name: string): boolean {
  return GLOBALS.includes(name) && !(name in host);
}

/** Whether a write would let data become markup or script, as in `$event.target.innerHTML = text`. */
function runsAsCode(host: object, object: unknown, key: string, value: unknown): boolean {
  if (!(object instanceof Node || object === window || object === location)) return false;
  // The host's own fields are plain data, whatever their names.
  if (object === host && !(key in HTMLElement.prototype)) return false;
  const tag = (object as Element).localName ?? '';
  const isUrl = key === 'location' || takesUrl(tag, key);
  return (isUrl && isScriptUrl(value)) || (!isFunction(value) && isCodeSink(tag, key, {}));
}

export function writeKey(host: object, object: unknown, key: string, value: unknown): unknown {
  if (object == null) throw new Error(`the object that holds "${key}" is ${object}`);
  if (isForbidden(key) || GLOBALS.map(readGlobal).includes(toRaw(object)))
    throw new Error(`"${key}" is never written`);
  if (runsAsCode(host, object, key, value)) throw new Error(`"${key}" would run data as code`);
  return ((object as Dictionary)[key] = value);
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
      if (!key) return observed(value);
      const handler = handlerOf(value);
      return handler ? reach(handler.read(key)) : readKey(value, key);
    }
  }
  const { host, isModel } = scope.context;
  let value = isModel ? readKey(host, name) : (host as Dictionary)[name];
  if (value === undefined && isGlobal(host, name)) value = readGlobal(name);
  return key ? readKey(value, key) : reach(value);
}

export function writeName(scope: Scope, name: string, value: unknown): unknown {
  const holder = scopeOf(scope, name);
  const { host } = scope.context;
  if (holder?.context.assign) holder.context.assign(holder, name, value);
  else if (holder || isGlobal(host, name)) throw new Error(`"${name}" is read-only`);
  else writeKey(host, host, name, value);
  return value;
}

const boundMethods = new WeakMap<object, WeakMap<Callable, Callable>>();

/** Gives a method bound to its host, and the same function every time. Any other value comes as it is. */
export function bindMethod(host: object, name: string, value: unknown): unknown {
  // A function held by a field is data, and keeps its identity.
  if (!isFunction(value) || isGlobal(host, name) || findDescriptor(host, name)?.get) return value;
  return cached(
    cached(boundMethods, host, () => new WeakMap()),
    value,
    () => value.bind(host),
  );
}

/** Like `readName`, but a method comes bound to its host. */
export function readValue(scope: Scope, name: string): unknown {
  const value = readName(scope, name);
  return isFunction(value) && !scopeOf(scope, name) ? bindMethod(scope.context.host, name, value) : value;
}
