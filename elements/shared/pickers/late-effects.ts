import type { MdIconButton } from '../../material-web/md-icon-button.js';

/** Private members of Material Web's icon button. */
interface Inner {
  renderRipple?(): unknown;
  renderFocusRing?(): unknown;
  performUpdate(): void;
}

const renderNothing = (): void => {};

function addEffects(this: MdIconButton): void {
  const inner = this as unknown as Inner;
  if (inner.renderRipple !== renderNothing) return;
  delete inner.renderRipple;
  delete inner.renderFocusRing;
  this.requestUpdate();
  // At once, so that they hear the event that is on its way down.
  inner.performUpdate();
}

/** Its ripple and focus ring are half the cost of a button, and show nothing until the pointer or the focus comes. */
export function deferEffects(button: MdIconButton): void {
  if (button.hasUpdated) return;
  Object.assign(button, { renderRipple: renderNothing, renderFocusRing: renderNothing });
  // Not `pointerover`: Firefox sends no `pointerenter` after it unless the page already listened for one.
  for (const type of ['pointerenter', 'focusin']) button.addEventListener(type, addEffects, true);
}
