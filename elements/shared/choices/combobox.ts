import type { PopupOptions } from '../popup.js';
import { TextField, type InputAttributes } from '../fields/text-field.js';
import { DraftField } from '../fields/draft-field.js';
import { splitAtMatch, type Option } from './options.js';
import { autocompleteStyles } from './combobox-view.js';

interface Row<Item> {
  index: number;
  option: Option<Item>;
  text: string[];
  isChosen: boolean;
}

/** Rows are added a batch at a time as the user goes down, so that a long list opens as fast as a short one. */
const batchSize = 100;
/** Up from the top builds at most this many rows to reach the end. */
const longestJump = 1000;
const pageSize = 6;

/** The list of an editable combobox: its rows, the active one, and the keys of the ARIA pattern. */
export abstract class Combobox<Item, Messages extends Record<keyof Messages, string>> extends DraftField<
  Messages,
  { listbox: HTMLElement }
> {
  static styles = [...TextField.styles, autocompleteStyles];

  /** What the list is narrowed by. Opening it without typing shows everything. */
  protected _query = '';
  protected _rowCount = batchSize;
  /** The value of the active option, which so stays active while others come and go. */
  protected _active: { index: number; value: string | number } | null = null;

  constructor() {
    super();
    this._input.addEventListener('keydown', (event) => this.#onKeydown(event as KeyboardEvent));
    this._input.addEventListener('blur', () => (this.open = false));
  }

  protected abstract get _matches(): Option<Item>[];
  protected abstract _choose(option: Option<Item>): void;
  /** What Enter chooses while no option is active. */
  protected abstract get _obviousOption(): Option<Item> | undefined;

  protected get _isExpanded(): boolean {
    return this.open && this._matches.length > 0;
  }

  protected get _activeIndex(): number {
    const active = this._active;
    if (!active || !this.open) return -1;
    const shown = this._matches.slice(0, this._rowCount);
    const isActive = (option?: Option<Item>): boolean => option?.value === active.value && !option.disabled;
    return isActive(shown[active.index]) ? active.index : shown.findIndex(isActive);
  }

  protected get _rows(): Row<Item>[] {
    if (!this.open) return [];
    const chosen = this._draft === null ? this._valueText : '';
    return this._matches.slice(0, this._rowCount).map((option, index) => ({
      index,
      option,
      text: splitAtMatch(option.label, this._query),
      isChosen: chosen !== '' && String(option.value) === chosen,
    }));
  }

  protected get _popupOptions(): PopupOptions {
    return { matchWidth: true };
  }

  protected _inputAttributes(): InputAttributes {
    const index = this._activeIndex;
    return {
      ...super._inputAttributes(),
      role: 'combobox',
      autocomplete: 'off',
      autocapitalize: 'off',
      spellcheck: 'false',
      'aria-autocomplete': 'list',
      'aria-controls': 'listbox',
      'aria-expanded': String(this._isExpanded),
      'aria-activedescendant': index >= 0 && `option-${index}`,
    };
  }

  protected _onOpened(): void {
    const chosen = this._draft === null ? this._valueText : '';
    const index = chosen ? this._matches.findIndex(({ value }) => String(value) === chosen) : -1;
    if (index >= 0 && index < longestJump) void this.#reveal(index);
  }

  protected _restartList(query: string): void {
    this._active = null;
    this._rowCount = batchSize;
    this._query = query;
    if (this.$.listbox) this.$.listbox.scrollTop = 0;
  }

  /** A press on the list or the button must not take the focus from the input. */
  protected _keepFocus(): void {
    if (this._isEditable) this.focus({ preventScroll: true });
  }

  protected _toggle(): void {
    this.open = !this.open;
  }

  protected _onScroll(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.$.listbox;
    if (scrollHeight - scrollTop < 3 * clientHeight && this._rowCount < this._matches.length) {
      this._rowCount += batchSize;
    }
  }

  async #reveal(index: number): Promise<void> {
    if (index >= this._rowCount) this._rowCount = index + batchSize;
    await this.updateComplete;
    const list = this.$.listbox;
    const row = list.querySelector(`#option-${index}`);
    if (!row) return;
    // Not scrollIntoView, which would move the page too.
    const [outer, inner] = [list.getBoundingClientRect(), row.getBoundingClientRect()];
    list.scrollTop += Math.min(0, inner.top - outer.top - 8) || Math.max(0, inner.bottom - outer.bottom + 8);
  }

  /** Moves by `step`, past disabled options. A single step wraps round. */
  #move(step: number): void {
    const matches = this._matches;
    const direction = Math.sign(step);
    const current = this._activeIndex;
    const end = step < 0 ? Math.min(matches.length, Math.max(longestJump, this._rowCount)) : matches.length;
    let index = current + step;
    if (current < 0) {
      const chosen = this._rows.findIndex(({ isChosen }) => isChosen);
      index = chosen >= 0 ? chosen : Math.min(0, direction);
    } else if (Math.abs(step) > 1) index = Math.min(end - 1, Math.max(0, index));
    for (let tried = 0; tried < end; tried++, index += direction) {
      index = (index + end) % end;
      if (matches[index].disabled) continue;
      void this.#reveal(index);
      this._active = { index, value: matches[index].value };
      return;
    }
  }

  #onKeydown(event: KeyboardEvent): void {
    // Safari sends the key that ends a composition after the end, but still with this code.
    if (event.isComposing || event.keyCode === 229 || event.ctrlKey || event.metaKey || !this._isEditable)
      return;
    const { key, altKey } = event;
    const active = this._matches[this._activeIndex] as Option<Item> | undefined;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      event.preventDefault();
      this.open = !altKey || key === 'ArrowDown';
      if (!altKey) this.#move(key === 'ArrowDown' ? 1 : -1);
    } else if ((key === 'PageDown' || key === 'PageUp') && this._isExpanded) {
      event.preventDefault();
      this.#move(key === 'PageDown' ? pageSize : -pageSize);
    } else if (key === 'Enter' && this.open) {
      const option = active ?? this._obviousOption;
      if (option) event.preventDefault();
      if (option) this._choose(option);
      else this.open = false;
    } else if (key === 'Tab' && active) {
      this._choose(active);
    } else if (['ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(key)) {
      this._active = null;
    }
  }
}
