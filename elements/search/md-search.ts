import { batch, define } from '../../core/index.js';
import { closest } from '../../core/support/dom.js';
import type { AutocompleteSource } from '../shared/choices/lookup.js';
import { OptionList, isPlainKey, listMessages, type ListMessages } from '../shared/choices/option-list.js';
import { keyOf, type Option } from '../shared/choices/options.js';
import { Suggestions } from '../shared/choices/suggestions.js';
import type { Invalidity } from '../shared/forms/form-control.js';
import { submitImplicitly } from '../shared/forms/forms.js';
import { LabelledControl } from '../shared/forms/labelled-control.js';
import { afterPress, followPresses } from '../shared/forms/press.js';
import { SearchView } from './search-view.js';
import { styles, template } from './view.js';

/** Every text of `md-search`. `results` may use `{count}`. */
export interface SearchMessages extends ListMessages {
  search: string;
  clear: string;
  back: string;
  required: string;
}

const messages: SearchMessages = {
  search: 'Search',
  clear: 'Clear the search',
  back: 'Close the suggestions',
  ...listMessages,
  noResults: 'No suggestions',
  required: 'Enter something to search for',
};

type Children = Record<'view' | 'bar' | 'popup' | 'listbox', HTMLElement> & { input: HTMLInputElement };

/**
 * A search bar. Suggestions from `items` or an async `source` are docked under it, and fill the screen of a phone.
 *
 * @slot leading-icon - An icon or icon button in place of the magnifying glass.
 * @slot trailing-icon - Icon buttons or an avatar, at the end of the bar.
 * @fires {CustomEvent<{ value: string, item: Item | undefined }>} search - The user pressed Enter, chose the suggestion `item`, or cleared the bar.
 * @fires {Event} input - The user changed the value.
 * @fires {Event} change - The user finished an edit.
 * @fires {CustomEvent<{ error: unknown, query: string }>} source-error - `source` threw or rejected.
 * @csspart view - The bar with its suggestions, which fill the screen of a phone.
 * @csspart bar - The rounded box.
 * @csspart input - The native input.
 * @csspart clear - The button that empties it.
 * @csspart back - The button that leaves the full screen.
 * @csspart supporting-text - The help or error under the bar.
 * @csspart popup - The list's surface.
 * @csspart listbox - The scrolling list.
 * @csspart option - A suggestion. It is also `active`, when it is so.
 * @csspart match - The part of a suggestion that matches the text.
 * @csspart message - The text for loading, no suggestions or a failure.
 * @csspart retry - The button beside a failure.
 * @cssprop [--md-search-height=56px] - The height of the bar.
 * @cssprop --md-search-container-color - The fill of the bar and of the docked list.
 * @cssprop --md-search-container-shape - The corner radius of the bar.
 * @cssprop --md-search-view-color - The background of the full screen.
 * @cssprop [--md-search-list-max-height=19.5rem] - The height at which the docked list scrolls.
 */
export class MdSearch<Item = unknown> extends LabelledControl<SearchMessages, Children> {
  static is = 'md-search';
  static template = template;
  static styles = styles;
  static properties = { value: { reflect: false }, source: { attribute: false } };

  /** The text, after every key. The attribute is only its default, to which a form reset goes back. */
  value: string | null = '';
  /** The hint in the empty bar. By default the label. */
  placeholder = '';
  /** What to suggest: texts or objects. */
  items: Iterable<Item> | null = [];
  /** Answers each query with the suggestions, in place of `items`. They are not filtered again. */
  source: AutocompleteSource<Item> | null = null;
  /** An item's label: a property, a dotted path or a function. By default `label`, `name`, `title` or `text`. */
  itemLabel: string | ((item: Item) => unknown) = '';
  /** What `value` becomes when an item is chosen, named in the same way. By default `value`, or else the label. */
  itemValue: string | ((item: Item) => unknown) = '';
  /** Milliseconds of quiet before `source` is asked. */
  debounce = 0;
  /** The number of characters below which nothing is suggested. */
  minChars = 0;
  /** Whether the suggestions show. */
  open = false;

  /** The suggestion whose label stands in the bar, and the value that it gave. */
  protected _chosen: { label: string; value: unknown } | null = null;
  protected readonly _suggestions: Suggestions<Item> = new Suggestions<Item>(this);
  protected readonly _list: OptionList<Item> = new OptionList(this, this._suggestions, {
    isChosen: () => false,
    choose: (option) => this.#choose(option),
    message: (name, values) => this._message(name, values),
  });

  #view?: SearchView;
  /** The value from before the edit in progress. */
  #unedited?: string;
  #isTyping = false;

