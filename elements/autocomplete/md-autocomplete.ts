import { batch, computed, define, reactive, toRaw, watch } from '../../core/index.js';
import { comboboxTemplate } from '../shared/choices/combobox-view.js';
import type { AutocompleteSource } from '../shared/choices/lookup.js';
import { OptionList, isPlainKey, listMessages, type ListMessages } from '../shared/choices/option-list.js';
import { toOption, valueOf, type Option, type OptionValue } from '../shared/choices/options.js';
import { Suggestions } from '../shared/choices/suggestions.js';
import { DraftField, type FieldValue } from '../shared/fields/draft-field.js';
import { TextField, type InputAttributes } from '../shared/fields/text-field.js';
import type { Invalidity } from '../shared/forms/form-control.js';
import type { PopupOptions } from '../shared/popup.js';
import { styles } from './styles.js';

export type { AutocompleteSource, OptionValue };

/** Every text of `md-autocomplete`. `results` may use `{count}`. */
export interface AutocompleteMessages extends Omit<ListMessages, 'retry'> {
  open: string;
  retry?: string;
  required: string;
  noMatch: string;
}

const messages: Required<AutocompleteMessages> = {
  open: 'Show suggestions',
  ...listMessages,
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
 * @fires {CustomEvent<{ item: Item, value: OptionValue }>} item-selected - The user chose an item.
 * @fires {CustomEvent<{ error: unknown, query: string }>} source-error - `source` threw or rejected.
 * @csspart field - The filled or outlined box.
 * @csspart input - The native input.
 * @csspart toggle - The arrow that opens the list.
 * @csspart popup - The list's surface.
 * @csspart listbox - The scrolling list.
 * @csspart option - A suggestion. It is also `active` or `selected`, when it is so.
 * @csspart match - The part of a suggestion that matches the text.
 * @csspart message - The text for loading, no results or a failure.
 * @csspart retry - The button beside a failure.
 * @cssprop --md-autocomplete-container-color - The background of the list.
 * @cssprop --md-autocomplete-container-shape - Its corner radius.
 * @cssprop --md-autocomplete-list-max-height - The height at which it scrolls.
 * @cssprop --md-autocomplete-selected-color - The background of the chosen item.
 * @cssprop --md-autocomplete-selected-text-color - The text of the chosen item.
 */
export class MdAutocomplete<Item = unknown> extends DraftField<
  Required<AutocompleteMessages>,
  { listbox: HTMLElement }
> {
  static is = 'md-autocomplete';
  static template = comboboxTemplate();
  static styles = [...TextField.styles, styles];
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

  protected readonly _suggestions: Suggestions<Item> = new Suggestions<Item>(this);
  protected readonly _list: OptionList<Item> = new OptionList(this, this._suggestions, {
    isChosen: ({ key }) => this._draft === null && key === this._valueText,
    choose: (option) => this.#choose(option),
    message: (name, values) => this._message(name, values),
  });

  /** An item such as "None". It is sought without making every option, since most fields start empty. */
  readonly #emptyOption = computed(() => {
    const { items, itemLabel, itemValue } = this;
    if (!Array.isArray(items) || !items[Symbol.iterator]) return undefined;
    // Reading the iterator follows all of the array, so its items can be read raw, which is faster.
    const item = toRaw(items as Item[]).find((item) => {
      const value = item == null ? undefined : valueOf(item, itemValue);
      return value === '' || value === null;
    });
    return item === undefined ? undefined : toOption(reactive(item), itemLabel, itemValue);
  });

  #stopWatching?: () => void;

  constructor() {
    super();
    this._input.addEventListener('keydown', (event) => this.#onKeydown(event as KeyboardEvent));
    this._input.addEventListener('blur', () => (this.open = false));
    this._input.addEventListener('click', () => {
      if (!this.source) this.showPicker();
    });
  }

  /** The item whose value is `value`, if there is one. */
  get selectedItem(): Item | undefined {
    return this._draft === null ? this.#optionFor(this._valueText)?.item : undefined;
  }

  connectedCallback(): void {
    super.connectedCallback();
    this.#stopWatching?.();
    // Items, or a source's answer, may come after the user has left the text that names one of them.
    this.#stopWatching = watch(
      () => (this.strict && this._draft && !this._isTyping ? this.#optionNamed(this._draft) : undefined),
      (option) => option && this.#take(option),
      { immediate: true },
    );
  }

  disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatching?.();
    this._suggestions.rest();
  }

  protected get _defaultMessages(): Required<AutocompleteMessages> {
    return messages;
  }

  protected get _popupOptions(): PopupOptions {
    return { matchWidth: true };
  }

  protected get _text(): string {
    return this._draft ?? this._display(this._valueText);
  }

  protected get _draftValue(): FieldValue {
    const option = this.#optionNamed(this._draft!);
    return option ? option.value : this.strict ? '' : this._valueText;
  }

  /** Text that names no item is not yet wrong while the source has still to answer. */
  protected get _shownError(): string {
    return this.#isAwaitingAnswer && !this.customError ? '' : super._shownError;
  }

  protected observerItems(): void {
    this._suggestions.checkItems();
  }

  protected observerSource(): void {
    this._suggestions.changeSource();
    if (this.open && this._frame) this._suggestions.ask(0);
  }

  protected _inputAttributes(): InputAttributes {
    return { ...super._inputAttributes(), ...this._list.inputAttributes };
  }

  protected _display(value: string): string {
    return this.#optionFor(value)?.label ?? value;
  }

  protected _formValue(): string {
    return this._draft === null ? this._valueText : String(this._draftValue ?? '');
  }

  protected _validate(): Invalidity | undefined {
    this._syncInput();
    if (this._formValue().trim() !== '') return undefined;
    if (this._draft?.trim() && !this.#optionNamed(this._draft)) {
      const { isLoading, hasFailed } = this._suggestions;
      const message = this._message(isLoading ? 'loading' : hasFailed ? 'failed' : 'noMatch');
      return { flags: { badInput: true }, message };
    }
    return this.required ? { flags: { valueMissing: true }, message: this._message('required') } : undefined;
  }

  protected _catchUp(): Promise<boolean> | undefined {
    void super._catchUp();
    if (!this.#isUnnamed) return undefined;
    const text = this._draft!;
    const isUntouched = (): boolean =>
      this._draft === null ? this.#optionNamed(text)?.key === this._valueText : this._draft === text;
    return this._suggestions.lookUp(text)?.then(() => this.isConnected && isUntouched());
  }

  protected _onTextInput(text: string): void {
    const wasOpen = this.open;
    batch(() => {
      super._onTextInput(text);
      this._list.restart(text);
      if (!this.strict) this._writeValue(text);
    });
    // An observer may have changed the text.
    if (this._text !== text) this._list.restart(this._text);
    this.open = !this.source || this._text.trim() !== '';
    if (wasOpen && this.open) this._suggestions.ask(this.debounce);
  }

  protected _commitText(text: string): void {
    const option = this.#optionNamed(text);
    if (option) this.#take(option);
    else if (!text.trim()) this._commit('');
    else if (!this.strict) this._commit(text);
    else this.#keepUnnamed(text);
  }

  protected _onOpen(): void {
    this._list.restart(this._draft ?? (this.source ? this._text : ''));
    this._suggestions.ask(this._isTyping ? this.debounce : 0);
  }

  protected _onOpened(): void {
    this._list.revealChosen();
  }

  protected _onClose(): void {
    this._list.deactivate();
    this._suggestions.rest({ keepsAsking: this.#isUnnamed });
  }

  /** Whether the box holds text that has to name an item, and names none so far. */
  get #isUnnamed(): boolean {
    return this.strict && !!this._draft?.trim() && !this.#optionNamed(this._draft);
  }

  get #isAwaitingAnswer(): boolean {
    return this._suggestions.isLoading && this.#isUnnamed;
  }

  /** What Enter chooses while no option is active. */
  get #obviousOption(): Option<Item> | undefined {
    if (this._draft === null) return undefined;
    const { matches, isLoading } = this._list;
    const only = this.strict && !isLoading && matches.length === 1 ? matches[0] : undefined;
    return this.#optionNamed(this._draft) ?? (only?.disabled ? undefined : only);
  }

  /** The edit is not over, and fires no `change`, until the source has answered for the text. */
  #keepUnnamed(text: string): void {
    const answer = this._suggestions.lookUp(text);
    if (!answer) return this._commit('', text);
    batch(() => {
      this._isTyping = false;
      this._writeValue('');
    });
    void answer.then(() => {
      if (this._draft === text && !this._isTyping) this._commit('', text);
    });
  }

  #onKeydown(event: KeyboardEvent): void {
    if (!isPlainKey(event) || !this._isEditable) return;
    const { active } = this._list;
    if (event.key === 'Enter' && this.open) {
      const option = active ?? this.#obviousOption;
      if (option) event.preventDefault();
      if (option) this.#choose(option);
      else this.open = false;
    } else if (event.key === 'Tab' && active) this.#choose(active);
    else this._list.onKeydown(event);
  }

  #choose(option: Option<Item>): void {
    if (this._isComposing) this._isTyping = false;
    this._endComposition();
    this.open = false;
    this.#take(option);
    this._suggestions.rest();
  }

  #take(option: Option<Item>): void {
    this._chosen = option;
    this._commit(option.value);
    const { item, value, key } = option;
    if (this._valueText === key) this.emit('item-selected', { item, value });
  }

  #optionFor(key: string): Option<Item> | undefined {
    const chosen = this._chosen?.key === key ? this._chosen : undefined;
    if (!key) return this.#emptyOption.value ?? (this.source ? chosen : undefined);
    const own = this._suggestions.own.filter((option) => option.key === key);
    return own.find(({ item }) => item === chosen?.item) ?? (this.source ? chosen : undefined) ?? own[0];
  }

  /** The option with this label, unless several share it. */
  #optionNamed(text: string): Option<Item> | undefined {
    const found = this._suggestions.named(text);
    if (found.length && found.every(({ key }) => key === found[0].key)) return found[0];
    return this._chosen?.label === text.trim() && (this.source || found.length) ? this._chosen : undefined;
  }
}
define(MdAutocomplete);

declare global {
  interface HTMLElementTagNameMap {
    'md-autocomplete': MdAutocomplete;
  }
}
