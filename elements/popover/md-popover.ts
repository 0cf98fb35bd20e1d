import { define, html } from '../../core/index.js';
import { matches } from '../../core/support/dom.js';
import '../material-web/md-elevation.js';
import { beforeAnchorUse, focusAnchor, namedAnchor, physicalSide, tabThrough } from '../shared/anchor.js';
import { AriaDelegate } from '../shared/aria-delegate.js';
import { asDefaultAction } from '../shared/default-action.js';
import { checkKeyword } from '../shared/keywords.js';
import { isForLayerAbove } from '../shared/layers.js';
import { reportMistake } from '../shared/messages.js';
import { claimDialogSubmit } from '../shared/modal.js';
import { Popup } from '../shared/popup.js';
import {
  autofocusIn,
  hasFocusWithin,
  isWithin,
  keepScrollerReachable,
  tabStopsIn,
} from '../shared/tab-stops.js';
import { popoverStyles } from './styles.js';

export type PopoverPlacement =
  | 'bottom-start'
  | 'bottom'
  | 'bottom-end'
  | 'top-start'
  | 'top'
  | 'top-end'
  | 'start'
  | 'end'
  | 'left'
  | 'right';

const placements = 'bottom-start bottom bottom-end top-start top top-end start end left right'.split(' ');

/**
 * A small surface with any content, which opens beside a button and leaves the page in use. Its anchor is the element
 * named by `for` or `anchor`, or else its previous sibling; a click on that opens and closes it.
 *
 * @slot - The content.
 * @csspart container - The surface.
 * @csspart content - The scrolling area, with the padding.
 * @cssprop --md-popover-container-color - The background.
 * @cssprop --md-popover-container-shape - The corner radius.
 * @cssprop [--md-popover-max-width=360px] - The greatest width.
 * @cssprop [--md-popover-padding=16px] - The space round the content.
 */
export class MdPopover extends AriaDelegate<{ surface: HTMLDialogElement; content: HTMLElement }> {
  static is = 'md-popover';
  static properties = { anchor: { attribute: false } };

  static template = html`
    <dialog
      id="surface"
      part="container"
      popover="manual"
      tabindex="-1"
      aria-label="[[_aria.ariaLabel || label || _anchorName || null]]"
      on-submit="_onSubmit"
    >
      <md-elevation></md-elevation>
      <div id="content" part="content"><slot></slot></div>
    </dialog>
  `;

  static styles = popoverStyles;

  /** Whether it shows. Two-way. */
  open = false;
  /** The id of the anchor, in the same document or shadow root. */
  for = '';
  /** The anchor itself, or its id, instead of `for`. */
  anchor: Element | string | null = null;
  /** The preferred side, and the edge to align with. It takes the opposite side when there is no room. */
  placement: PopoverPlacement = 'bottom-start';
  /** Its name for screen readers. By default that is the anchor's. */
  label = '';
  /** A click on the anchor does nothing: only `open` opens it. */
  manual = false;

  protected _anchorName = '';

  #anchor: Element | undefined;
  #popup: Popup | undefined;
  #connection: AbortController | undefined;
  #showing: AbortController | undefined;

  /** Opens it. */
  show(): void {
    this.open = true;
  }

