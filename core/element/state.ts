import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import type { Member } from '../bindings/binding.js';
import { groups } from '../bindings/groups.js';
import { BoundView, cloneNodes } from '../bindings/view.js';
import { observed } from '../reactive/proxy.js';
import { flush, flushDeferred, react } from '../reactive/scheduler.js';
import { report } from '../support/errors.js';
import { hasOwn, is, isObject, type Dictionary } from '../support/objects.js';
import { STATE, type Owner } from '../reactive/owners.js';
import { definitionOf, probeDefaults, type Definition, type ElementClass } from './definition.js';
import { fromAttribute, type Field } from './field.js';
import { FieldCell, type CellOwner } from './field-cell.js';
import { requestLitUpdate, runFirstUpdate, type Change } from './lit-updates.js';

export type Host = ReactiveElement & { $: object; [STATE]?: ElementState };

const NO_NAMES: string[] = [];

export const hostsWithControllers = new WeakSet<object>();

/** One element's fields and stamped template, kept apart so that users' fields can have any name. */
export class ElementState implements CellOwner, Owner {
  /** Only hot replacement changes it. */
  definition: Definition;
  readonly cells: Record<string, FieldCell | undefined> = {};
  isLive = false;
  hasSharedSheets = false;
  reflected?: string;
  view?: BoundView;
  #isAsleep = false;
  /** The watches that the element owns. */
  #watches?: Set<ReactiveController>;
  /** What changes during the first render, which `willUpdate` has yet to see. */
  #lateChanges?: Change[];
  /** Properties set before the upgrade, which the class's defaults are about to overwrite. */
  #early?: Map<string, unknown>;
  /** Attributes from before the upgrade that such a property outranks. */
  #outranked?: Set<unknown>;

  constructor(readonly element: Host) {
    const { fields, settable } = (this.definition = definitionOf(element.constructor));
    for (const field of fields) this.cells[field.name] = new FieldCell(this, field);
    for (const name of settable) if (hasOwn(element, name)) this.#keepEarly(name);
  }

