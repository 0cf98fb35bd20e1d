import { define, html } from '../../core/index.js';
import { AriaDelegate } from '../shared/aria-delegate.js';
import { assignEach, contentChildren } from '../shared/child-slots.js';
import { checkMessages, reportMistake } from '../shared/messages.js';
import { tabStopsIn } from '../shared/tab-stops.js';
import '../structural/dom-repeat.js';
import type { DomRepeat } from '../structural/dom-repeat.js';
import { breadcrumbsStyles } from './styles.js';

/** Every text of `md-breadcrumbs`. */
export interface BreadcrumbsMessages {
  /** The name of the landmark, unless it has a `label`. */
  label: string;
  /** The name of the button that stands for the folded crumbs. */
  showAll: string;
}

const defaultMessages: BreadcrumbsMessages = { label: 'Breadcrumbs', showAll: 'Show the whole path' };

/** Stands among the crumbs for those that are folded away. */
const fold = 'fold';

/**
 * The path from an app's start to the current page, as a row of links.
 *
 * @slot - The crumbs, from the top down: links, and for the current page any element.
 * @csspart container - The navigation landmark.
 * @csspart item - The box of each crumb, with its separator.
 * @csspart separator - The arrow after a crumb.
 * @csspart expander - The button that stands for the folded crumbs.
 * @cssprop --md-breadcrumbs-link-color - The links.
 * @cssprop --md-breadcrumbs-current-color - The current page.
 */
export class MdBreadcrumbs extends AriaDelegate<{ list: HTMLElement; repeat: DomRepeat }> {
  static is = 'md-breadcrumbs';
  static shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };
  static styles = breadcrumbsStyles;

  static template = html`
    <nav part="container" aria-label="[[label || _aria.ariaLabel || _message('label')]]">
      <ol id="list" role="list">
        <dom-repeat id="repeat" items="[[_entries]]" as="entry"
          ><template>
            <li part="item">
              <button
                type="button"
                part="expander"
                hidden="[[entry !== 'fold']]"
                aria-label="[[_message('showAll')]]"
                on-click="_unfold"
              >
                <svg viewBox="0 0 24 24" aria-hidden="true">
                  <circle cx="5" cy="12" r="2" />
                  <circle cx="12" cy="12" r="2" />
                  <circle cx="19" cy="12" r="2" />
                </svg>
              </button>
              <slot></slot>
              <svg class="separator" part="separator" viewBox="0 0 24 24" aria-hidden="true">
                <path d="M9.5 6.5 15 12l-5.5 5.5" />
              </svg>
            </li> </template
        ></dom-repeat>
      </ol>
    </nav>
  `;

  /** The accessible name of the navigation landmark. */
  label = '';
  /** With more crumbs than this, those after the first fold into a button. It is at least 2, or 0 for no limit. */
  maxItems = 0;
  /** Replacements for any of the English texts, by name. */
  messages: Partial<BreadcrumbsMessages> = {};

  protected _entries: (Element | typeof fold)[] = [];

  readonly #childObserver = new MutationObserver(() => this.#placeCrumbs());
  #crumbs: Element[] = [];
  #isUnfolded = false;
  /** The crumb to which this element, and not the page, gave `aria-current`. */
  #marked?: Element;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#childObserver.observe(this, {
      childList: true,
      subtree: true,
      attributeFilter: ['hidden', 'aria-current'],
    });
    this.#placeCrumbs();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#childObserver.disconnect();
  }

  protected observerMaxItems(): void {
    if (this.maxItems && !this.#limit)
      reportMistake(this, `max-items="${this.maxItems}" is no limit. Give a whole number from 2 up, or 0.`);
    this.#placeCrumbs();
  }

  protected observerMessages(): void {
    checkMessages(this, this.messages, defaultMessages);
  }

  protected _message(name: keyof BreadcrumbsMessages): string {
    return this.messages?.[name] || defaultMessages[name];
  }

  protected _unfold(): void {
    this.#isUnfolded = true;
    this.#placeCrumbs();
    // The button has gone, and the first crumb that it stood for takes its place.
    const stops = tabStopsIn(this.$.list);
    (stops.find((stop) => !this.#crumbs[0].contains(stop)) ?? stops[0])?.focus();
  }

  get #limit(): number {
    const limit = Number(this.maxItems);
    return Number.isInteger(limit) && limit >= 2 ? limit : 0;
  }

  #placeCrumbs(): void {
    const crumbs = contentChildren(this);
    const isSamePath =
      crumbs.length === this.#crumbs.length && crumbs.every((crumb, at) => crumb === this.#crumbs[at]);
    if (!isSamePath) this.#isUnfolded = false;
    this.#crumbs = crumbs;
    this.#markCurrent();

    const isFolded = this.#limit > 0 && crumbs.length > this.#limit && !this.#isUnfolded;
    const entries: typeof this._entries = isFolded
      ? [crumbs[0], fold, ...crumbs.slice(1 - this.#limit)]
      : crumbs;
    this._entries = [...entries];
    this.$.repeat.flush();
    assignEach(
      this.$.list.querySelectorAll('slot'),
      entries.map((entry) => (entry === fold ? undefined : entry)),
    );
  }

  /** The last crumb is the current page, unless the page says which is, or that none is. */
  #markCurrent(): void {
    if (this.#marked?.getAttribute('aria-current') !== 'page') this.#marked = undefined;
    const isTold = this.#crumbs.some((crumb) => crumb !== this.#marked && crumb.hasAttribute('aria-current'));
    const current = isTold ? undefined : this.#crumbs.at(-1);
    if (current === this.#marked) return;
    this.#marked?.removeAttribute('aria-current');
    current?.setAttribute('aria-current', 'page');
    this.#marked = current;
  }
}
define(MdBreadcrumbs);

declare global {
  interface HTMLElementTagNameMap {
    'md-breadcrumbs': MdBreadcrumbs;
  }
}
