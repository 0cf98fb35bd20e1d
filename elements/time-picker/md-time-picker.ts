import { define, html } from '../../core/index.js';
import type { Invalidity } from '../shared/forms/form-control.js';
import { Clock } from './clock.js';
import { clockActions, clockTemplate } from './clock-view.js';
import { clockStyles } from './styles.js';
import { formatTime, isoTime, parseIsoTime, parseTime } from './parse-time.js';
import { PickerField, type PickerMessages, type Reading } from '../shared/pickers/picker-field.js';
import { pickerTemplate } from '../shared/pickers/picker-template.js';
import type { Unreadable } from '../shared/pickers/timestamps.js';
import { timeLocale } from '../shared/pickers/times/time-locale.js';

/** Every text of `md-time-picker`. A `{placeholder}` of the English text can be used in its replacement. */
export interface TimePickerMessages extends PickerMessages {
  hour: string;
  minute: string;
  period: string;
  ok: string;
  outsideRange: string;
  noSuchHour: string;
  noSuchMinute: string;
  shortMinute: string;
  wrongPeriod: string;
}

const messages: TimePickerMessages = {
  open: 'Choose time',
  hour: 'Hour',
  minute: 'Minute',
  period: 'AM or PM',
  cancel: 'Cancel',
  ok: 'OK',
  required: 'Enter a time',
  tooEarly: 'Enter {min} or later',
  tooLate: 'Enter {max} or earlier',
  outsideRange: 'Enter a time from {min} to {max}',
  unreadable: 'Enter a time such as {example}',
  unknownWord: '“{word}” is not part of a time. Enter one such as {example}',
  range: 'Enter one time, not a range',
  noSuchHour: 'Hours go from 0 to 23',
  noSuchMinute: 'Minutes go from 00 to 59',
  shortMinute: 'Enter the minutes with two digits',
  wrongPeriod: 'That hour does not go with that part of the day',
};

const hourCycles = new Map([
  ...['12', 'h11', 'h12'].map((name) => [name, true] as const),
  ...['24', 'h23', 'h24'].map((name) => [name, false] as const),
]);

const icon = html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
  <circle cx="12" cy="12" r="9" />
  <path d="M12 7v5.4l4 3.6" />
</svg>`;

/**
 * A text field with a clock dial. It reads times as people type them: `9`, `930`, `9:30 pm`.
 *
 * @attr {string} value - The time as `HH:mm`, or empty. The attribute is what a form reset goes back to.
 * @slot leading-icon - An icon before the text.
 * @slot trailing-icon - An icon before the clock button.
 * @fires {Event} change - The user picked a time, or finished typing another.
 * @fires {Event} input - The user changed the text or the value.
 * @fires {CustomEvent<{ value: string }>} value-changed - `value` changed, by the user or by code.
 * @csspart field - The filled or outlined box.
 * @csspart input - The native input.
 * @csspart toggle - The button that opens the clock.
 * @csspart popup - The clock's surface.
 * @csspart heading - The label, at the top of a modal clock.
 * @csspart header - The row above the dial.
 * @csspart hour - The box with the hour.
 * @csspart minute - The box with the minute.
 * @csspart period - AM or PM.
 * @csspart dial - The dial.
 * @csspart mark - A number on the dial.
 * @csspart actions - The row of buttons.
 * @cssprop --md-picker-container-color - The background of the pop-up.
 * @cssprop --md-picker-container-shape - Its corner radius.
 * @cssprop --md-picker-selected-color - The hand, and the background of the chosen number.
 * @cssprop --md-picker-selected-text-color - The text of the chosen number.
 * @cssprop --md-time-picker-dial-color - The background of the dial.
 */
export class MdTimePicker extends PickerField<TimePickerMessages> {
  static is = 'md-time-picker';
  static template = pickerTemplate(icon, clockTemplate, clockActions);
  static styles = [...PickerField.styles, clockStyles];

  /** Shows 12 or 24 hours whatever the locale. `Intl`'s names, such as `h23`, work too. */
  hourCycle: '' | '12' | '24' | Intl.LocaleHourCycleKey = '';

  #clock?: Clock;

  protected get _clock(): Clock {
    return (this.#clock ??= new Clock({
      locale: () => this._locale,
      uses12Hours: () => this._uses12Hours,
      allows: (time) => this.#allows(isoTime(time)),
      accept: () => this._acceptClock(),
      refocus: () => this._holdFocus(),
    }));
  }

  protected get _uses12Hours(): boolean {
    return hourCycles.get(String(this.hourCycle)) ?? timeLocale(this._locale).uses12Hours;
  }

  protected get _defaultMessages(): TimePickerMessages {
    return messages;
  }

  protected get _valueForm(): string {
    return 'a time as text in the form HH:mm, from "00:00" to "23:59"';
  }

  protected get _hint(): string {
    return '';
  }

  protected get _unreadableMessage(): string {
    return this._message('unreadable', { example: this._quote('14:30') });
  }

  protected observerHourCycle(): void {
    if (this.hourCycle && !hourCycles.has(String(this.hourCycle))) {
      this._report(
        `cannot read hour-cycle "${this.hourCycle}". Give "12" or "24", or leave it to the locale.`,
      );
    }
  }

  protected _normalize(value: unknown): string | undefined {
    const time = parseIsoTime(value);
    return time && isoTime(time);
  }

  protected _display(value: string): string {
    return formatTime(parseIsoTime(value)!, this._locale, this._uses12Hours);
  }

  protected _read(text: string): Reading {
    const reading = parseTime(text, this._locale);
    if ('time' in reading) return { value: isoTime(reading.time) };
    const values = { example: this._quote('14:30') };
    if (reading.problem !== 'unreadable') return { message: this._message(reading.problem, values) };
    return { message: this._explainUnreadable(reading as Unreadable, values) };
  }

  protected _checkRange(value: string): Invalidity | undefined {
    const { _min: min, _max: max } = this;
    if (!min || !max || min <= max) return super._checkRange(value);
    if (this.#allows(value)) return undefined;
    const message = this._message('outsideRange', { min: this._quote(min), max: this._quote(max) });
    return { flags: { rangeUnderflow: true, rangeOverflow: true }, message };
  }

  protected _onOpen(): void {
    this._clock.start(parseIsoTime(this.value) ?? { hour: new Date().getHours(), minute: 0 });
    super._onOpen();
  }

  /** Only cancelling throws away what the user has set. */
  protected _onLeave(): void {
    if (this.open && this._clock.isEdited) this._commit(isoTime(this._clock.time));
  }

  protected _acceptClock(): void {
    this._choose(isoTime(this._clock.time));
  }

  /** As on a native input, a `min` after `max` is a range over midnight. */
  #allows(value: string): boolean {
    const { _min: min = '00:00', _max: max = '23:59' } = this;
    return min <= max ? value >= min && value <= max : value >= min || value <= max;
  }
}
define(MdTimePicker);

declare global {
  interface HTMLElementTagNameMap {
    'md-time-picker': MdTimePicker;
  }
}
