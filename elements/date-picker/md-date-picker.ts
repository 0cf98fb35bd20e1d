import type { CalendarDate } from '@internationalized/date';
import { computed, define, html } from '../../core/index.js';
import { matches } from '../../core/support/dom.js';
import { Calendar, type Cell } from '../shared/pickers/calendar/calendar.js';
import { calendarStyles, calendarTemplate } from '../shared/pickers/calendar/template.js';
import {
  dateFormat,
  dateLocale,
  datePattern,
  localToday,
  utcDate,
} from '../shared/pickers/dates/date-locale.js';
import { dateMessages, type DatePickerMessages } from '../shared/pickers/calendar/messages.js';
import { formatDate, parseDate, parseIsoDate, type DateProblem } from '../shared/pickers/dates/parse-date.js';
import { PickerField, isolate, pickerTemplate, type Reading } from '../shared/pickers/picker-field.js';

export type { DatePickerMessages };

const icon = html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
  <rect x="4" y="5" width="16" height="16" rx="1" />
  <path d="M4 9.5h16M7.5 2v3M16.5 2v3" />
  <circle cx="14.5" cy="15.5" r="1.25" stroke-width="2.5" />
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
export class MdDatePicker extends PickerField<DatePickerMessages> {
  static is = 'md-date-picker';
  static template = pickerTemplate(icon, calendarTemplate);
  static styles = [...PickerField.styles, calendarStyles];

  /** Read at each opening, since a page can stay open overnight. */
  protected _today = '';

  readonly #limits = computed(() => ({ min: parseIsoDate(this.min), max: parseIsoDate(this.max) }));
  readonly #calendar = new Calendar({
    locale: () => this._locale,
    min: () => this.#limits.value.min,
    max: () => this.#limits.value.max,
    choose: (date) => this._choose(date.toString()),
    refocus: () => void this.#refocus(),
  });

  protected get _calendar(): Calendar {
    return this.#calendar;
  }

  protected get _cursor(): string {
    return this.#calendar.cursor.toString();
  }

  protected get _listKey(): number {
    return this.#calendar.listKey;
  }

  protected get _defaultMessages(): DatePickerMessages {
    return dateMessages;
  }

  protected get _valueForm(): string {
    return 'a real date as text in the form YYYY-MM-DD, such as "2025-03-31"';
  }

  protected get _hint(): string {
    return datePattern(this._locale, {
      day: this._message('dayPlaceholder'),
      month: this._message('monthPlaceholder'),
      year: this._message('yearPlaceholder'),
    });
  }

  protected get _unreadableMessage(): string {
    return this.#explain({ problem: 'unreadable' });
  }

  protected _normalize(value: unknown): string | undefined {
    return parseIsoDate(value)?.toString();
  }

  protected _display(value: string): string {
    return formatDate(parseIsoDate(value)!, this._locale);
  }

  protected _read(text: string): Reading {
    const limits = { min: parseIsoDate(this.min), max: parseIsoDate(this.max) };
    const reading = parseDate(text, { locale: this._locale, today: localToday(), ...limits });
    return 'date' in reading ? { value: reading.date.toString() } : { message: this.#explain(reading) };
  }

  protected _onOpen(): void {
    const { _min: min, _max: max } = this;
    // Checked here, since limits that move together cross for a moment.
    if (min && max && min > max)
      this._report(`min "${min}" is after max "${max}". Swap them, or leave one out.`);
    const today = localToday();
    this._today = today.toString();
    this.#calendar.start(parseIsoDate(this.value) ?? today);
    super._onOpen();
  }

  protected _dayParts({ iso, disabled }: Cell): string {
    const states = { day: true, selected: iso === this.value, today: iso === this._today, disabled };
    return Object.entries(states)
      .flatMap(([name, applies]) => (iso && applies ? [name] : []))
      .join(' ');
  }

  async #refocus(): Promise<void> {
    const hadList = this.$.popup.querySelector('.list:focus-within');
    // The focused cell may be gone already, and its successor comes in a microtask.
    if (!matches(this.$.popup, ':focus-within')) this.$.popup.focus({ preventScroll: true });
    await this.updateComplete;
    this._focusInPopup();
    const list = this.$.popup.querySelector('.list');
    const current = list?.querySelector('[data-current]');
    if (!list || !current) return;
    // Not scrollIntoView, which would move the page too.
    const [outer, inner] = [list.getBoundingClientRect(), current.getBoundingClientRect()];
    if (!hadList || inner.top < outer.top || inner.bottom > outer.bottom) {
      list.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
    }
  }

  #explain(reading: DateProblem): string {
    const locale = this._locale;
    const { long, weekday, number } = dateLocale(locale);
    const spell = (date: CalendarDate): string => isolate(long.format(utcDate(date)));
    const values: Record<string, string> = { pattern: isolate(this._hint) };
    if (reading.problem === 'noSuchMonth') values.month = number.format(reading.month);
    if (reading.problem === 'noSuchDay') {
      const { month, days } = reading;
      const format = dateFormat(locale, {
        calendar: month.calendar.identifier,
        year: 'numeric',
        month: 'long',
      });
      values.month = isolate(format.format(month.toDate('UTC')));
      values.days = number.format(days);
    }
    if (reading.problem === 'wrongWeekday') {
      values.date = spell(reading.actual);
      values.weekday = isolate(weekday.format(utcDate(reading.actual)));
    }
    if (reading.problem === 'ambiguous') {
      values.first = spell(reading.first);
      values.second = spell(reading.second);
    }
    return this._message(reading.problem, values);
  }
}
define(MdDatePicker);

declare global {
  interface HTMLElementTagNameMap {
    'md-date-picker': MdDatePicker;
  }
}
