import { batch, define } from '../../core/index.js';
import { matches } from '../../core/support/dom.js';
import type { AutocompleteSource } from '../shared/choices/lookup.js';
import { OptionList, isPlainKey, listMessages, type ListMessages } from '../shared/choices/option-list.js';
import type { Option, OptionValue } from '../shared/choices/options.js';
import { Suggestions } from '../shared/choices/suggestions.js';
import { PopupField } from '../shared/fields/popup-field.js';
import { TextField, type InputAttributes } from '../shared/fields/text-field.js';
import { parseValues } from '../shared/forms/choices.js';
import type { FormValue, Invalidity } from '../shared/forms/form-control.js';
import { afterPress } from '../shared/forms/press.js';
import type { PopupOptions } from '../shared/popup.js';
import { onChipKeydown, stepOf, stopsOf, type Chip } from './chips.js';
import { Selection } from './selection.js';
import { styles, template } from './view.js';

/** Every text of `md-multi-select`. `remove`, `added` and `removed` may use `{label}`, the others `{count}`. */
export interface MultiSelectMessages extends ListMessages {
  open: string;
  required: string;
  remove: string;
  more: string;
  selected: string;
  added: string;
  removed: string;
}

const messages: MultiSelectMessages = {
  open: 'Show options',
  ...listMessages,
  failed: 'Failed to load options',
  results: 'Options: {count}',
  required: 'Choose at least one',
  remove: 'Remove {label}',
  more: '{count} more',
  selected: 'Selected: {count}',
  added: '{label} added',
  removed: '{label} removed',
};

/** Only the newest chips are built, so that thousands of values cost no more than these. */
const chipBatch = 50;

/**
 * A field in which the user chooses any number of `items`, or of what an async `source` answers. Typing filters
 * the list, and each choice is a chip.
 *
 * @slot leading-icon - An icon before the chips.
 * @slot trailing-icon - An icon before the arrow.
 * @fires {Event} change - The user added or removed a value.
 * @fires {Event} input - The user changed the text or the value.
 * @fires {CustomEvent<{ error: unknown, query: string }>} source-error - `source` threw or rejected.
 * @csspart field - The filled or outlined box.
 * @csspart input - The native input.
 * @csspart chip - A chosen value.
 * @csspart remove - The button of a chip.
 * @csspart more - The chip that stands for the oldest values, past 50.
 * @csspart toggle - The arrow that opens the list.
 * @csspart popup - The list's surface.
 * @csspart listbox - The scrolling list.
 * @csspart option - An option. It is also `active` or `selected`, when it is so.
 * @csspart match - The part of an option that matches the text.
 * @csspart message - The text for loading, no results or a failure.
 * @csspart retry - The button beside a failure.
 * @cssprop --md-multi-select-chip-color - The fill of a chip.
 * @cssprop --md-multi-select-chip-text-color - Its text and icon.
 * @cssprop --md-multi-select-chip-outline-color - Its outline.
 * @cssprop --md-multi-select-chip-shape - Its corner radius.
 * @cssprop --md-multi-select-container-color - The background of the list.
 * @cssprop --md-multi-select-container-shape - Its corner radius.
 * @cssprop [--md-multi-select-list-max-height=19.5rem] - The height at which it scrolls.
 */
export class MdMultiSelect<Item = unknown, Value = OptionValue> extends PopupField<
  MultiSelectMessages,
  { listbox: HTMLElement; chips: HTMLElement }