  constructor() {
    super();
    this.addEventListener('focusout', () => this.#onLeave());
  }

  /** Puts the focus in the bar. */
  focus(options?: FocusOptions): void {
    this.$.input?.focus(options);
  }

  /** Selects all the text. */
  select(): void {
    this.$.input?.select();
  }

  /** Shows the suggestions, unless there are none or the bar is disabled or read-only. */
  showPicker(): void {
    this.open = this._hasList && this._isEditable;
  }

  connectedCallback(): void {
    super.connectedCallback();
    followPresses(this);
    this.#syncView();
  }

  disconnectedCallback(): void {
    super.disconnectedCallback();
    this.open = false;
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    super.formDisabledCallback(disabled);
    this.#syncView();
  }

  protected async getUpdateComplete(): Promise<boolean> {
    await this.#view?.shown;
    return super.getUpdateComplete();
  }

  protected get _text(): string {
    const key = keyOf(this.value);
    return this._chosen && keyOf(this._chosen.value) === key ? this._chosen.label : key;
  }

  protected get _hasList(): boolean {
    return !!this.source || this._suggestions.own.length > 0;
  }

  protected get _defaultMessages(): SearchMessages {
    return messages;
  }

  protected get _inputName(): string {
    return (
      this._aria.ariaLabel || this.label || this._labelText || this.placeholder || this._message('search')
    );
  }

  protected observerOpen(): void {
    this.#syncView();
  }

  protected observerReadonly(): void {
    this.#syncView();
  }

  protected observerValue(): void {
    if (this.#isTyping || !this.#view?.isOpen) return;
    this.#suggest(0);
  }

  protected observerItems(): void {
    this._suggestions.checkItems();
  }

  protected observerSource(): void {
    this._suggestions.changeSource();
    if (this.#view?.isOpen) this._suggestions.ask(0);
  }

  protected _formValue(): string {
    return keyOf(this.value);
  }

  protected _validate(): Invalidity | undefined {
    if (!this.required || this._formValue().trim()) return undefined;
    return { flags: { valueMissing: true }, message: this._message('required') };
  }

  protected _validityAnchor(): HTMLElement | undefined {
    return this.$.input;
  }

  protected _reset(): void {
    this._restore(this.getAttribute('value') ?? '');
  }

  protected _restore(state: string): void {
    this.open = false;
    this.#unedited = undefined;
    this.value = state;
  }

  protected _onInput(event: Event): void {
    const { input } = this.$;
    this.#isTyping = true;
    this.#edit(input.value, null);
    // An observer may have changed the text.
    if (input.value !== this._text && !(event as InputEvent).isComposing) input.value = this._text;
    if (this.#view?.isOpen) this.#suggest(this.debounce);
    else this.showPicker();
    this.#isTyping = false;
  }

  protected _onKeydown(event: KeyboardEvent): void {
    if (!isPlainKey(event) || !this._isEditable || !this._hasList) return;
    const { active } = this._list;
    if (event.key !== 'Enter' || !active) return this._list.onKeydown(event);
    event.preventDefault();
    this.#choose(active);
  }

  /** Browsers submit on keypress too: it is not sent for a prevented keydown, or during composition. */
  protected _onKeypress(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    this.#search();
  }

  /** Closes the suggestions first, then empties the bar. Only after that is the key an enclosing dialog's. */
  protected _onEscape(event: KeyboardEvent): void {
    if (this.open) this._closeView();
    else if (this._text && this._isEditable) this._clear();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  protected _onBarPress(event: Event): void {
    if (event.target === this.$.input || this.contains(event.target as Node)) return;
    event.preventDefault();
    if (!closest(event.target as Element, 'button')) this.focus();
  }

  protected _closeView(): void {
    // The button goes with the view, and would take the focus along.
    if (this.shadowRoot!.activeElement) this.focus();
    this.open = false;
  }

  protected _clear(): void {
    this.focus();
    this.#edit('', null);
    this._emitNative('input');
    this.#finishEdit();
    this.emit('search', { value: this.value, item: undefined });
  }

  #edit(value: unknown, label: string | null): void {
    this.#unedited ??= keyOf(this.value);
    batch(() => {
      this._chosen = label === null ? null : { label, value };
      this.value = value as string;
    });
  }

  #finishEdit(): void {
    const before = this.#unedited;
    this.#unedited = undefined;
    if (before !== undefined && before !== keyOf(this.value)) this._emitNative('change');
  }

  #choose({ item, label, value }: Option<Item>): void {
    this.open = false;
    // An id would mean nothing as the text of a search.
    const hasOwnValue = this.itemValue || (item as { value?: unknown }).value !== undefined;
    this.#edit(hasOwnValue ? value : label, label);
    this._emitNative('input');
    this.#search(item);
  }

  #search(item?: Item): void {
    this.open = false;
    this.#finishEdit();
    this.emit('search', { value: this.value, item });
    submitImplicitly(this);
  }

  #onLeave(): void {
    this.open = false;
    if (this.#unedited !== undefined) afterPress(() => (this._reportsErrors = true));
    this.#finishEdit();
  }

  #suggest(delay: number): void {
    this._list.restart(this._text);
    this._suggestions.ask(delay);
  }

  #syncView(): void {
    if (this.open && !this._isEditable) this.open = false;
    if (!this.$.view || Boolean(this.open) === Boolean(this.#view?.isOpen)) return;
    this.#view ??= new SearchView(this.$, () => (this.open = false));
    if (!this.open) {
      this._list.deactivate();
      this._suggestions.rest();
      this.#view.hide();
    } else if (this.isConnected) {
      this.#suggest(this.#isTyping ? this.debounce : 0);
      this.#view.show();
    }
  }
}
define(MdSearch);

declare global {
  interface HTMLElementTagNameMap {
    'md-search': MdSearch;
  }
}
