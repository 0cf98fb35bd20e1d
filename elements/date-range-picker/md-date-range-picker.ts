import { batch, define, html } from '../../core/index.js';
import { closest } from '../../core/support/dom.js';
import type { Invalidity } from '../shared/forms/form-control.js';
import { CalendarField } from '../shared/pickers/calendar/calendar-field.js';
import { calendarMessages, type CalendarMessages } from '../shared/pickers/calendar/messages.js';
import { calendarTemplate, cancelButton, clearButton } from '../shared/pickers/calendar/template.js';
import { parseRange } from '../shared/pickers/dates/parse-range.js';
import type { Reading } from '../shared/pickers/picker-field.js';
import { pickerTemplate } from '../shared/pickers/picker-template.js';
import { rangeStyles } from './styles.js';

/** Every text of `md-date-range-picker`. A `{placeholder}` of the English text can be used in its replacement. */
export interface DateRangePickerMessages extends CalendarMessages {
  chooseStart: string;
  chooseEnd: string;
  noStart: string;
  noEnd: string;
  endBeforeStart: string;
}

const messages: DateRangePickerMessages = {
  ...calendarMessages,
  open: 'Choose dates',
  required: 'Enter a start and an end date',
  unreadable: 'Enter two dates as {pattern}',
  chooseStart: 'Choose the start date',
  chooseEnd: 'Choose the end date',
  noStart: 'Enter the start date too',
  noEnd: 'Enter the end date too',
  endBeforeStart: 'The end date is before the start date',
};

const icon = html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
  <rect x="4" y="5" width="16" height="16" rx="1" />
  <path d="M4 9.5h16M7.5 2v3M16.5 2v3M7 14h2M11 14h2M15 14h2" />
</svg>`;

const actions = html`
  <div class="step" role="status">[[_message(_anchor ? 'chooseEnd' : 'chooseStart')]]</div>
  ${clearButton}${cancelButton}
