import { GolymerElement, define, html } from '../../core/index.js';
import { itemForKey } from '../shared/focus-keys.js';
import './md-expansion-panel.js';
import { keepOneOpen, panelsOf } from './panels.js';
import { accordionStyles } from './styles.js';

/**
 * A stack of expansion panels, of which one is open at a time.
 *
 * @slot - The `md-expansion-panel` elements.
 * @cssprop [--md-accordion-gap=2px] - The space between panels.
 */
export class MdAccordion extends GolymerElement {
  static is = 'md-accordion';

  static template = html`<slot on-keydown="_moveFocus"></slot>`;

  static styles = accordionStyles;

  /** Lets any number of panels be open. */
  multiple = false;

  protected observerMultiple(oldValue: boolean | undefined): void {
    if (oldValue) keepOneOpen(this);
  }

  _moveFocus(event: KeyboardEvent): void {
    const panels = panelsOf(this).filter((panel) => !panel.disabled && panel.getClientRects().length);
    const [origin] = event.composedPath();
    const at = panels.findIndex((panel) => panel.shadowRoot?.getElementById('header') === origin);
    const target = itemForKey(event, panels, at, ['ArrowUp', 'ArrowDown']);
    if (!target) return;
    event.preventDefault();
    target.focus();
  }
}
define(MdAccordion);

declare global {
  interface HTMLElementTagNameMap {
    'md-accordion': MdAccordion;
  }
}
