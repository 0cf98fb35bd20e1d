import { define, html } from '../../core/index.js';
import '../material-web/md-icon-button.js';
import { AriaDelegate } from '../shared/aria-delegate.js';
import { assignEach, contentChildren } from '../shared/child-slots.js';
import { checkKeyword } from '../shared/keywords.js';
import { checkMessages, fillIn, reportMistake } from '../shared/messages.js';
import '../structural/dom-repeat.js';
import type { DomRepeat } from '../structural/dom-repeat.js';
import { carouselStyles } from './styles.js';
import { Track } from './track.js';

/** Every text of `md-carousel`. */
export interface CarouselMessages {
  /** What a screen reader calls the whole, and each child. */
  carousel: string;
  slide: string;
  /** The name of a slide, and the counter. It has the placeholders `{number}` and `{count}`. */
  position: string;
  previous: string;
  next: string;
}

const defaultMessages: CarouselMessages = {
  carousel: 'carousel',
  slide: 'slide',
  position: '{number} of {count}',
  previous: 'Previous slide',
  next: 'Next slide',
};

/**
 * A row of slides that the user moves through by swiping, by keys or by its buttons. It never moves by itself.
 *
 * @slot - The slides: each child is one.
 * @fires {Event} change - The user moved to another slide.
 * @fires {CustomEvent<{ value: number }>} index-changed - `index` changed, by the user or by code.
 * @csspart track - The scroller.
 * @csspart slide - The box of each slide. That of `index` is also `current`.
 * @csspart controls - The row with the buttons and the counter.
 * @csspart previous - The button that goes back.
 * @csspart next - The button that goes on.
 * @csspart counter - The text between the buttons.
 * @cssprop --md-carousel-item-width - The width of a slide, in all but the `full-width` variant.
 * @cssprop --md-carousel-item-shape - Its corner radius.
 * @cssprop --md-carousel-item-color - Its background.
 * @cssprop [--md-carousel-gap=8px] - The room between slides.
 */
