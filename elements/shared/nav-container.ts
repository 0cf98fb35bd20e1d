import { css } from '../../core/index.js';
import { AriaDelegate } from './aria-delegate.js';
import { color, font } from './tokens.js';
import { descendantsOf, isRendered } from './flat-tree.js';

/** Makes the md-nav-items in `.stacked` show their label under their icon. See nav-item/styles.ts. */
export const stackedItems = css`
  .stacked {
    --_nav-grid: '. icon .' 32px '. . .' 4px 'label label label' auto / var(--_side) var(--_indicator-width)
      var(--_side);
    --_side: minmax(0, 1fr);
    --_nav-wrap: normal;
    /* A badge grows upwards with its text. */
    --_badge-room: max(0px, 0.86rem - 16px);
    --_nav-indicator-area: icon;
    --_nav-font: ${font('label-medium')};
    --_nav-text-align: center;
    --_nav-label-padding: 2px;
    --_nav-icon-gap: 0;
    --_nav-active-label-color: var(--md-nav-item-active-color, ${color('on-surface')});
    --_nav-count-display: none;
    --_nav-badge-display: block;
  }
  /* Headings and dividers belong to a drawer, and md-layout offers the same children to all three. */
  .stacked ::slotted(:is(md-divider, hr, h1, h2, h3, h4, h5, h6)) {
    display: none !important;
  }
`;

/** Headings and dividers between destinations that are rows. */
export const sections = css`
  .headline,
  .items ::slotted(:is(h1, h2, h3, h4, h5, h6)) {
    margin: 0;
    padding: 18px 16px;
    color: ${color('on-surface-variant')};
    font: ${font('title-small')};
    overflow-wrap: anywhere;
  }
  .items ::slotted(:is(md-divider, hr)) {
    width: auto;
    margin: 8px 16px;
  }
  /* Only large text makes the rows this narrow. Their labels then wrap, and are not cut short. */
  @container (max-width: 11rem) {
    .items:not(.stacked) {
      --_nav-wrap: normal;
      --_nav-overflow-wrap: anywhere;
      --_nav-label-padding: 0 4px;
      --_nav-count-padding: 12px;
    }
  }
`;

export function isDestination(node: unknown): node is HTMLElement {
  return node instanceof HTMLElement && node.localName === 'md-nav-item' && !node.hasAttribute('disabled');
}

/** What the bar, the rail and the drawer share: a named landmark, and arrow keys between destinations. */
export class NavContainer<
  Children extends Record<string, Element> = Record<string, HTMLElement>,
> extends AriaDelegate<Children> {
  /** The accessible name of the navigation landmark. Give one when a page has several. */
  label = '';

  get _name(): string | null {
    return this.label || this._aria.ariaLabel;
  }

  /** Each destination is a tab stop, as any link is. The arrow keys, Home and End are a shortcut beside that. */
  _moveFocus(event: KeyboardEvent, axis: 'horizontal' | 'vertical'): void {
    const current = event.composedPath().find(isDestination);
    if (!current || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const keys = axis === 'vertical' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    if (axis === 'horizontal' && getComputedStyle(this).direction === 'rtl') keys.reverse();
    if (![...keys, 'Home', 'End'].includes(event.key)) return;

    event.preventDefault();
    const items = descendantsOf(this).filter(isDestination).filter(isRendered);
    const index = items.indexOf(current);
    const targets = { [keys[0]]: index - 1, [keys[1]]: index + 1, Home: 0, End: -1 };
    items.at(targets[event.key] % items.length)?.focus();
  }
}
