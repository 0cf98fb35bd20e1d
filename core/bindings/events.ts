import { handling } from '../expressions/parser.js';
import { HELD_KEYS, isKeyFilter, keyName } from '../plan/handlers.js';
import type { Part } from '../plan/types.js';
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

class Listener implements EventListenerObject {
  constructor(
    private part: Part,
    private scope: BoundScope,
  ) {}

  handleEvent(event: Event): void {
    const { part, scope } = this;
    const modifiers = part.modifiers!;
    if (scope.disposed || !passesFilters(event as KeyboardEvent, modifiers)) return;
    // The native option would be used up by an event that the filters turn away.
    if (modifiers.includes('once'))
      event.currentTarget!.removeEventListener(event.type, this, modifiers.includes('capture'));
    if (modifiers.includes('prevent')) event.preventDefault();
    if (modifiers.includes('stop')) event.stopPropagation();
    const outerEvent = handling.event;
    handling.event = event;
    guard(labelOf(scope.context.host), part.source!, () => part.expression?.(scope));
    handling.event = outerEvent;
  }
}

export function listen(node: Node, part: Part, scope: BoundScope): void {
  const modifiers = part.modifiers!;
  const options = !!modifiers.length && {
    capture: modifiers.includes('capture'),
    passive: modifiers.includes('passive'),
  };
  node.addEventListener(part.name!, new Listener(part, scope), options);
}
