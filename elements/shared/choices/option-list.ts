import { batch, markRaw, reactive, type GolymerElement } from '../../../core/index.js';
import { splitAtMatch, type Option } from './options.js';
import type { Suggestions } from './suggestions.js';

/** The texts of a list of options. `results` may use `{count}`. */
export interface ListMessages {
  loading: string;
  noResults: string;
  failed: string;
  retry: string;
  results: string;
}

export const listMessages: ListMessages = {
  loading: 'Loading…',
  noResults: 'No results',
  failed: 'Failed to load suggestions',
  retry: 'Retry',
  results: 'Suggestions: {count}',
};

/** An element whose template has `optionListTemplate`. */
export interface ListHost extends Pick<GolymerElement, 'updateComplete'> {
  open: boolean;
  readonly $: { listbox: HTMLElement };
}

export interface ListOptions<Item> {
  isChosen(option: Option<Item>): boolean;
  choose(option: Option<Item>): void;
  message(name: keyof ListMessages, values?: Record<string, string>): string;
  multiple?: boolean;
}

export interface Row<Item> {
  index: number;
  option: Option<Item>;
  text: string[];
}

/** Rows are added a batch at a time as the user goes down, so that a long list opens as fast as a short one. */
const batchSize = 100;
/** Up from the top builds at most this many rows to reach the end. */
const longestJump = 1000;
const pageSize = 6;

/** Whether a key is the element's to act on, and not a shortcut or part of an input method's composition. */
export function isPlainKey(event: KeyboardEvent): boolean {
  // Safari sends the key that ends a composition after the end, but still with this code.
  return !(event.isComposing || event.keyCode === 229 || event.ctrlKey || event.metaKey);
}

/** The list of an editable combobox: its rows, the active one, and the keys of the ARIA pattern that move it. */
export class OptionList<Item> {
  readonly #host: ListHost;
  readonly #suggestions: Suggestions<Item>;
  readonly #options: ListOptions<Item>;
  /** The active option is known by its key, and so stays active while others come and go. */
  readonly #state = reactive({ rowCount: batchSize, activeIndex: -1, activeKey: null as string | null });

  constructor(host: ListHost, suggestions: Suggestions<Item>, options: ListOptions<Item>) {
    this.#host = host;
    this.#suggestions = suggestions;
    this.#options = options;
    markRaw(this);
  }

  get matches(): Option<Item>[] {
    return this.#host.open ? this.#suggestions.matches : [];
  }

  get isExpanded(): boolean {
    return this.matches.length > 0;
  }

  get isMultiple(): boolean {
    return !!this.#options.multiple;
  }

  get isLoading(): boolean {
    return this.#host.open && this.#suggestions.isLoading;
  }

  get hasFailed(): boolean {
    return this.#host.open && this.#suggestions.hasFailed;
  }

  get activeIndex(): number {
    const { rowCount, activeIndex, activeKey } = this.#state;
    if (activeKey === null) return -1;
    const { matches } = this;
    const isActive = (option?: Option<Item>): boolean => option?.key === activeKey && !option.disabled;
    return isActive(matches[activeIndex]) ? activeIndex : matches.slice(0, rowCount).findIndex(isActive);
  }

  get active(): Option<Item> | undefined {
    return this.matches[this.activeIndex];
  }