`;

function join(start: unknown, end: unknown): string {
  return start || end ? `${start ?? ''}/${end ?? ''}` : '';
}

function split(value: string): [string, string] {
  const [start = '', end = ''] = value.split('/');
  return [start, end];
}

/**
 * A text field for a first and a last day, with one calendar that shows the span between them.
 *
 * @attr {string} value - Both days as `YYYY-MM-DD/YYYY-MM-DD`, or empty. It is what the form submits.
 * @slot leading-icon - An icon before the text.
 * @slot trailing-icon - An icon before the calendar button.
 * @fires {Event} change - The user picked a range, or finished typing another.
 * @fires {Event} input - The user changed the text or the value.
 * @fires {CustomEvent<{ value: string }>} start-changed - `start` changed, by the user or by code.
 * @fires {CustomEvent<{ value: string }>} end-changed - `end` changed, by the user or by code.
 * @fires {CustomEvent<{ value: string }>} value-changed - `value` changed, by the user or by code.
 * @csspart field - The filled or outlined box.
 * @csspart input - The native input.
 * @csspart toggle - The button that opens the calendar.
 * @csspart popup - The calendar's surface.
 * @csspart heading - The label and the chosen days, at the top of a modal calendar.
 * @csspart header - The month's name and the arrows.
 * @csspart weekday - A column heading.
 * @csspart day - A day. It is also `selected`, `range-start`, `range-end`, `in-range`, `today` or `disabled`, when it is so.
 * @csspart option - A year or a month in the list.
 * @csspart actions - The row of buttons.
 * @cssprop --md-picker-container-color - The background of the pop-up.
 * @cssprop --md-picker-container-shape - Its corner radius.
 * @cssprop --md-picker-selected-color - The background of the first and the last day.
 * @cssprop --md-picker-selected-text-color - Their text.
 * @cssprop --md-date-range-picker-range-color - The band between them.
 */
export class MdDateRangePicker extends CalendarField<DateRangePickerMessages> {
  static is = 'md-date-range-picker';
  static template = pickerTemplate(icon, calendarTemplate, actions);
  static styles = [...CalendarField.styles, rangeStyles];
  static properties = { start: { reflect: false }, end: { reflect: false } };

  /** The first day as `YYYY-MM-DD`, or empty. The attribute is what a form reset goes back to. */
  start = '';
  /** The last day as `YYYY-MM-DD`, or empty. The attribute is what a form reset goes back to. */
  end = '';

  /** The day picked first, while the calendar waits for the other. */
  protected _anchor = '';
  protected _hovered = '';

  /** `start` and `end` as they were last given to `value` or taken from it. */
  #ends: unknown[] = ['', ''];

  constructor() {
    super();
    this.addEventListener('pointermove', (event) => this.#followPointer(event));
    this.addEventListener('keydown', () => (this._hovered = ''));
  }

  protected get _picksRange(): boolean {
    return true;
  }

  protected get _span(): [string, string] {
    if (!this._anchor) return split(this._valueText);
    return [this._anchor, this._hovered || this._cursor].sort() as [string, string];
  }

  /** Never empty, or the first pick would move the days under the user's finger. */
  protected get _headline(): string {
    const [start, end] = this._anchor ? [this._anchor, ''] : split(this._valueText);
    return start && start <= end ? this._spell(start, end) : `${start && this._spell(start)} –`;
  }

  protected get _defaultMessages(): DateRangePickerMessages {
    return messages;
  }

  protected get _hint(): string {
    return `${super._hint} – ${super._hint}`;
  }

  protected observerStart(): void {
    this.#takeEnds();
  }

  protected observerEnd(): void {
    this.#takeEnds();
  }

  protected observerValue(): void {
    // Ends that the page has just given come first, and faulty ones stay as they were given.
    this.#takeEnds();
    const ends = join(this.start, this.end);
    if (ends === this._valueText || (ends && ends === this._refusedValue)) return;
    const [start, end] = (this.#ends = split(this._valueText));
    batch(() => Object.assign(this, { start, end }));
  }

  protected _accept(value: string | number): string | undefined {
    const text = String(value);
    const isOwn = text === join(this.start, this.end);
    const days = isOwn ? [this.start, this.end] : text.split('/');
    const isRight = isOwn
      ? days.every((day, index) => !day || this._check(index ? 'end' : 'start', day))
      : days.length === 2 && days.some(Boolean) && days.every((day) => !day || this._normalize(day));
    if (!isRight && !isOwn)
      this._report(
        `cannot read value "${text}". Give two dates as "2025-03-01/2025-03-31", or set start and end.`,
      );
    this._refusedValue = isRight ? null : text;
    return isRight ? text : undefined;
  }

  /** Messages quote single days too. */
  protected _display(value: string): string {
    const days = value.split('/').map((day) => day && super._display(day));
    return days.join(' – ').trim();
  }

  protected _read(text: string): Reading {
    const reading = parseRange(text, this._dateContext);
    return 'problem' in reading
      ? { message: this._explain(reading) }
      : { value: join(reading.start, reading.end) };
  }

  protected _checkRange(value: string): Invalidity | undefined {
    const [start, end] = split(value);
    if (!start || !end)
      return { flags: { valueMissing: true }, message: this._message(start ? 'noEnd' : 'noStart') };
    if (end < start) return { flags: { rangeUnderflow: true }, message: this._message('endBeforeStart') };
    return super._checkRange(start) ?? super._checkRange(end);
  }

  protected _pick(date: string): void {
    if (!this._anchor) {
      batch(() => Object.assign(this, { _anchor: date, _hovered: '' }));
      this._focusInPopup();
    } else this._choose([this._anchor, date].sort().join('/'));
  }

  protected _onClose(): void {
    super._onClose();
    this._anchor = '';
  }

  protected _reset(): void {
    const ends = join(this.getAttribute('start'), this.getAttribute('end'));
    this._restore(ends || (this.getAttribute('value') ?? ''));
  }

  #takeEnds(): void {
    const { start, end } = this;
    if (start === this.#ends[0] && end === this.#ends[1]) return;
    this.#ends = [start, end];
    this._restore(join(start, end));
  }

  /** Shows the span that a click would give. */
  #followPointer(event: PointerEvent): void {
    if (!this._anchor || event.pointerType === 'touch') return;
    const cell = closest(event.composedPath()[0] as Element, '[data-date]:not([aria-disabled])');
    this._hovered = cell?.getAttribute('data-date') ?? '';
  }
}
define(MdDateRangePicker);

declare global {
  interface HTMLElementTagNameMap {
    'md-date-range-picker': MdDateRangePicker;
  }
}
