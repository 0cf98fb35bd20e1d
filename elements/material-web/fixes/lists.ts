import type { ReactiveElement } from '@lit/reactive-element';
import { matches } from '../../../core/support/dom.js';
import { afterFirstRender, onceSettled } from '../../shared/material-hooks.js';

const repeatSlotChange = onceSettled((parent) => {
  parent.shadowRoot?.querySelector('slot:not([name])')?.dispatchEvent(new Event('slotchange'));
});

/**
 * A list, menu or tab bar sets its tab stop on `slotchange`, but knows an item by an attribute from the item's
 * first render. For an item added later, that is too late.
 */
export function introduceLateItems(Item: { prototype: ReactiveElement }): void {
  afterFirstRender(Item, ({ parentElement }) => {
    if (parentElement && matches(parentElement, 'md-list, md-menu, md-tabs'))
      void repeatSlotChange(parentElement);
  });
}

interface ListOwner {
  listController: { isItem(candidate: unknown): boolean };
}

/** A list or menu takes any child's `item` for an element, while a `dom-repeat` delegate holds data there. */
export function allowDelegateRows(List: { prototype: ReactiveElement }): void {
  afterFirstRender(List, (list) => {
    const { listController } = list as unknown as ListOwner;
    const { isItem } = listController;
    listController.isItem = (candidate) => candidate instanceof Element && isItem(candidate);
  });
}
