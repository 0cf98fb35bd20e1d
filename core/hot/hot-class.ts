import { GolymerElement } from '../element/golymer-element.js';
import { cached, defineProperty, getOwnPropertyDescriptor, getPrototypeOf } from '../support/objects.js';
import type { Callable, Dictionary } from '../support/objects.js';
import { noteDefault, track, willConnect } from './instances.js';
import type { Piece } from './pieces.js';
import { createPrivate, declarePrivate, privateKey } from './privates.js';
import { Relay } from './relay.js';

export type Constructor = (new () => object) & { prototype: object };

/** The plugin turns each initialiser into a method, under this prefix and the key of its piece. */
const INITIALISER = 'golymer:';
const OWN_OF_EVERY_CLASS: PropertyKey[] = ['constructor', 'prototype', 'name', 'length'];
const PARTS = ['value', 'get', 'set'] as const;

/** One evaluation of a class, taken apart. */
export class ClassVersion {
  readonly initialisers = new Map<Piece, Callable>();
  /** The methods and accessors of the prototype, then those of the class. */
  readonly methods: Map<PropertyKey, PropertyDescriptor>[];

  constructor(Class: Constructor, pieces: Piece[]) {
    const holders = [Class.prototype, Class] as Dictionary[];
    for (const piece of pieces) {
      for (const holder of holders) {
        const key = INITIALISER + piece.key;
        if (getOwnPropertyDescriptor(holder, key)) this.initialisers.set(piece, holder[key] as Callable);
        delete holder[key];
      }
    }
    this.methods = holders.map((holder) => {
      const members = Reflect.ownKeys(holder).map(
        (key) => [key, getOwnPropertyDescriptor(holder, key)!] as const,
      );
      const isMethod = (key: PropertyKey, { value, get }: PropertyDescriptor): boolean =>
        !OWN_OF_EVERY_CLASS.includes(key) || !!get || (key === 'name' && typeof value === 'function');
      return new Map(members.filter(([key, descriptor]) => isMethod(key, descriptor)));
    });
  }

  withRole(...roles: Piece['role'][]): Piece[] {
    return [...this.initialisers.keys()].filter(({ role }) => roles.includes(role));
  }
}

/** Every class that the plugin has prepared, a base before its subclasses. */
export const hotClasses = new Map<object, HotClass>();

const functionFields = new WeakMap<object, Map<string, Relay>>();

/** A class that keeps its identity, which the browser has registered, while later versions supply its code. */
export class HotClass {
  readonly #relays = [new Map<PropertyKey, Relay[]>(), new Map<PropertyKey, Relay[]>()];
  readonly #callbacks: Record<string, Callable | undefined> = {};

  constructor(
    readonly Class: Constructor,
    readonly file: string,
    public version: ClassVersion,
  ) {
    hotClasses.set(Class, this);
    if (this.isElement) for (const name of ['connectedCallback', 'disconnectedCallback']) this.#reserve(name);
    this.use(version);
  }

  get isElement(): boolean {
    return this.Class.prototype instanceof GolymerElement;
  }

  keyOf({ owner, name }: Piece): PropertyKey {
    return name!.startsWith('#') ? privateKey(this.file, owner!, name!) : name!;
  }

  /** Takes the methods and the initialisers of a version. Instances and static fields are left as they are. */
  use(version: ClassVersion): void {
    const { Class } = this;
    const fields = version.withRole('field').map((piece) => this.keyOf(piece));
    for (const piece of this.version.withRole('field')) {
      const key = this.keyOf(piece);
      if (typeof key === 'symbol' && !fields.includes(key)) Reflect.deleteProperty(Class.prototype, key);
    }
    this.version = version;
    [Class.prototype, Class].forEach((holder, side) => this.#useMethods(holder, side));
    for (const key of fields) if (typeof key === 'symbol') declarePrivate(Class.prototype, key);
  }

  #useMethods(holder: object, side: number): void {
    const methods = new Map(this.version.methods[side]);
    const relays = this.#relays[side];
    for (const name of side ? [] : Object.keys(this.#callbacks)) {
      this.#callbacks[name] = methods.get(name)?.value as Callable | undefined;
      methods.delete(name);
    }
    for (const [key, parts] of relays) {
      const method = methods.get(key);
      if (method && PARTS.every((part, index) => !method[part] === !parts[index])) continue;
      relays.delete(key);
      Reflect.deleteProperty(holder, key);
    }
    for (const [key, method] of methods) {
      const parts = cached(relays, key, () => {
        const created = PARTS.map((part) => (method[part] && new Relay(method[part] as Callable)) as Relay);
        const stable = PARTS.flatMap((part, index) =>
          created[index] ? [[part, created[index].stable]] : [],
        );
        defineProperty(holder, key, { ...method, ...Object.fromEntries(stable) });
        return created;
      });
      PARTS.forEach((part, index) => parts[index] && (parts[index].latest = method[part] as Callable));
    }
  }

  /** The browser reads an element's callbacks only once, so these exist even while the class has none. */
  #reserve(name: string): void {
    const callbacks = this.#callbacks;
    const inherited = getPrototypeOf(this.Class.prototype) as Record<string, Callable>;
    const latest = (): Callable => callbacks[name] ?? inherited[name];
    function callback(this: HTMLElement): unknown {
      if (name === 'connectedCallback') willConnect(this);
      return latest().call(this);
    }
    callback.toString = () => String(latest());
    callbacks[name] = undefined;
    defineProperty(this.Class.prototype, name, { value: callback, writable: true, configurable: true });
  }

  evaluate(piece: Piece, self: object): unknown {
    return this.version.initialisers.get(piece)!.call(self);
  }

  setStatic(piece: Piece, value = this.evaluate(piece, this.Class)): void {
    if (piece.role === 'static') defineField(this.Class, this.keyOf(piece), value);
  }

  /** Stands in for the class's field initialisers. */
  construct(instance: object): void {
    if (this.isElement) track(instance as HTMLElement);
    for (const piece of [...this.version.withRole('field'), ...this.version.withRole('assigned')]) {
      const key = this.keyOf(piece);
      const value = this.#createValue(piece, instance);
      if (piece.role === 'assigned') (instance as Dictionary)[key] = value;
      else if (typeof key === 'symbol') createPrivate(instance, key, value);
      else defineField(instance, key, value);
      if (this.isElement) noteDefault(instance, key, value);
    }
  }

  /** Runs an initialiser again, for an element that exists. */
  renew(piece: Piece, element: object): void {
    const key = this.keyOf(piece);
    const relay = piece.isFunction && functionFields.get(element)?.get(piece.key);
    if (relay) return void (relay.latest = this.evaluate(piece, element) as Callable);
    functionFields.get(element)?.delete(piece.key);
    const value = this.#createValue(piece, element);
    if (typeof key === 'symbol') createPrivate(element, key, value);
    else (element as Dictionary)[key] = value;
  }

  #createValue(piece: Piece, instance: object): unknown {
    const value = this.evaluate(piece, instance);
    if (!piece.isFunction || !this.isElement) return value;
    const relay = new Relay(value as Callable);
    cached(functionFields, instance, () => new Map<string, Relay>()).set(piece.key, relay);
    return relay.stable;
  }
}

function defineField(object: object, key: PropertyKey, value: unknown): void {
  defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}
