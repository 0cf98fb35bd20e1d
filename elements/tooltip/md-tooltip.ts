import type { Placement } from '@floating-ui/dom';
import { GolymerElement, css, define, html } from '../../core/index.js';
import { matches } from '../../core/support/dom.js';
import { Popup } from '../shared/popup.js';
import { color, duration, font, shape } from '../shared/tokens.js';
import { checkKeyword } from '../shared/keywords.js';
import { describe } from './description.js';
import { listenForTriggers } from './triggers.js';

const placements = ['top', 'bottom', 'start', 'end', 'left', 'right'] as const;

/** A tooltip inside one of these belongs to it. */
const controls = 'a[href], button, summary, [tabindex]';

let idCount = 0;
let shown: MdTooltip | undefined;

/**
 * A short label for another element, shown on hover, keyboard focus and long press, and read by screen readers
 * as that element's description. Its anchor is the element named by `for`, the child that it wraps, the control
 * that it is inside, or else its previous sibling.
 *
 * @slot - The text, or the anchor that `text` describes.
 * @fires {CustomEvent<{value: boolean}>} open-changed - It was shown or hidden.
 * @csspart container - The bubble.
 * @cssprop --md-tooltip-container-color - The background.
 * @cssprop --md-tooltip-container-shape - The corner radius.
 * @cssprop --md-tooltip-text-color - The colour of the text.
 * @cssprop [--md-tooltip-max-width=240px] - Where the text wraps.
 */
export class MdTooltip extends GolymerElement<{ bubble: HTMLElement; slot: HTMLSlotElement }> {
  static is = 'md-tooltip';

  static properties = { anchor: { attribute: false } };

  static template = html`
    <div id="bubble" part="container" role="tooltip" popover="manual" on-click.prevent.stop="_ignore">
      [[text]]<slot id="slot"></slot>
    </div>
  `;

  static styles = css`
    /* Hidden text still counts as a description only if the element referred to is itself hidden. */
    :host {
      display: none;
    }
    :host([open]),
    :host([data-wraps]) {
      display: contents;
    }
    #bubble {
      box-sizing: border-box;
      width: max-content;
      min-height: 24px;
      max-width: min(var(--md-tooltip-max-width, 240px), 100vw - 16px);
      padding: 4px 8px;
      overflow: visible;
      border: 0;
      border-radius: var(--md-tooltip-container-shape, ${shape('extra-small')});
      outline: 1px solid transparent;
      background: var(--md-tooltip-container-color, ${color('inverse-surface')});
      color: var(--md-tooltip-text-color, ${color('inverse-on-surface')});
      font: ${font('body-small')};
      overflow-wrap: anywhere;
      text-align: start;
      text-transform: none;
      white-space: normal;
      cursor: default;
    }
    @media (prefers-reduced-motion: no-preference) {
      #bubble:popover-open {
        animation: enter ${duration('short3')} linear;
      }
    }
    @keyframes enter {
      from {
        opacity: 0;
      }
    }
  `;

  /** The id of the anchor, in the same document or shadow root. */
  for = '';
  /** The anchor itself, or its id, instead of `for`. */
  anchor: Element | string | null = null;
  /** The text, instead of children. */
  text = '';
  /** The preferred side. It takes the opposite one when there is no room. */
  placement: (typeof placements)[number] = 'top';
  /** Milliseconds of hovering before it shows. */
  delay = 500;
  /** Whether it is showing. Two-way. */
  open = false;
  /** Keeps it from showing and from describing its anchor. */
  disabled = false;

  #popup: Popup | undefined;
  #anchor: Element | undefined;
  #stopListening: (() => void) | undefined;
  #stopDescribing: (() => void) | undefined;
  #stopWatching: (() => void) | undefined;

