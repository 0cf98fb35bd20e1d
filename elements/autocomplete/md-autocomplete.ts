import { batch, computed, define, markRaw } from '../../core/index.js';
import { Combobox } from '../shared/choices/combobox.js';
import { Lookup, type AutocompleteSource } from '../shared/choices/lookup.js';
import { filterOptions, foldQuery, toOption, type Option } from '../shared/choices/options.js';
import { autocompleteTemplate } from '../shared/choices/combobox-view.js';
import type { Invalidity } from '../shared/forms/form-control.js';

export type { AutocompleteSource };

/** Every text of `md-autocomplete`. `results` may use `{count}`. */
export interface AutocompleteMessages {
  open: string;
  loading: string;
  noResults: string;
  failed: string;
  results: string;
  required: string;
  noMatch: string;
}

const messages: AutocompleteMessages = {
  open: 'Show suggestions',
  loading: 'Loading…',
  noResults: 'No results',
  failed: 'Failed to load suggestions',
  results: 'Suggestions: {count}',
  required: 'Enter a value',
  noMatch: 'Choose one of the suggestions',
};

/**
 * A text field that suggests `items`, or what an async `source` answers. Matching ignores case and accents.
 *
 * @attr {string} value - The chosen item's value, or else the typed text. The attribute is what a form reset goes back to.
 * @slot leading-icon - An icon before the text.
 * @slot trailing-icon - An icon before the arrow.
 * @fires {Event} change - The user chose an item, or finished typing another value.
 * @fires {Event} input - The user changed the text or the value.
 * @fires {CustomEvent<{ value: string }>} value-changed - `value` changed, by the user or by code.
 * @fires {CustomEvent<{ item: unknown, value: string }>} item-selected - The user chose an item.
 * @fires {CustomEvent<{ error: unknown, query: string }>} source-error - `source` threw or rejected.
 * @csspart field - The filled or outlined box.
 * @csspart input - The native input.
 * @csspart toggle - The arrow that opens the list.
 * @csspart popup - The list's surface.
 * @csspart listbox - The scrolling list.
 * @csspart option - A suggestion. It is also `active` or `selected`, when it is so.
 * @csspart match - The part of a suggestion that matches the text.
 * @csspart message - The text for loading, no results or a failure.
 * @cssprop --md-autocomplete-container-color - The background of the list.
 * @cssprop --md-autocomplete-container-shape - Its corner radius.
 * @cssprop --md-autocomplete-list-max-height - The height at which it scrolls.
 * @cssprop --md-autocomplete-selected-color - The background of the chosen item.
 * @cssprop --md-autocomplete-selected-text-color - The text of the chosen item.
 */
export class MdAutocomplete<Item = unknown> extends Combobox<Item, AutocompleteMessages> {
  static is = 'md-autocomplete';
  static template = autocompleteTemplate;
  static properties = { source: { attribute: false } };

  /** What to suggest: texts or objects. Beside a `source`, they give the label of the first `value`. */
  items: Iterable<Item> | null = [];
  /** Answers each query with the items to show, in place of `items`. They are not filtered again. */
  source: AutocompleteSource<Item> | null = null;
  /** An item's label: a property, a dotted path or a function. By default `label`, `name`, `title` or `text`. */
  itemLabel: string | ((item: Item) => unknown) = '';
  /** An item's value, named in the same way. By default `value`, `id` or else the label. */
  itemValue: string | ((item: Item) => unknown) = '';
  /** Only an item is a valid value. Other text is kept, and shown as an error. */
  strict = false;
  /** Milliseconds of quiet before `source` is asked. */
  debounce = 0;
  /** The number of characters below which nothing is suggested. */
  minChars = 0;

  /** Remembered, since a source's next answer may not hold it. */
  protected _chosen: Option<Item> | null = null;

  /** Outlives the list, since it may yet name the text that the user is about to leave. */
  #lastAnswer: Option<Item>[] = [];
  readonly #lookup = new Lookup<Item>((error, query) => this.emit('source-error', { error, query }));
  readonly #ownOptions = computed(() => this.#toOptions(isList(this.items) ? this.items : []));
  readonly #matches = computed(() => {
    if (this.#isTooShort) return [];
    return this.source
      ? this.#toOptions(this.#lookup.state.items)
      : filterOptions(this.#ownOptions.value, this._query);
  });

  constructor() {
    super();
    this._input.addEventListener('click', () => {
      if (!this.source) this.showPicker();
    });
  }

  /** The item whose value is `value`, if there is one. */
  get selectedItem(): Item | undefined {
    return this._draft === null ? this.#optionFor(this._valueText)?.item : undefined;
  }

  protected get _defaultMessages(): AutocompleteMessages {
    return messages;
  }

  protected get _matches(): Option<Item>[] {
    return this.open ? this.#matches.value : [];
  }

  protected get _obviousOption(): Option<Item> | undefined {
    if (this._draft === null) return undefined;
    const only = this.strict && !this._isLoading && this._matches.length === 1 ? this._matches[0] : undefined;
    return this.#optionNamed(this._draft) ?? (only?.disabled ? undefined : only);
  }

  protected get _isLoading(): boolean {
    return this.#lookup.state.status === 'loading';
  }

  protected get _hasFailed(): boolean {
    return this.#lookup.state.status === 'failed';
  }