  get rows(): Row<Item>[] {
    const { query } = this.#suggestions;
    return this.matches
      .slice(0, this.#state.rowCount)
      .map((option, index) => Object.freeze({ index, option, text: splitAtMatch(option.label, query) }));
  }

  /** What shows in place of an empty list. */
  get notice(): string {
    if (!this.#host.open || this.#suggestions.isTooShort || this.isExpanded) return '';
    return this.#options.message(this.isLoading ? 'loading' : this.hasFailed ? 'failed' : 'noResults');
  }

  get announcement(): string {
    if (!this.isExpanded || this.isLoading) return this.notice;
    return this.#options.message('results', { count: String(this.matches.length) });
  }

  /** What the input needs to be the list's combobox. */
  get inputAttributes(): Record<string, string | false> {
    const index = this.activeIndex;
    return {
      role: 'combobox',
      autocomplete: 'off',
      autocapitalize: 'off',
      spellcheck: 'false',
      'aria-autocomplete': 'list',
      'aria-controls': 'listbox',
      'aria-expanded': String(this.isExpanded),
      'aria-activedescendant': index >= 0 && `option-${index}`,
    };
  }

  isChosen({ option }: Row<Item>): boolean {
    return this.#options.isChosen(option);
  }

  /** Where only one can be chosen, the pattern has the selection follow the active option. */
  isSelected(row: Row<Item>): boolean {
    return this.isMultiple || this.activeIndex < 0 ? this.isChosen(row) : row.index === this.activeIndex;
  }

  choose(option: Option<Item>): void {
    if (!option.disabled) this.#options.choose(option);
  }

  retry(): void {
    this.#suggestions.ask(0);
  }

  /** Starts from the top, with another query. */
  restart(query: string): void {
    batch(() => {
      this.deactivate();
      this.#state.rowCount = batchSize;
      this.#suggestions.query = query;
    });
    const { listbox } = this.#host.$;
    if (listbox?.scrollTop) listbox.scrollTop = 0;
  }

  deactivate(): void {
    this.#state.activeKey = null;
  }

  revealChosen(): void {
    const index = this.matches.slice(0, longestJump).findIndex(this.#options.isChosen);
    if (index >= 0) void this.#reveal(index);
  }

  onScroll(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.#host.$.listbox;
    if (scrollHeight - scrollTop < 3 * clientHeight && this.#state.rowCount < this.matches.length) {
      this.#state.rowCount += batchSize;
    }
  }

  /** Acts on the keys that open the list and move through it. Choosing is the element's own matter. */
  onKeydown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      event.preventDefault();
      if (this.hasFailed && key === 'ArrowDown') this.retry();
      this.#host.open = !altKey || key === 'ArrowDown';
      if (!altKey) this.#move(key === 'ArrowDown' ? 1 : -1);
    } else if ((key === 'PageDown' || key === 'PageUp') && this.isExpanded) {
      event.preventDefault();
      this.#move(key === 'PageDown' ? pageSize : -pageSize);
    } else if (['ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(key)) {
      this.deactivate();
    }
  }

  async #reveal(index: number): Promise<void> {
    if (index >= this.#state.rowCount) this.#state.rowCount = index + batchSize;
    await this.#host.updateComplete;
    const list = this.#host.$.listbox;
    const row = list.querySelector(`#option-${index}`);
    if (!row) return;
    // Not scrollIntoView, which would move the page too.
    const [outer, inner] = [list.getBoundingClientRect(), row.getBoundingClientRect()];
    list.scrollTop += Math.min(0, inner.top - outer.top - 8) || Math.max(0, inner.bottom - outer.bottom + 8);
  }

  /** Moves by `step`, past disabled options. A single step wraps round. */
  #move(step: number): void {
    const { matches, activeIndex } = this;
    const { rowCount } = this.#state;
    const direction = Math.sign(step);
    const end = step < 0 ? Math.min(matches.length, Math.max(longestJump, rowCount)) : matches.length;
    let index = activeIndex + step;
    if (activeIndex < 0) {
      const chosen = this.isMultiple ? -1 : matches.slice(0, rowCount).findIndex(this.#options.isChosen);
      index = chosen >= 0 ? chosen : Math.min(0, direction);
    } else if (Math.abs(step) > 1) index = Math.min(end - 1, Math.max(0, index));
    for (let tried = 0; tried < end; tried++, index += direction) {
      index = (index + end) % end;
      if (matches[index].disabled) continue;
      void this.#reveal(index);
      batch(() => Object.assign(this.#state, { activeIndex: index, activeKey: matches[index].key }));
      return;
    }
  }
}
