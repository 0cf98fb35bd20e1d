import { handling } from '../plan/closures.js';
import { HELD_KEYS, isKeyFilter, keyName } from '../syntax/handlers.js';
import type { Part, Plan } from '../plan/types.js';
import { guard, labelOf } from '../support/errors.js';
import type { BoundScope } from './binding.js';

function passesFilters(event: KeyboardEvent, modifiers: string[]): boolean {
  const keys = modifiers.filter(isKeyFilter);
  return (
    // A key that ends an IME composition belongs to the IME.
    (!keys.length || (!event.isComposing && keys.includes(keyName(event.key ?? '')))) &&
    HELD_KEYS.every((key) => !modifiers.includes(key) || event[`${key}Key` as 'ctrlKey']) &&
    (!modifiers.includes('self') || event.target === event.currentTarget)
  );
}

/** A node whose listeners wait knows its view, and its place in the view's plan. */
const WAITING = Symbol();
const PLACE = Symbol();
type ListeningScope = BoundScope & { readonly context: { readonly plan: Plan } };
type ListeningNode = EventTarget & { [WAITING]?: ListeningScope; [PLACE]?: number };

class Listener {
  constructor(
    private part: Part,
    private scope: BoundScope,
  ) {}

  get label(): string {
    return labelOf(this.scope.context.host);
  }

  get source(): string {
    return this.part.source!;
  }

  addTo(node: EventTarget): void {
    const modifiers = this.part.modifiers!;
    const capture = modifiers.includes('capture');
    // The browser is slower with objects, as listeners and as options.
    node.addEventListener(
      this.part.name!,
      this.#handle,
      modifiers.includes('passive') ? { capture, passive: true } : capture,
    );
  }

  readonly #handle = (event: Event): void => {
    const { part, scope } = this;
    const modifiers = part.modifiers!;
    if (scope.disposed || (modifiers.length && !passesFilters(event as KeyboardEvent, modifiers))) return;
    // The native option would be used up by an event that the filters turn away.
    if (modifiers.includes('once'))
      event.currentTarget!.removeEventListener(event.type, this.#handle, modifiers.includes('capture'));
    if (modifiers.includes('prevent')) event.preventDefault();
    if (modifiers.includes('stop')) event.stopPropagation();
    const outerEvent = handling.event;
    handling.event = event;
    guard(this, () => {
      // Any statement may give a promise that is rejected later.
      for (const result of (part.expression?.(scope) ?? []) as unknown[]) guard(this, () => result);
    });
    handling.event = outerEvent;
  };
}

export function listen(node: ListeningNode, part: Part, scope: ListeningScope, mayWait: boolean): void {
  if (!mayWait || !part.canWait) return new Listener(part, scope).addTo(node);
  node[WAITING] = scope;
  node[PLACE] = part.index;
}

function addWaitingListeners(event: Event): void {
  for (const node of event.composedPath() as ListeningNode[]) {
    // A key that it or the window lacks is slow to look up.
    if (node === document) break;
    const scope = node[WAITING];
    if (!scope) continue;
    node[WAITING] = undefined;
    for (const part of scope.context.plan.parts)
      if (part.canWait && part.index === node[PLACE]) new Listener(part, scope).addTo(node);
  }
}

/**
 * Adding a listener costs a fifth of making a whole row, and most rows are never clicked. So a row's listeners wait
 * until an event is on its way down to them. From there on it is an ordinary dispatch, unlike with delegation.
 */
export function watchForWaitingListeners(parent: Node, parts: Part[]): void {
  for (const { canWait, name } of parts) {
    // The window covers nodes that other code has taken out of their row.
    if (canWait)
      for (const target of [parent, window]) target.addEventListener(name!, addWaitingListeners, true);
  }
}
