import { GolymerElement, define, html } from '../../core/index.js';
import { matches } from '../../core/support/dom.js';
import '../material-web/md-elevation.js';
import { beforeAnchorUse, focusAnchor, namedAnchor, physicalSide, tabThrough } from '../shared/anchor.js';
import { Popup } from '../shared/popup.js';
import { hasFocusWithin, isWithin } from '../shared/tab-stops.js';
import { checkKeyword } from '../shared/keywords.js';
import { describe } from './description.js';
import { tooltipStyles } from './styles.js';
import { listenForTriggers } from './triggers.js';

const placements = ['top', 'bottom', 'start', 'end', 'left', 'right'] as const;

/** A tooltip inside one of these belongs to it. */
const controls = 'a[href], button, summary, [tabindex]';

let idCount = 0;
let shown: MdTooltip | undefined;

/**
 * A short label for another element, shown on hover, keyboard focus and long press, and read by screen readers
 * as that element's description. Its anchor is the element named by `for`, the child that it wraps, the control
 * that it is inside, or else its previous sibling. A `rich` one has room for a headline, a longer text and actions.
 *
 * @slot - The text, or the anchor that `text` describes.
 * @slot headline - The title of a rich tooltip, instead of `headline`.
 * @slot actions - The buttons or links of a rich tooltip. A click on one closes it.
 * @fires {CustomEvent<{value: boolean}>} open-changed - It was shown or hidden.
 * @csspart container - The bubble.
 * @cssprop --md-tooltip-container-color - The background.
 * @cssprop --md-tooltip-container-shape - The corner radius.
 * @cssprop --md-tooltip-text-color - The colour of the text.
 * @cssprop [--md-tooltip-max-width=240px] - Where the text wraps. A rich tooltip's default is 320px.
 */
export class MdTooltip extends GolymerElement<{
  bubble: HTMLElement;
  words: HTMLElement;
  slot: HTMLSlotElement;
}> {
  static is = 'md-tooltip';

  static properties = { anchor: { attribute: false } };

  static template = html`
    <div id="bubble" part="container" role="tooltip" popover="manual" on-click="_keepClickIn">
      <div id="body">
        <slot class="headline" name="headline">[[rich ? headline : '']]</slot>
        <div id="words">[[text]]<slot id="slot"></slot></div>
        <slot class="actions" name="actions" on-click="hide()"></slot>
      </div>
    </div>
  `;

  static styles = tooltipStyles;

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
  /** Makes it a larger card, which can have a headline and actions. */
  rich = false;
  /** The title of a rich tooltip. */
  headline = '';

  #popup: Popup | undefined;
  #anchor: Element | undefined;
  #stopListening: (() => void) | undefined;
  #stopDescribing: (() => void) | undefined;
  #isReturningFocus = false;
  #watching: AbortController | undefined;

  show(): void {
    if (this.for && this.isConnected && !this.#findAnchor())
      throw new Error(
        `<md-tooltip>: for="${this.for}" names no element. Give an id from the same document or template.`,
      );
    if (!this.#isReturningFocus) this.open = !this.disabled && !!this.#text;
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
    this.#watching?.abort();
    const { signal } = (this.#watching = new AbortController());
    signal.addEventListener('abort', () => content.disconnect());
    beforeAnchorUse(this, () => this.#findAnchor() !== this.#anchor && refresh(), signal);
    refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watching?.abort();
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

  protected observerHeadline(): void {
    if (this.rich) this.#refresh();
  }

  protected observerRich(wasRich: boolean | undefined): void {
    // Most tooltips are plain, and a table may have a thousand.
    const { bubble } = this.$;
    if (this.rich && !bubble.querySelector('md-elevation'))
      bubble.prepend(document.createElement('md-elevation'));
    if (wasRich !== undefined) this.#refresh();
  }

  protected observerPlacement(): void {
    checkKeyword(this, 'placement', this.placement?.replace(/-(start|end)$/, ''), placements);
    this.#popup?.hide();
    this.#sync();
  }

  /** A click on the bubble is no click on the control, link or label that the tooltip is inside. */
  protected _keepClickIn(event: Event): void {
    // The links and buttons of a rich tooltip have to work.
    if (this.rich && event.composedPath().some((node) => this.#isOwnControl(node))) return;
    event.preventDefault();
    event.stopPropagation();
  }

  #isOwnControl(node: EventTarget): boolean {
    return node instanceof Element && isWithin(node, this.$.bubble) && matches(node, controls);
  }

  /** The children that are its text, or that it wraps. */
  get #content(): ChildNode[] {
    return [...this.childNodes].filter(
      (node) => node instanceof Text || (node instanceof Element && !node.slot),
    );
  }

  get #wraps(): boolean {
    if (this.for || this.anchor || !this.#content.some((node) => node instanceof Element)) return false;
    if (this.text || this.rich) return !!this.text;
    return !this.#content.some((node) => node instanceof Text && node.data.trim());
  }

  get #text(): string {
    const title = this.rich ? (this.querySelector('[slot=headline]')?.textContent ?? this.headline) : '';
    const content = this.#wraps ? [] : this.#content.map((node) => node.textContent);
    return `${title ?? ''} ${this.text ?? ''}${content.join('')}`.replace(/\s+/g, ' ').trim();
  }

  #findAnchor(): Element | undefined {
    if (!this.isConnected) return undefined;
    const named = namedAnchor(this);
    if (named !== undefined) return named ?? undefined;
    if (this.#wraps) return this.#content.find((node) => node instanceof Element);
    const parent = this.parentElement;
    if (parent && matches(parent, controls) && !matches(this.previousElementSibling, controls)) return parent;
    if (parent && /-(button|chip|fab|tab)$/.test(parent.localName)) return parent;
    return this.previousElementSibling ?? parent ?? undefined;
  }

  #refresh(): void {
    const { bubble, words, slot } = this.$;
    const wraps = this.#wraps;
    if (wraps === bubble.contains(slot)) {
      this.toggleAttribute('data-wraps', wraps);
      if (wraps) bubble.before(slot);
      else words.append(slot);
    }
    // A tooltip may hold nothing that takes the focus.
    const hasActions = this.rich && !!this.querySelector('[slot=actions]');
    bubble.setAttribute('role', hasActions ? 'dialog' : 'tooltip');
    if (hasActions) bubble.setAttribute('aria-label', this.headline || this.#text);
    else bubble.removeAttribute('aria-label');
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
        placement: physicalSide(this.placement, anchor, 'top'),
        gap: 4,
        beforeDismiss: () => this.#returnFocus(),
        onDismiss: () => this.hide(),
      });
      this.#popup.show(anchor);
      if (this.rich) this.ownerDocument.addEventListener('keydown', this.#onKeydown, true);
    } else {
      if (shown === this) shown = undefined;
      this.ownerDocument.removeEventListener('keydown', this.#onKeydown, true);
      this.#returnFocus();
      this.#popup?.hide();
    }
  }

  #returnFocus(): void {
    if (!this.rich || !this.#anchor || !hasFocusWithin(this.$.bubble)) return;
    this.#isReturningFocus = true;
    focusAnchor(this.#anchor);
    this.#isReturningFocus = false;
  }

  readonly #onKeydown = (event: KeyboardEvent): void => {
    if (this.#anchor) tabThrough(event, this.#anchor, this.$.bubble, () => this.hide());
  };
}
define(MdTooltip);

declare global {
  interface HTMLElementTagNameMap {
    'md-tooltip': MdTooltip;
  }
}
