import { batch, computed, define, follow, html } from '../../core/index.js';
import { AriaDelegate } from '../shared/aria-delegate.js';
import { OnDemand } from '../shared/on-demand.js';
import { pageOf, pagingMessages, wholeNumber, type Page, type PaginatorMessages } from '../shared/paging.js';
import { ElementLocale, textsFor, type Texts } from '../shared/texts.js';
import '../structural/dom-repeat.js';
import { paginatorStyles } from './styles.js';

export type { PaginatorMessages };

/** Every table has a paginator, and one that has no pages should not pay for the buttons. */
const iconButton = new OnDemand(
  '<md-paginator>: its buttons',
  () => import('../material-web/md-icon-button.js'),
);

interface PageButton {
  name: keyof PaginatorMessages;
  icon: string;
  isBack?: boolean;
  /** It goes to an end of the list. */
  isFar?: boolean;
}

const buttons: PageButton[] = [
  { name: 'firstPage', icon: 'M7 6v12M17.7 6.7 12.4 12l5.3 5.3', isBack: true, isFar: true },
  { name: 'previousPage', icon: 'M14.7 6.7 9.4 12l5.3 5.3', isBack: true },
  { name: 'nextPage', icon: 'M9.3 6.7 14.6 12l-5.3 5.3' },
  { name: 'lastPage', icon: 'M17 6v12M6.3 6.7l5.3 5.3-5.3 5.3', isFar: true },
];

/**
 * Turns the pages of a list, and says which part of it is shown.
 *
 * @fires {Event} change - The user chose another page or page size.
 * @fires {CustomEvent<{value: number}>} page-changed - `page` has changed.
 * @fires {CustomEvent<{value: number}>} page-size-changed - `page-size` has changed.
 * @csspart controls - The row that holds all the controls.
 * @csspart size - The choice of page size, with its label.
 * @csspart range - The text that says which rows are shown.
 */
export class MdPaginator extends AriaDelegate<{ controls: HTMLElement }> {
  static is = 'md-paginator';

  static template = html`
    <div
      id="controls"
      part="controls"
      role="group"
      aria-label="[[_aria.ariaLabel || _texts.label('paging')]]"
    >
      <label class="size" part="size" hidden="[[_sizes.length < 2]]">
        <span>[[_texts.label('rowsPerPage')]]</span>
        <select value="[[_page.size]]" on-change.stop="_resize">
          <template is="dom-repeat" items="[[_sizes]]">
            <option value="[[item]]">[[_texts.number(item)]]</option>
          </template>
        </select>
      </label>
      <span class="range" part="range" role="status" dir="auto">[[_rangeText]]</span>
      <span class="buttons">
        <template is="dom-repeat" items="[[_buttons]]">
          <md-icon-button
            class:far="[[item.isFar]]"
            aria-label="[[_texts.label(item.name)]]"
            soft-disabled="[[!_targetOf(item)]]"
            hidden="[[item.name === 'lastPage' && !_page.last]]"
            on-click="_turnTo(_targetOf(item))"
          >
            <svg viewBox="0 0 24 24" aria-hidden="true"><path d="[[item.icon]]" /></svg>
          </md-icon-button>
        </template>
      </span>
    </div>
  `;

  static styles = paginatorStyles;

  /** The current page, from 1. Two-way. */
  page = 1;
  /** The number of rows on a page; 0 puts them all on one. Two-way. */
  pageSize = 10;
  /** The number of rows on all pages; -1 if unknown. */
  total = 0;
  /** While `total` is unknown, the number of rows on this page: only a full page has a next one. -1 means full. */
  itemCount = -1;
  /** The page sizes that the user may choose from. An empty array hides the choice. */
  pageSizes: readonly number[] = [10, 25, 50, 100];
  /** Replaces any of the texts. */
  messages: Partial<PaginatorMessages> = {};
  /** The language of the numbers. By default, that of the nearest `lang`. */
  locale = '';

  readonly #locale = new ElementLocale(this);
  readonly #texts = computed(() => textsFor(this, pagingMessages, this.messages, this.#locale.value));
  /** What the user chose from at first stays on offer. */
  readonly #usedSizes = new Set<number>();
  #isStarted = false;
  #loading: Promise<void> | undefined;

  override connectedCallback(): void {
    this.#locale.connect();
    super.connectedCallback();
    if (this.#isStarted) return;
    this.#isStarted = true;
    // Deferred, so that `page` and `total` may be set in either order.
    follow(
      this,
      () => (this._page.size && this._page.number !== Number(this.page) ? this._page.number : 0),
      (nearest) => nearest && (this.page = nearest),
      { deferred: true },
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#locale.disconnect();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.#loading;
    return super.getUpdateComplete();
  }

  protected observerPageSize(): void {
    if (!this._page.size || customElements.get('md-icon-button')) return;
    this.#loading ??= iconButton.load().then(() => (this.#loading = undefined));
  }

  /** Set while the buttons load. @internal */
  get _pending(): Promise<void> | undefined {
    return this.#loading;
  }

  /** Puts the controls in the tree around the element, for a table whose footer they are part of. @internal */
  _unwrap(): void {
    const { controls } = this.$;
    controls.replaceWith(document.createElement('slot'));
    this.append(controls);
  }

  protected get _texts(): Texts<PaginatorMessages> {
    return this.#texts.value;
  }

  protected get _page(): Page {
    const { page, pageSize, total } = this;
    const stated = wholeNumber(this.itemCount, -1);
    const rowsHere = stated < 0 ? wholeNumber(pageSize, 0) : stated;
    return pageOf({ page, pageSize, total, server: true, itemCount: total < 0 ? rowsHere : 0 });
  }

  protected get _sizes(): number[] {
    const { size } = this._page;
    if (!size || !this.pageSizes?.length) return [];
    if (!this.pageSizes.includes(size)) this.#usedSizes.add(size);
    return [...new Set([...this.pageSizes, ...this.#usedSizes])].sort((a, b) => a - b);
  }

  protected get _rangeText(): string {
    const { offset, count, size, total } = this._page;
    if (total < 0)
      return count ? this._texts.label('openRange', { start: offset + 1, end: offset + count }) : '';
    const end = size ? Math.min(offset + size, total) : total;
    return this._texts.label('range', { start: total && offset + 1, end, total });
  }

  protected get _buttons(): PageButton[] {
    return this._page.size ? buttons : [];
  }

  /** The page that a button goes to, or 0 if there is none. */
  protected _targetOf({ isBack, isFar }: PageButton): number {
    const { number, last, hasNext } = this._page;
    if (isBack) return isFar ? Number(number > 1) : number - 1;
    return !hasNext ? 0 : isFar ? last : number + 1;
  }

  protected _turnTo(page: number): void {
    if (!page) return;
    this.page = page;
    this.#announce();
  }

  /** Keeps the page's first row in sight. */
  protected _resize(event: Event): void {
    const { offset } = this._page;
    const size = Number((event.target as HTMLSelectElement).value);
    batch(() => {
      this.pageSize = size;
      this.page = size ? Math.floor(offset / size) + 1 : 1;
    });
    this.#announce();
  }

  #announce(): void {
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }
}
define(MdPaginator);

declare global {
  interface HTMLElementTagNameMap {
    'md-paginator': MdPaginator;
  }
}