  /** What shows in place of an empty list. */
  protected get _notice(): string {
    if (!this.open || this.#isTooShort || this._matches.length) return '';
    if (this._isLoading) return this._message('loading');
    return this._message(this._hasFailed ? 'failed' : 'noResults');
  }

  protected get _announcement(): string {
    if (!this._isExpanded || this._isLoading) return this._notice;
    return this._message('results', { count: String(this._matches.length) });
  }

  protected observerItems(): void {
    if (this.items != null && !isList(this.items)) {
      this._report(`items "${String(this.items)}" is not a list. Give an array of texts or objects.`);
    }
  }

  protected observerSource(): void {
    if (this.source != null && typeof this.source !== 'function') {
      this._report(`source "${String(this.source)}" is not a function. Give (query) => items, or use items.`);
    }
    this.#lookup.clear();
    if (this.open && this._frame) this.#ask(0);
  }

  protected _display(value: string): string {
    return this.#optionFor(value)?.label ?? value;
  }

  protected _formValue(): string {
    const [draft, value] = [this._draft, this._valueText];
    return this.strict && draft !== null ? String(this.#optionNamed(draft)?.value ?? '') : value;
  }

  protected _validate(): Invalidity | undefined {
    this._syncInput();
    if (this._formValue().trim() !== '') return undefined;
    if (this._draft?.trim()) return { flags: { badInput: true }, message: this._message('noMatch') };
    return this.required ? { flags: { valueMissing: true }, message: this._message('required') } : undefined;
  }

  protected _onTextInput(text: string): void {
    const wasOpen = this.open;
    batch(() => {
      super._onTextInput(text);
      this._restartList(text);
      if (!this.strict) this._writeValue(text);
    });
    // An observer may have changed the text.
    if (this._text !== text) this._restartList(this._text);
    this.open = !this.source || this._text.trim() !== '';
    if (wasOpen && this.open) this.#ask(this.debounce);
  }

  protected _commitText(text: string): void {
    const option = this.#optionNamed(text);
    if (option) this.#take(option);
    else if (!text.trim()) this._commit('');
    else if (this.strict) this._commit('', text);
    else this._commit(text);
  }

  protected _choose(option: Option<Item>): void {
    if (option.disabled) return;
    if (this._isComposing) {
      // The box cannot be written to until the composition ends, which only losing the focus does.
      this._isTyping = false;
      this._input.blur();
      this.focus();
    }
    this.open = false;
    this.#take(option);
  }

  protected _onOpen(): void {
    this._restartList(this._draft ?? (this.source ? this._text : ''));
    this.#ask(this._isTyping ? this.debounce : 0);
  }

  protected _onClose(): void {
    this._active = null;
    this.#lastAnswer = this.source ? this.#matches.value : [];
    this.#lookup.clear();
  }

  get #isTooShort(): boolean {
    return this._query.trim().length < this.minChars;
  }

  #ask(delay: number): void {
    const { source } = this;
    if (!source || this.#isTooShort) return this.#lookup.clear();
    const checked: AutocompleteSource<Item> = async (query, options) => {
      const answer = await source(query, options);
      if (isList(answer)) return answer;
      const problem = `source answered "${String(answer)}" for "${query}". Return an array of items.`;
      if (!options.signal.aborted) this._report(problem);
      throw new TypeError(problem);
    };
    this.#lookup.ask(checked, this._query.trim(), delay);
  }

  #take(option: Option<Item>): void {
    this._chosen = markRaw(option);
    this._commit(option.value);
    const { item, value } = option;
    if (this._valueText === String(value)) this.emit('item-selected', { item, value });
  }

  #toOptions(items: Iterable<Item>): Option<Item>[] {
    const present = [...items].filter((item) => item != null);
    const options = present.flatMap((item) => toOption(item, this.itemLabel, this.itemValue) ?? []);
    if (options.length < present.length) {
      const name = String(this.itemLabel || 'label');
      this._report(`an item has no "${name}". Set item-label to the property that holds its text.`);
    }
    return options;
  }

  #optionFor(value: string): Option<Item> | undefined {
    if (!value) return undefined;
    const hasValue = (option: Option<Item> | null): boolean => !!option && String(option.value) === value;
    const chosen = hasValue(this._chosen) ? this._chosen! : undefined;
    const own = this.#ownOptions.value.filter(hasValue);
    return own.find(({ item }) => item === chosen?.item) ?? (this.source ? chosen : undefined) ?? own[0];
  }

  /** The option with this label, unless several share it. An exact spelling beats a loose one. */
  #optionNamed(text: string): Option<Item> | undefined {
    const folded = foldQuery(text);
    const answer = this.#matches.value;
    const known = this.source ? (answer.length ? answer : this.#lastAnswer) : this.#ownOptions.value;
    const loose = known.filter((option) => option.folded === folded && !option.disabled);
    const exact = loose.filter(({ label }) => label === text.trim());
    const found = exact.length ? exact : loose;
    if (found.length && found.every(({ value }) => value === found[0].value)) return found[0];
    return this._chosen?.label === text.trim() && (this.source || found.length) ? this._chosen : undefined;
  }
}
define(MdAutocomplete);

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

declare global {
  interface HTMLElementTagNameMap {
    'md-autocomplete': MdAutocomplete;
  }
}