  show(): void {
    if (this.for && this.isConnected && !this.#findAnchor())
      throw new Error(
        `<md-tooltip>: for="${this.for}" names no element. Give an id from the same document or template.`,
      );
    this.open = !this.disabled && !!this.#text;
  }

  hide(): void {
    this.open = false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.id ||= `md-tooltip-${++idCount}`;
    const refresh = (): void => this.#refresh();
    const content = new MutationObserver(refresh);
    content.observe(this, { childList: true, characterData: true, subtree: true });
    // An anchor may come late or be replaced, as under dom-if. It is looked up again before it is used.
    const root = this.getRootNode();
    const check = (): void => void (this.#findAnchor() !== this.#anchor && refresh());
    for (const type of ['pointerover', 'focusin']) root.addEventListener(type, check, true);
    this.#stopWatching?.();
    this.#stopWatching = () => {
      content.disconnect();
      for (const type of ['pointerover', 'focusin']) root.removeEventListener(type, check, true);
    };
    refresh();
    queueMicrotask(check);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatching?.();
    this.#refresh();
    this.hide();
  }

  protected observerOpen(): void {
    if (this.open) this.#refresh();
    else this.#sync();
  }

  protected observerFor(): void {
    this.#refresh();
  }

  protected observerAnchor(): void {
    this.#refresh();
  }

  protected observerText(): void {
    this.#refresh();
  }

  protected observerDisabled(): void {
    this.#refresh();
  }

  protected observerPlacement(): void {
    checkKeyword(this, 'placement', this.placement?.replace(/-(start|end)$/, ''), placements);
    this.#popup?.hide();
    this.#sync();
  }

  /** A click on the bubble is no click on the control, link or label that the tooltip is inside. */
  protected _ignore(): void {}

  get #wraps(): boolean {
    if (this.for || this.anchor || !this.firstElementChild) return false;
    return !!this.text || ![...this.childNodes].some((node) => node instanceof Text && node.data.trim());
  }

  get #text(): string {
    return `${this.text ?? ''}${this.#wraps ? '' : this.textContent}`.replace(/\s+/g, ' ').trim();
  }

  #findAnchor(): Element | undefined {
    if (!this.isConnected) return undefined;
    if (this.anchor instanceof Element) return this.anchor;
    const id = this.anchor || this.for;
    if (id) return (this.getRootNode() as Document | ShadowRoot).getElementById(id) ?? undefined;
    if (this.#wraps) return this.firstElementChild ?? undefined;
    const parent = this.parentElement;
    if (parent && matches(parent, controls) && !matches(this.previousElementSibling, controls)) return parent;
    if (parent && /-(button|chip|fab|tab)$/.test(parent.localName)) return parent;
    return this.previousElementSibling ?? parent ?? undefined;
  }

  #refresh(): void {
    const { bubble, slot } = this.$;
    const wraps = this.#wraps;
    if (wraps === bubble.contains(slot)) {
      this.toggleAttribute('data-wraps', wraps);
      if (wraps) bubble.before(slot);
      else bubble.append(slot);
    }
    const anchor = this.#findAnchor();
    if (anchor !== this.#anchor) {
      this.#stopListening?.();
      this.#popup?.hide();
      this.#anchor = anchor;
      this.#stopListening = anchor && listenForTriggers(anchor, bubble, this);
      if (anchor?.localName.includes('-')) void this.#describeWhenRendered(anchor);
    }
    this.#describe();
    this.#sync();
  }

  #describe(): void {
    const anchor = this.#anchor;
    const text = this.#text;
    this.#stopDescribing?.();
    // A wrapper cannot describe by reference, as its text would include the anchor's own.
    const source = this.#wraps ? this.$.bubble : this;
    this.#stopDescribing = anchor && text && !this.disabled ? describe(anchor, source, text) : undefined;
  }

  /** A custom control has no inner button to describe until it has rendered. */
  async #describeWhenRendered(anchor: Element & { updateComplete?: Promise<unknown> }): Promise<void> {
    await customElements.whenDefined(anchor.localName);
    await anchor.updateComplete;
    if (anchor === this.#anchor) this.#describe();
  }

  #sync(): void {
    const anchor = this.#anchor;
    if (this.open && anchor && !this.disabled && this.#text) {
      if (shown !== this) shown?.hide();
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      shown = this;
      if (this.#popup?.isOpen) return;
      this.#popup = new Popup(this.$.bubble, {
        placement: physicalSide(this.placement, anchor),
        gap: 4,
        onDismiss: () => this.hide(),
      });
      this.#popup.show(anchor);
    } else {
      if (shown === this) shown = undefined;
      this.#popup?.hide();
    }
  }
}
define(MdTooltip);

function physicalSide(placement: string, anchor: Element): Placement {
  if (/^(top|bottom|left|right)(-start|-end)?$/.test(placement)) return placement as Placement;
  if (placement !== 'start' && placement !== 'end') return 'top';
  return (placement === 'start') === (getComputedStyle(anchor).direction === 'rtl') ? 'right' : 'left';
}

declare global {
  interface HTMLElementTagNameMap {
    'md-tooltip': MdTooltip;
  }
}