  get #properties(): Dictionary {
    return this.element as unknown as Dictionary;
  }

  /** Read from the prototype, as "isConnected" is a likely name for a field. */
  get #isConnected(): boolean {
    return Reflect.get(Node.prototype, 'isConnected', this.element);
  }

  #keepEarly(name: string): void {
    // A detached element may get no callback in which to take them back.
    if (!this.#early) queueMicrotask(() => this.adoptFields());
    (this.#early ??= new Map()).set(name, this.#properties[name]);
    delete this.#properties[name];
    const attribute = this.cells[name]?.field.attribute;
    if (attribute && this.element.hasAttribute(attribute)) (this.#outranked ??= new Set()).add(attribute);
  }

  /** A class field is an own property that hides the accessor, until it is moved into its cell. */
  adoptFields(): void {
    if (this.isLive) return;
    const properties = this.#properties;
    for (const { name } of this.definition.fields) {
      if (hasOwn(properties, name)) {
        const value = properties[name];
        delete properties[name];
        properties[name] = value;
      } else this.cells[name]!.value = observed(properties[name]);
    }
    const early = this.#early;
    this.#early = undefined;
    early?.forEach((value, name) => {
      const cell = this.cells[name];
      const isRewritten =
        cell &&
        !this.#isConnected &&
        !/array|object|other/.test(cell.field.type) &&
        !is(cell.value, cell.field.initial);
      if (!isRewritten) properties[name] = value;
    });
  }

  attributeChanged(attribute: string, text: string | null): void {
    if (attribute === this.reflected) return;
    const field = this.definition.byAttribute.get(attribute);
    const cell = field && this.cells[field.name]!;
    if (!cell) return;
    this.adoptFields();
    if (this.#outranked?.delete(attribute)) return;
    // Infinity and NaN are reflected but not parsed, and a clone brings them back.
    if (typeof cell.value === 'number' && text === `${cell.value}`) return;
    let value: unknown;
    try {
      if (text !== null || field.type === 'boolean' || field.converter?.fromAttribute)
        value = fromAttribute(field, text);
      else value = this.#freshDefault(field);
      if (field.options.useDefault) value ??= this.#freshDefault(field);
    } catch (error) {
      const expected = /array|object/.test(field.type) ? `JSON ${field.type}` : field.type;
      return report(cell.label, `cannot read ${attribute}="${text}". Give a valid ${expected}.`, error);
    }
    cell.isFromAttribute = true;
    this.#properties[field.name] = value;
    cell.isFromAttribute = false;
    // Left in place, flag="false" would match the selector [flag].
    if (value === false && text !== null) {
      cell.isUnreflected = true;
      if (this.isLive) cell.prepare();
    }
  }

  /** Every instance has an array or object of its own. */
  #freshDefault({ name, initial }: Field): unknown {
    return isObject(initial) ? probeDefaults(this.element.constructor as ElementClass)[name] : initial;
  }

  /** The first connection: reflect, stamp, observe. */
  start(): void {
    const { element, cells } = this;
    const { fields } = this.definition;
    for (const { name, observer } of fields) {
      const cell = cells[name]!;
      cell.prepare();
      if (!observer) cell.skip();
    }
    const nodes = this.#clone();
    const lateChanges: Change[] = [];
    const render = (): void => {
      this.#lateChanges = lateChanges;
      this.#bind(nodes);
      flush();
      for (const { name, observer } of fields) if (observer) react(cells[name]!);
      this.#lateChanges = undefined;
    };
    if (this.#usesLitUpdates) runFirstUpdate(element, fields, render);
    else {
      render();
      // An observer may have added the first controller.
      if (this.#usesLitUpdates) runFirstUpdate(element, fields, flush);
      else element.hasUpdated = true;
    }
    for (const change of lateChanges) this.requestLitUpdate(...change);
    this.#startWatches();
  }

  /** Fills the shadow root from the template. */
  stamp(): void {
    this.#bind(this.#clone());
  }

  /** Makes the template's nodes and names them. */
  #clone(): Node[] | undefined {
    const { plan } = this.definition;
    let nodes: Node[] | undefined;
    if (plan) {
      const context = { plan, host: this.element, isModel: false, names: NO_NAMES };
      nodes = cloneNodes(context);
      this.view = new BoundView(context, NO_NAMES, nodes);
      this.#nameChildren(nodes);
    }
    // From here on a two-way binding may write to a field, and that is a change like any other.
    this.isLive = true;
    return nodes;
  }

  #bind(nodes?: Node[]): void {
    if (nodes) this.view!.bind(nodes).place(this.element.renderRoot, null);
  }

  #nameChildren(nodes: Node[]): void {
    const children = this.element.$ as Dictionary;
    const { plan, idFields } = this.definition;
    for (const [id, index] of plan!.ids) if (!hasOwn(children, id)) children[id] = nodes[index];
    for (const [name, id] of idFields) this.#properties[name] ??= children[id];
  }

  get #usesLitUpdates(): boolean {
    return this.definition.usesLitUpdates || hostsWithControllers.has(this.element);
  }

  requestLitUpdate(...change: Change): void {
    if (!this.#usesLitUpdates) return;
    if (this.#lateChanges) this.#lateChanges.push(change);
    else requestLitUpdate(this.element, change);
  }

  addController(watch: ReactiveController): void {
    (this.#watches ??= new Set()).add(watch);
    if (this.isLive && this.#isConnected) watch.hostConnected!();
  }

  removeController(watch: ReactiveController): void {
    this.#watches?.delete(watch);
  }

  /** One of them may take the element out again. */
  #startWatches(): void {
    this.#watches?.forEach((watch) => this.#isConnected && watch.hostConnected!());
  }

  changed(name: string, oldValue: unknown): void {
    this.wake();
    this.requestLitUpdate(name, oldValue);
  }

  #tell(action: keyof Member): void {
    this.view?.[action]();
    groups.get(this.element)?.[action]();
  }

  refresh(): void {
    this.wake();
    this.#tell('refresh');
    flush();
  }

  /** Unlinks a removed element from every store, which would otherwise keep it alive. One being moved is back already. */
  sleep(): void {
    this.#isAsleep = !this.#isConnected;
    if (!this.#isAsleep) return;
    this.#tell('pause');
    this.#watches?.forEach((watch) => watch.hostDisconnected!());
  }

  /** What an earlier callback did may have removed it again by now. */
  reconnect(): void {
    if (this.#isConnected) this.wake();
    flush();
    this.#startWatches();
  }

  /** The caller flushes. */
  wake(): void {
    if (!this.#isAsleep) return;
    this.#isAsleep = false;
    this.#tell('resume');
    if (this.#isConnected) return;
    // A write woke it. Once its lists have followed, it sleeps again.
    queueMicrotask(() => {
      flushDeferred();
      this.sleep();
    });
  }
}
