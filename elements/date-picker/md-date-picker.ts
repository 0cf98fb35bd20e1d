import { define, html } from '../../core/index.js';
import { CalendarField } from '../shared/pickers/calendar/calendar-field.js';
import { calendarMessages, type CalendarMessages } from '../shared/pickers/calendar/messages.js';
import { calendarTemplate, cancelButton, clearButton } from '../shared/pickers/calendar/template.js';
import { parseDate } from '../shared/pickers/dates/parse-date.js';
import type { Reading } from '../shared/pickers/picker-field.js';
import { pickerTemplate } from '../shared/pickers/picker-template.js';

/** Every text of `md-date-picker`. A `{placeholder}` of the English text can be used in its replacement. */
export interface DatePickerMessages extends CalendarMessages {
  today: string;
}

const messages: DatePickerMessages = { ...calendarMessages, today: 'Today' };

const actions = html`
  ${clearButton}
  <md-text-button type="button" disabled="[[!!_checkRange(_today)]]" on-click="_choose(_today)"
    >[[_message('today')]]</md-text-button
  >
  ${cancelButton}
`;

const icon = html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
  <path
    d="M5 5h14a1 1 0 0 1 1 1v14a1 1 0 0 1-1 1H5a1 1 0 0 1-1-1V6a1 1 0 0 1 1-1zM4 9.5h16M7.5 2v3M16.5 2v3M14.5 14a1.5 1.5 0 0 0 0 3 1.5 1.5 0 0 0 0-3v2"
  />
</svg>`;

/**
 * A text field with a calendar. It reads dates as people type or paste them, and says why when it cannot.
 *
 * @attr {string} value - The date as `YYYY-MM-DD`, or empty. The attribute is what a form reset goes back to.
 * @slot leading-icon - An icon before the text.
 * @slot trailing-icon - An icon before the calendar button.
 * @fires {Event} change - The user picked a date, or finished typing another.
 * @fires {Event} input - The user changed the text or the value.
 * @fires {CustomEvent<{ value: string }>} value-changed - `value` changed, by the user or by code.
 * @csspart field - The filled or outlined box.
 * @csspart input - The native input.
 * @csspart toggle - The button that opens the calendar.
 * @csspart popup - The calendar's surface.
 * @csspart heading - The label and the chosen day, at the top of a modal calendar.
 * @csspart header - The month's name and the arrows.
 * @csspart weekday - A column heading.
 * @csspart day - A day. It is also `selected`, `today` or `disabled`, when it is so.
 * @csspart option - A year or a month in the list.
 * @csspart actions - The row of buttons.
 * @cssprop --md-picker-container-color - The background of the pop-up.
 * @cssprop --md-picker-container-shape - Its corner radius.
 * @cssprop --md-picker-selected-color - The background of the chosen day.
 * @cssprop --md-picker-selected-text-color - The text of the chosen day.
 */
export class MdDatePicker extends CalendarField<DatePickerMessages> {
  static is = 'md-date-picker';
  static template = pickerTemplate(icon, calendarTemplate, actions);

  protected get _span(): [string, string] {
    return [this._valueText, ''];
  }

  protected get _headline(): string {
    return this._valueText && this._spell(this._valueText);
  }

  protected get _defaultMessages(): DatePickerMessages {
    return messages;
  }

  protected _read(text: string): Reading {
    const reading = parseDate(text, this._dateContext);
    return 'date' in reading ? { value: reading.date.toString() } : { message: this._explain(reading) };
  }

  protected _pick(date: string): void {
    this._choose(date);
  }
}
define(MdDatePicker);

declare global {
  interface HTMLElementTagNameMap {
    'md-date-picker': MdDatePicker;
  }
}