> {
  static is = 'md-multi-select';
  static template = template;
  static styles = [...TextField.styles, styles];
  static properties = {
    value: { reflect: false, converter: (text: string | null): unknown[] => parseValues(text ?? '') },
    source: { attribute: false },
  };

  /** The values of the chosen items. The attribute, a JSON array or a list with commas, is only its default. */
  value: Value[] | null = [];
  /** What to choose from: texts or objects. Beside a `source`, they give the labels of the first values. */
  items: Iterable<Item> | null = [];
  /** Answers each query with the items to show, in place of `items`. They are not filtered again. */
  source: AutocompleteSource<Item> | null = null;
  /** An item's label: a property, a dotted path or a function. By default `label`, `name`, `title` or `text`. */
  itemLabel: string | ((item: Item) => unknown) = '';
  /** An item's value, named in the same way. By default `value`, `id` or else the label. */
  itemValue: string | ((item: Item) => unknown) = '';
  /** Milliseconds of quiet before `source` is asked. */
  debounce = 0;
  /** The number of characters below which no option shows. */
  minChars = 0;

  protected _text = '';
  protected _chipLimit = chipBatch;
  protected _news = '';
  protected readonly _suggestions: Suggestions<Item> = new Suggestions<Item>(this);
  protected readonly _list: OptionList<Item> = new OptionList(this, this._suggestions, {
    multiple: true,
    isChosen: ({ key }) => this.#selection.has(key),
    choose: (option) => this.#toggle(option),
    message: (name, values) => this._message(name, values),
  });

  readonly #selection: Selection<Item> = new Selection(this, this._suggestions);
  /** Settles when the source has answered for the text that the user left. */
  #leaving?: Promise<boolean>;

  constructor() {
    super();
    this._input.addEventListener('keydown', (event) => this.#onKeydown(event as KeyboardEvent));
    this._input.addEventListener('blur', () => this.#onBlur());
    this.addEventListener('click', (event) => this.#onClick(event));
  }

  /** The items of the values, as far as they are known. */
  get selectedItems(): Item[] {
    return this.#selection.keys
      .flatMap((key) => this.#selection.optionFor(key) ?? [])
      .map(({ item }) => item);
  }

  protected get _defaultMessages(): MultiSelectMessages {
    return messages;
  }

  protected get _popupOptions(): PopupOptions {
    return { matchWidth: true };
  }

  protected get _chips(): Chip[] {
    const keys = this.#selection.keys.slice(this._hiddenCount);
    return keys.map((key) => Object.freeze({ key, label: this.#selection.labelFor(key) }));
  }

  protected get _hiddenCount(): number {
    return Math.max(0, this.#selection.keys.length - this._chipLimit);
  }

  protected get _moreText(): string {
    return this._message('more', { count: String(this._hiddenCount) });
  }

  protected get _summary(): string {
    return this._message('selected', { count: String(this.#selection.keys.length) });
  }

  protected get _shownError(): string {
    return this.#hasLeftText && this._suggestions.isLoading && !this.customError ? '' : super._shownError;
  }

  /** Text that waits for the source was meant for the value before this one. */
  protected observerValue(): void {
    if (this.#hasLeftText) this.#clearText();
  }

  protected observerItems(): void {
    this._suggestions.checkItems();
  }

  protected observerSource(): void {
    this._suggestions.changeSource();
    if (this.open && this._frame) this._suggestions.ask(0);
  }

  protected _removeText({ label }: Chip): string {
    return this._message('remove', { label });
  }

  protected _inputAttributes(): InputAttributes {
    return {
      ...super._inputAttributes(),
      ...this._list.inputAttributes,
      // The text only filters, so it may be empty in a field that is required.
      required: false,
      'aria-required': this.required && 'true',
      'aria-describedby': 'summary description',
      placeholder: !this.#selection.keys.length && this.placeholder,
    };
  }

  protected _frameProperties(): ReturnType<TextField['_frameProperties']> {
    return { ...super._frameProperties(), populated: this._text !== '' || this.#selection.keys.length > 0 };
  }

  protected _formValue(): FormValue {
    return this.#selection.formData;
  }

  protected _validate(): Invalidity | undefined {
    this._syncInput();
    const { isLoading, hasFailed } = this._suggestions;
    if (this.#hasLeftText && (isLoading || hasFailed)) {
      return { flags: { badInput: true }, message: this._message(isLoading ? 'loading' : 'failed') };
    }
    if (!this.required || this.#selection.keys.length) return undefined;
    return { flags: { valueMissing: true }, message: this._message('required') };
  }

  protected _catchUp(): Promise<boolean> | undefined {
    return this.#hasLeftText && this._suggestions.isLoading ? this.#leaving : undefined;
  }

  protected _restorableState(): string {
    return this.#selection.json;
  }

  protected _restore(state: string): void {
    this.#clearText();
    this.value = parseValues(state) as Value[];
  }

  protected _reset(): void {
    this._restore(this.getAttribute('value') ?? '');
  }

  protected _onTextInput(text: string): void {
    const wasOpen = this.open;
    batch(() => {
      this._text = text;
      this._list.restart(text);
    });
    this.open = true;
    if (wasOpen) this._suggestions.ask(this.debounce);
  }

  /** `change` is for the value, which the text is no part of. */
  protected _onTextCommit(): void {}

  protected _onOpen(): void {
    this._list.restart(this._text);
    this._suggestions.ask(this._text ? this.debounce : 0);
  }

  protected _onClose(): void {
    this._list.deactivate();
    this._suggestions.rest({ keepsAsking: this._text.trim() !== '' && this.isConnected });
  }

  protected _showMoreChips(): void {
    this._chipLimit += chipBatch;
    if (!this._hiddenCount) this.focus();
  }

  protected _onChipKeydown(event: KeyboardEvent): void {
    onChipKeydown(event, this.#stops);
  }

  protected _removeChip({ key }: Chip): void {
    const stops = this.#stops;
    const index = stops.indexOf(this.shadowRoot!.activeElement as HTMLElement);
    if (index >= 0) stops[index + 1]?.focus();
    this.#remove(key);
  }

  get #stops(): HTMLElement[] {
    return stopsOf(this.$.chips, this._input);
  }

  get #hasLeftText(): boolean {
    return !this._focused && this._text.trim() !== '';
  }

  /** With chips in it, little of the box is the input. */
  #onClick(event: Event): void {
    const path = event.composedPath();
    const isButton = (node: EventTarget): boolean =>
      node instanceof Element && matches(node, 'button, a, .side');
    if (path.includes(this._frame!) && !path.some(isButton)) this.showPicker();
  }

  #onKeydown(event: KeyboardEvent): void {
    if (!isPlainKey(event) || !this._isEditable) return;
    const { key } = event;
    const { active } = this._list;
    const text = this._text;
    if (active && (key === 'Enter' || (key === ' ' && !text))) this.#toggle(active);
    else if (key === 'Enter' && text.trim()) void this.#whenAnswered(() => this.#addTyped({ orOnly: true }));
    else if (key === 'Escape' && text) this.#clearText();
    else if (key === 'Backspace' && !text && !event.repeat) this.#remove(this.#selection.keys.at(-1));
    else if (stepOf(event) < 0 && this._input.selectionEnd === 0 && !text) this.#stops.at(-2)?.focus();
    else {
      if (key === 'Enter') this.open = false;
      return this._list.onKeydown(event);
    }
    event.preventDefault();
  }

  #onBlur(): void {
    this.open = false;
    // The user has only turned to another window.
    if (this.shadowRoot!.activeElement === this._input || !this._text) return;
    this.#leaving = this.#whenAnswered(() => {
      if (this._focused || this._suggestions.hasFailed) return;
      // A new chip may make the box taller.
      afterPress(() => {
        this.#addTyped({ orOnly: false });
        this.#clearText();
      });
    });
  }

  /** Acts once the options for the text are known, unless the user has typed on by then. */
  #whenAnswered(action: () => void): Promise<boolean> | undefined {
    const text = this._text;
    const answer = this._suggestions.lookUp(text);
    if (!answer) action();
    return answer?.then(() => {
      const isCurrent = this._text === text && this.isConnected;
      if (isCurrent) action();
      return isCurrent;
    });
  }

  /** Adds the item whose whole label was typed or, with `orOnly`, the only one that matches. */
  #addTyped({ orOnly }: { orOnly: boolean }): void {
    const named = this._suggestions.named(this._text);
    const [option, rival] = named.length || !orOnly ? named : this._suggestions.matches;
    if (!option || option.disabled || rival) return;
    if (!this.#selection.has(option.key)) this.#toggle(option);
    else this.#clearText();
  }

  #toggle(option: Option<Item>): void {
    this._endComposition();
    this.#clearText();
    if (this.#selection.has(option.key)) this.#remove(option.key);
    else this.#commit(this.#selection.with(option), this._message('added', { label: option.label }));
  }

  #remove(key: string | undefined): void {
    if (key === undefined) return;
    const news = this._message('removed', { label: this.#selection.labelFor(key) });
    this.#commit(this.#selection.without(key), news);
  }

  #commit(value: unknown[], news: string): void {
    const before = this.#selection.json;
    this.value = value as Value[];
    // An observer may have refused it.
    if (this.#selection.json === before) return;
    this._news = news;
    this._reportsErrors = true;
    this._emitNative('input', 'change');
  }

  #clearText(): void {
    if (!this._text) return;
    this._text = '';
    this._list.restart('');
    if (this.open) this._suggestions.ask(0);
  }
}
define(MdMultiSelect);

declare global {
  interface HTMLElementTagNameMap {
    'md-multi-select': MdMultiSelect;
  }
}
