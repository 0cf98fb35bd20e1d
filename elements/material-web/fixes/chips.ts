import type { Chip } from '@material/web/chips/internal/chip.js';
import type { View } from '../../../core/index.js';
import { afterFirstRender } from '../../shared/material-hooks.js';

/** A structural element's nodes stand before it, among its siblings. */
function isStamped(chip: Chip): boolean {
  for (let sibling = chip.nextElementSibling; sibling; sibling = sibling.nextElementSibling) {
    const { views } = sibling as { views?: readonly View[] };
    if (sibling.localName.startsWith('dom-') && views?.some((view) => view.nodes().includes(chip)))
      return true;
  }
  return false;
}

/** Without this the focus falls to the body, and a keyboard user has to start again from the top. */
function passFocusOn(chip: Chip): void {
  const chips = (chip.parentElement as { chips?: Chip[] } | null)?.chips ?? [];
  const index = chips.indexOf(chip);
  const heirs = [...chips.slice(index + 1), ...chips.slice(0, index).reverse()];
  setTimeout(() => {
    if (chip.isConnected || document.activeElement !== document.body) return;
    heirs.find((heir) => heir.isConnected && !heir.disabled)?.focus();
  });
}

function onRemove(this: Chip, event: Event): void {
  if (isStamped(this)) event.preventDefault();
  if (this.shadowRoot?.activeElement) passFocusOn(this);
}

/** A chip removes itself from the page. One that was stamped from data must stay until the data changes. */
export function leaveRemovalToModel(Class: { prototype: Chip }): void {
  afterFirstRender(Class, (chip) => chip.addEventListener('remove', onRemove, { capture: true }));
}
