import type { MdIconButton } from '../../material-web/md-icon-button.js';

/** What Material Web's icon button renders its effects with. They are private, so a test pins them. */
interface Effects {
  renderRipple?(): unknown;
  renderFocusRing?(): unknown;
}

const renderNothing = (): undefined => undefined;

function addEffects(this: MdIconButton): void {
  const button = this as unknown as Effects & { performUpdate(): void };
  if (button.renderRipple !== renderNothing) return;
  delete button.renderRipple;
  delete button.renderFocusRing;
  this.requestUpdate();
  // At once, so that they hear the event that is on its way down.
  button.performUpdate();
}

export function deferEffects(button: MdIconButton): void {
  Object.assign(button, { renderRipple: renderNothing, renderFocusRing: renderNothing });
  button.addEventListener('pointerover', addEffects, true);
  button.addEventListener('focusin', addEffects, true);
}
