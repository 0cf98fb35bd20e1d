import { placeOf } from '../plan/closures.js';
import { batch } from '../reactive/scheduler.js';
import { checks } from '../support/checks.js';
import { closest } from '../support/dom.js';
import { guard } from '../support/errors.js';
import { is, isArray, isObject } from '../support/objects.js';
import { parseText } from '../support/text.js';
import { UNWRITTEN } from './binding.js';
import { boundValues } from './controls.js';
import { textToDate } from './dates.js';
import { isWaitingForUpgrade } from './targets.js';
import { ValueBinding, controlBindings } from './value.js';

function twoWayBindings(controls: Iterable<Element>): TwoWayBinding[] {
  return [...controls].flatMap((control) =>
    [...(controlBindings.get(control) ?? [])].filter((binding) => binding instanceof TwoWayBinding),
  );
}

function onReset(event: Event): void {
  const { elements = [] } = event.target as HTMLFormElement;
  const readAll = (): void =>
    batch(() => {
      if (event.defaultPrevented) return;
      for (const binding of twoWayBindings(elements)) binding.pull();
    });
  // Controls reset after the event: within the microtask for form.reset(), but later for a click.
  queueMicrotask(readAll);
  setTimeout(readAll);
}

/** The radio that loses its check fires nothing. */
function onChange({ target, currentTarget }: Event): void {
  const { name, type, checked } = target as HTMLInputElement;
  // A bound radio may have been unchecked again by now, if its choice was refused.
  const wasChosen = checked || controlBindings.has(target as Node);
  if (!name || type === 'checkbox' || !wasChosen) return;
  const peers = (currentTarget as ParentNode).querySelectorAll(`[name="${CSS.escape(name)}"]`);
  for (const binding of twoWayBindings(peers)) {
    if (!binding.target.exclusive || binding.node === target) continue;
    if (binding.part.name === 'group') binding.rewrite();
    else binding.pull();
  }
}

function listenAround(root: Node): void {
  root.addEventListener('reset', onReset, true);
  root.addEventListener('change', onChange);
}

/** Adds the way back: from the element to the path. */
export class TwoWayBinding extends ValueBinding implements EventListenerObject {
  #isComposing = false;
  #hasStarted = false;
  /** The type that the path last held, which outlasts an emptied field. */
  #type?: string;
  #observer?: MutationObserver;
  /** Whether the control has text that gave the path no value. */
  #hasUnreadText = false;
  #isPulling = false;
  /** The object and key that the path last led to. */
  #place?: unknown[];

  protected override attach(): void {
    super.attach();
    this.register();
    const { node, part, target } = this;
    for (const type of [
      ...(part.event ? [part.event] : target.events),
      'compositionstart',
      'compositionend',
    ]) {
      node.addEventListener(type, this);
    }
    listenAround((this.scope.context.host as Element).shadowRoot ?? document);
    // The fragment of stamp() may go into any root.
    listenAround(closest(node, 'form') ?? document);
    queueMicrotask(() => listenAround(node.getRootNode()));
    this.#observer?.disconnect();
    if (target.attribute && !part.event) {
      (this.#observer ??= new MutationObserver(() => this.pull())).observe(node, {
        attributeFilter: [target.attribute],
      });
    }
  }

  handleEvent(event: Event): void {
    const { type, detail } = event as CustomEvent<{ value?: unknown; path?: string } | null>;
    const isOwn = event.target === this.node;
    if (type.startsWith('composition')) {
      // Only a control's own text is at risk. Other elements protect theirs.
      this.#isComposing = isOwn && type === 'compositionstart' && !this.target.attribute;
      if (!this.#isComposing) this.sync();
    } else if (isOwn || this.part.event) {
      listenAround(this.node.getRootNode());
      // Polymer also fires this for a change deeper down, with that one's path and value.
      this.pull(
        type.endsWith('-changed') && isObject(detail) && 'value' in detail && !detail.path
          ? detail
          : undefined,
      );
    }
  }

  /** Copies the element's state, or the value that it announced, to the path. */
  pull(announced?: { value?: unknown }): void {
    const { node, part, scope, target } = this;
    // What an element announces as it upgrades is its default, and the host's value wins.
    if (scope.disposed || this.isWaiting !== isWaitingForUpgrade(node)) return;
    this.#isPulling = true;
    guard(this, () => {
      const state = announced ? announced.value : target.read(node, part.expression!(scope));
      // What was just written, coming back.
      if (is(state, this.written)) return;
      const value =
        !target.property && isArray(state) ? state.map((item) => this.#convert(item)) : this.#convert(state);
      this.#hasUnreadText = value === undefined && state !== undefined;
      if (value === undefined && !(announced && state === undefined)) return;
      if (!is(value, this.written)) {
        this.written = value instanceof Date ? state : value;
        this.#assign(value);
      }
      // An observer or a setter may have clamped or refused it.
      this.sync();
    });
    this.#isPulling = false;
  }

  #assign(value: unknown): void {
    checks.assigning?.(this);
    const [, write] = placeOf(this.part.expression!, this.scope);
    write(value);
  }

  /** Gives undefined for typed text that is not yet a value of the path's type. */
  #convert(state: unknown): unknown {
    const { node } = this;
    const type =
      this.#type ?? typeof boundValues.get((node as HTMLSelectElement).selectedOptions?.[0] ?? node);
    if (typeof state !== 'string' || !/number|bigint|boolean|date/.test(type)) return state;
    if (!state.trim()) return null;
    if (type === 'date') return textToDate(state);
    const isChoice = this.target.exclusive || this.target.followsChildren;
    return parseText(state, type) ?? (isChoice ? state : undefined);
  }

  /** Whether the path leads to another record than it did. */
  #hasMoved(): boolean {
    const before = this.#place;
    this.#place = this.part.expression!.member?.map((piece) => piece(this.scope));
    return !!before?.some((piece, index) => piece !== this.#place![index]);
  }

  /** Text that is no value leaves the path empty or as it was, so an equal value would not replace it. */
  #dropBadText(): void {
    const control = this.node as HTMLInputElement & { formResetCallback?(): void };
    if (this.part.name === 'value' && control.validity?.badInput) {
      (control.shadowRoot?.querySelector('input') ?? control).value = '';
      control.formResetCallback?.();
    } else if (!this.#hasUnreadText) return;
    this.#hasUnreadText = false;
    this.written = UNWRITTEN;
  }

  protected override commit(value: unknown): void {
    const sample: unknown = isArray(value) && !this.target.property ? value[0] : value;
    if (sample != null) this.#type = this.isDate ? 'date' : typeof sample;
    if (this.#isComposing) return;
    if (this.#hasMoved() && !this.#isPulling) this.#dropBadText();
    if (this.#hasStarted || value !== undefined) {
      this.#hasStarted = true;
      super.commit(value);
      this.#observer?.takeRecords();
      return;
    }
    // At the start an undefined path takes the element's value, if it has somewhere to keep it.
    const { node, part, scope, target } = this;
    const { member } = part.expression!;
    const state = target.read(node, value);
    if (state != null && (!member || isObject(member[0](scope)))) {
      this.#hasStarted = true;
      this.written = isArray(state) ? UNWRITTEN : state;
      this.#assign(state);
    }
  }
}