export class MdCarousel extends AriaDelegate<{ track: HTMLElement; repeat: DomRepeat }> {
  static is = 'md-carousel';
  static shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };
  static styles = carouselStyles;

  static template = html`
    <div
      class="container"
      role="[[_name ? 'region' : 'group']]"
      aria-roledescription="[[_message('carousel')]]"
      aria-label="[[_name]]"
    >
      <div
        id="track"
        class="track"
        part="track"
        role="group"
        aria-label="[[_position(_current)]]"
        tabindex="[[_slides.length > 1 ? 0 : null]]"
        on-scroll="_followScroll"
        on-keydown="_onKeydown"
      >
        <dom-repeat id="repeat" items="[[_slides]]" index-as="at"
          ><template>
            <div
              class="slide"
              part$="slide[[at === _current ? ' current' : '']]"
              role="group"
              aria-roledescription="[[_message('slide')]]"
              aria-label="[[_position(at)]]"
              on-click="_onSlideClick(at, $event)"
              on-mousedown="_onSlidePress"
              on-focusin="_onSlideFocus(at)"
            >
              <slot></slot>
            </div> </template
        ></dom-repeat>
      </div>
      <div class="controls" part="controls" hidden="[[_slides.length < 2]]" on-keydown="_onKeydown">
        <md-icon-button
          part="previous"
          type="button"
          aria-label="[[_message('previous')]]"
          soft-disabled="[[_current === 0]]"
          on-click="_moveTo(_current - 1)"
        >
          <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M14.5 6.5 9 12l5.5 5.5" /></svg>
        </md-icon-button>
        <span part="counter" role="status" dir="auto">[[_position(_current)]]</span>
        <md-icon-button
          part="next"
          type="button"
          aria-label="[[_message('next')]]"
          soft-disabled="[[_current === _slides.length - 1]]"
          on-click="_moveTo(_current + 1)"
        >
          <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M9.5 6.5 15 12l-5.5 5.5" /></svg>
        </md-icon-button>
      </div>
    </div>
  `;

  /** The current slide, from 0. One past the end shows the last, and waits for slides that come later. */
  index = 0;
  /** One large slide and a glimpse of the next; several, narrowed at the edges; several, cut at the edges; or one alone. */
  variant: 'hero' | 'multi-browse' | 'uncontained' | 'full-width' = 'hero';
  /** The accessible name. */
  label = '';
  /** Replacements for any of the English texts, by name. */
  messages: Partial<CarouselMessages> = {};

  protected _slides: Element[] = [];

  readonly #childObserver = new MutationObserver(() => this.#placeSlides());
  readonly #sizes = new ResizeObserver(() => this.#track.goTo(this._current, 'instant'));
  #madeTrack?: Track;
  /** The index that the user's own scrolling gave, to which there is no need to scroll. */
  #scrolledTo?: number;
  #isPressed = false;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#childObserver.observe(this, { childList: true, subtree: true, attributeFilter: ['hidden'] });
    this.#sizes.observe(this.$.track);
    this.#placeSlides();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#childObserver.disconnect();
    this.#sizes.disconnect();
  }

  protected get _name(): string | null {
    return this.label || this._aria.ariaLabel;
  }

  protected get _current(): number {
    return this.#clamp(Math.trunc(this.index) || 0);
  }

  protected observerIndex(before: number | undefined): void {
    const index = Number(this.index);
    if (!Number.isInteger(index) || index < 0)
      reportMistake(this, `index="${this.index}" is no slide's number. Give a whole number from 0 up.`);
    if (before !== undefined && index !== this.#scrolledTo) this.#track.goTo(this._current, 'auto');
    this.#scrolledTo = undefined;
  }

  protected observerVariant(before: string | undefined): void {
    checkKeyword(this, 'variant', this.variant, ['hero', 'multi-browse', 'uncontained', 'full-width']);
    if (before !== undefined) this.#track.goTo(this._current, 'instant');
  }

  protected observerMessages(): void {
    checkMessages(this, this.messages, defaultMessages);
  }

  protected _message(name: keyof CarouselMessages): string {
    return this.messages?.[name] || defaultMessages[name];
  }

  protected _position(index: number): string | null {
    const count = this._slides.length;
    return count ? fillIn(this._message('position'), { number: `${index + 1}`, count: `${count}` }) : null;
  }

  /** Goes to a slide for the user. */
  protected _moveTo(index: number): void {
    const before = this._current;
    if (this.#clamp(index) === before) return;
    this.index = this.#clamp(index);
    if (this._current !== before) this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  protected _followScroll(): void {
    this.#track.mask();
    const index = this.#track.slideInPlace(this._current);
    if (index === this._current) return;
    this.#scrolledTo = index;
    this._moveTo(index);
  }

  protected _onSlideClick(index: number, event: Event): void {
    if (!this.#track.isWhollyInView(event.currentTarget as Element)) this._moveTo(index);
  }

  /** A press gives the focus in the same task. */
  protected _onSlidePress(): void {
    this.#isPressed = true;
    setTimeout(() => (this.#isPressed = false));
  }

  protected _onSlideFocus(index: number): void {
    // Moving the slide during a press would take it from under the pointer.
    if (this.#isPressed) return;
    // The browser's own scrolling to the focus comes first, and may stop at a glimpse of the slide.
    requestAnimationFrame(() => {
      this._moveTo(index);
      this.#track.goTo(this._current, 'instant');
    });
  }

  /** Keys pressed in a slide's own content are that content's. */
  protected _onKeydown(event: KeyboardEvent): void {
    const isOwn = this.shadowRoot!.contains(event.target as Node);
    if (!isOwn || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const { direction } = this.#track;
    const step = { ArrowRight: direction, ArrowLeft: -direction, End: Infinity, Home: -Infinity }[event.key];
    if (!step) return;
    event.preventDefault();
    this._moveTo(this._current + step);
  }

  get #track(): Track {
    return (this.#madeTrack ??= new Track(this.$.track));
  }

  #clamp(index: number): number {
    return Math.max(0, Math.min(index, this._slides.length - 1));
  }

  #placeSlides(): void {
    const slides = contentChildren(this);
    if (slides.length === this._slides.length && slides.every((slide, at) => slide === this._slides[at]))
      return;
    this._slides = slides;
    this.$.repeat.flush();
    assignEach(this.$.track.querySelectorAll('slot'), slides);
    this.#track.goTo(this._current, 'instant');
  }
}
define(MdCarousel);

declare global {
  interface HTMLElementTagNameMap {
    'md-carousel': MdCarousel;
  }
}