  /** Closes it. */
  close(): void {
    this.open = false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection?.abort();
    const { signal } = (this.#connection = new AbortController());
    this.getRootNode().addEventListener('click', (event) => this.#onClick(event), { capture: true, signal });
    beforeAnchorUse(this, () => this.#findAnchor() !== this.#anchor && this.#sync(), signal);
    this.#sync();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#sync();
    // One that is only being moved is back by then.
    queueMicrotask(() => this.isConnected || this.close());
  }

  protected observerOpen(): void {
    this.#sync();
    // The anchor may be stamped by the same change.
    if (this.open && !this.#anchor) queueMicrotask(() => this.#requireAnchor());
  }

  protected observerFor(): void {
    this.#sync();
  }

  protected observerAnchor(): void {
    this.#sync();
  }

  protected observerPlacement(): void {
    checkKeyword(this, 'placement', this.placement, placements);
    if (!this.#popup?.isOpen) return;
    this.#hide();
    this.#sync();
  }

  protected _onSubmit(event: SubmitEvent): void {
    if (claimDialogSubmit(event, this.$.surface)) this.close();
  }

  #findAnchor(): Element | undefined {
    if (!this.isConnected) return undefined;
    const named = namedAnchor(this);
    if (named !== undefined) return named ?? undefined;
    let sibling = this.previousElementSibling;
    while (sibling?.localName === 'md-tooltip' && !sibling.hasAttribute('data-wraps'))
      sibling = sibling.previousElementSibling;
    return (sibling?.localName === 'md-tooltip' ? sibling.firstElementChild : sibling) ?? undefined;
  }

  #requireAnchor(): void {
    this.#sync();
    if (!this.open || this.#anchor || !this.isConnected) return;
    const problem = this.for ? `for="${this.for}" names no element` : 'it has no anchor';
    reportMistake(this, `${problem}. Give an id from the same document or template, or set anchor.`);
    this.close();
  }

  #sync(): void {
    const anchor = this.#findAnchor();
    if (!this.open || anchor !== this.#anchor) this.#hide();
    if (anchor !== this.#anchor) announce(this.#anchor, null);
    this.#anchor = anchor;
    announce(anchor, !!this.open);
    if (this.open && anchor && !this.#popup?.isOpen) this.#show(anchor);
  }

  #show(anchor: Element): void {
    const { surface } = this.$;
    this._anchorName = anchor.getAttribute('aria-label') ?? anchor.textContent!.trim();
    if (!this.#popup) keepScrollerReachable(this.$.content);
    this.#popup = new Popup(surface, {
      placement: physicalSide(this.placement, anchor, 'bottom-start'),
      gap: 4,
      sparesDialog: true,
      contentFirst: true,
      beforeDismiss: (reason) => reason !== 'outside' && this.#returnFocus(),
      onDismiss: () => this.close(),
    });
    this.#popup.show(anchor);
    this.#showing?.abort();
    const options = { signal: (this.#showing = new AbortController()).signal };
    const { ownerDocument } = this;
    ownerDocument.addEventListener(
      'keydown',
      (event) => tabThrough(event, anchor, surface, () => this.close()),
      options,
    );
    // An event whose two ends are in one shadow root does not leave it.
    for (const root of new Set([ownerDocument, this.getRootNode(), anchor.getRootNode()]))
      root.addEventListener('focusin', (event) => this.#onFocus(event, anchor), options);
    (autofocusIn(surface) ?? tabStopsIn(surface)[0] ?? surface).focus({ preventScroll: true });
  }

  #hide(): void {
    this.#showing?.abort();
    this.#returnFocus();
    this.#popup?.hide();
  }

  #returnFocus(): void {
    if (this.#anchor && hasFocusWithin(this.$.surface)) focusAnchor(this.#anchor);
  }

  /** A dialog that opens takes the focus before it is known as a layer. */
  #onFocus(event: Event, anchor: Element): void {
    const { surface } = this.$;
    const path = event.composedPath();
    if (path.includes(surface) || path.includes(anchor) || isForLayerAbove(surface, event)) return;
    const modal = path.find((node) => node instanceof Element && matches(node, 'dialog:modal'));
    if (!modal || isWithin(this, modal as Element)) this.close();
  }

  /** Deciding before the app's own listeners and acting after them, it agrees with one that sets `open` too. */
  #onClick(event: Event): void {
    const path = event.composedPath();
    const anchor = this.#findAnchor();
    if (this.manual || !anchor || !path.includes(anchor) || path.includes(this.$.surface)) return;
    const open = !this.open;
    asDefaultAction(event, () => (this.open = open));
  }
}
define(MdPopover);

/** Tells screen readers what the anchor does, where its role allows that. */
function announce(anchor: Element | undefined, isOpen: boolean | null): void {
  if (!anchor) return;
  const isButton =
    matches(anchor, 'button, a[href], [role=button]') || /-(button|chip|card)$/.test(anchor.localName);
  if (!isButton) return;
  for (const [name, value] of Object.entries({ 'aria-haspopup': 'dialog', 'aria-expanded': `${isOpen}` })) {
    if (isOpen === null) anchor.removeAttribute(name);
    else anchor.setAttribute(name, value);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'md-popover': MdPopover;
  }
}
