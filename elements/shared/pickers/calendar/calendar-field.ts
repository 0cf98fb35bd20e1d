import type { PropertyDeclarations } from '@lit/reactive-element';
import type { CalendarDate } from '@internationalized/date';
import { computed } from '../../../../core/index.js';
import { matches } from '../../../../core/support/dom.js';
import type { Invalidity } from '../../forms/form-control.js';
import {
  dateFormat,
  dateLocale,
  datePattern,
  localToday,
  parseIsoDate,
  utcDate,
} from '../dates/date-locale.js';
import type { DateContext, DateProblem } from '../dates/date-reading.js';
import { formatDate } from '../dates/parse-date.js';
import { PickerField, isolate } from '../picker-field.js';
import type { Unreadable } from '../timestamps.js';
import { Calendar, type Cell } from './calendar.js';
import type { CalendarMessages } from './messages.js';
import { calendarStyles } from './styles.js';

/** What the date picker and the range picker share: typed dates, days that cannot be picked, and the calendar. */
export abstract class CalendarField<
  Messages extends CalendarMessages & Record<keyof Messages, string>,
> extends PickerField<Messages> {
  static properties: PropertyDeclarations = { isDateDisabled: { reflect: false } };
  static styles = [...PickerField.styles, calendarStyles];

  /** Is given a day as `YYYY-MM-DD`. If it returns true, the day cannot be picked, and typing it is invalid. */
  isDateDisabled: ((date: string) => unknown) | null = null;

  /** Read at each opening, since a page can stay open overnight. */
  protected _today = '';

  #calendar?: Calendar;
  #failedTest?: unknown;
  #shown?: { value: string; locale: string; text: string };

  /** The first and the last day that show as chosen. Either may be empty. */
  protected abstract get _span(): [string, string];
  /** The user picked this day in the calendar. */
  protected abstract _pick(date: string): void;

  protected get _calendar(): Calendar {
    if (this.#calendar) return this.#calendar;
    const limits = computed(() => this.#limits);
    return (this.#calendar = new Calendar({
      locale: () => this._locale,
      min: () => limits.value.min,
      max: () => limits.value.max,
      refuses: (date) => this.#refuses(date.toString()),
      choose: (date) => this._pick(date.toString()),
      refocus: () => void this.#refocus(),
    }));
  }

  protected get _picksRange(): boolean {
    return false;
  }

  protected get _cursor(): string {
    return this._calendar.cursor.toString();
  }

  protected get _listKey(): number {
    return this._calendar.listKey;
  }

  protected get _dateContext(): DateContext {
    return { locale: this._locale, today: localToday(), ...this.#limits };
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
    return this._explain({ problem: 'unreadable' });
  }

  protected observerIsDateDisabled(): void {
    if (this.isDateDisabled && typeof this.isDateDisabled !== 'function') {
      this._report(
        `is-date-disabled is "${String(this.isDateDisabled)}", not a function. ` +
          'Bind one, as in is-date-disabled="[[isWeekend]]", or set the property isDateDisabled.',
      );
    }
  }

  protected _normalize(value: unknown): string | undefined {
    return value && parseIsoDate(value) ? (value as string) : undefined;
  }

  protected _display(value: string): string {
    const locale = this._locale;
    // The field asks for its text many times over as it connects.
    if (this.#shown?.value !== value || this.#shown.locale !== locale)
      this.#shown = { value, locale, text: formatDate(parseIsoDate(value)!, locale) };
    return this.#shown.text;
  }

  protected _checkRange(value: string): Invalidity | undefined {
    const outside = super._checkRange(value);
    if (outside || !this.#refuses(value)) return outside;
    // The flag of a native date input whose `step` leaves days out.
    return {
      flags: { stepMismatch: true },
      message: this._message('unavailable', { date: this._quote(value) }),
    };
  }

  protected _onOpen(): void {
    const { _min: min, _max: max } = this;
    // Checked here, since limits that move together cross for a moment.
    if (min && max && min > max)
      this._report(`min "${min}" is after max "${max}". Swap them, or leave one out.`);
    const today = localToday();
    this._today = today.toString();
    this._calendar.start(parseIsoDate(this._span.find(Boolean)) ?? today);
    super._onOpen();
  }

  protected _isInSpan(date: string | undefined): boolean {
    const [first, last] = this._span;
    return (
      Boolean(date) && (date === first || date === last || (first !== '' && first < date! && date! < last))
    );
  }

  protected _dayParts({ iso, disabled }: Cell): string {
    if (!iso) return '';
    const [first, last] = this._span;
    const isSpan = first !== '' && first < last;
    const states = {
      day: true,
      selected: iso === first || iso === last,
      'range-start': isSpan && iso === first,
      'range-end': isSpan && iso === last,
      'in-range': isSpan && first < iso && iso < last,
      today: iso === this._today,
      disabled,
    };
    return Object.entries(states)
      .flatMap(([name, applies]) => (applies ? [name] : []))
      .join(' ');
  }

  /** One day or two in words, for the top of a modal calendar. */
  protected _spell(first: string, last = first): string {
    const [from, to] = [first, last].map((date) => utcDate(parseIsoDate(date)!));
    return dateLocale(this._locale).medium.formatRange(from, to);
  }

  protected _explain(reading: DateProblem | Unreadable): string {
    const locale = this._locale;
    const { long, weekday, number } = dateLocale(locale);
    const spell = (date: CalendarDate): string => isolate(long.format(utcDate(date)));
    const values: Record<string, string> = { pattern: isolate(this._hint) };
    if (reading.problem === 'unreadable') return this._explainUnreadable(reading, values);
    if (reading.problem === 'noSuchMonth') values.month = number.format(reading.month);
    if (reading.problem === 'noSuchDay') {
      const format = dateFormat(locale, { calendar: reading.calendar, year: 'numeric', month: 'long' });
      values.month = isolate(format.format(utcDate(reading.month)));
      values.days = number.format(reading.days);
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

  get #limits(): Pick<DateContext, 'min' | 'max'> {
    return { min: parseIsoDate(this.min), max: parseIsoDate(this.max) };
  }

  /** A day for which the page's function throws is not offered. */
  #refuses(date: string): boolean {
    const test = this.isDateDisabled;
    if (typeof test !== 'function') return false;
    try {
      const answer = test(date);
      if (answer instanceof Promise) throw new Error('It returned a promise, and must answer at once.');
      return Boolean(answer);
    } catch (cause) {
      if (this.#failedTest !== test)
        reportError(
          new Error(`<${this.localName}>: is-date-disabled failed for "${date}". ${cause}`, { cause }),
        );
      this.#failedTest = test;
      return true;
    }
  }

  async #refocus(): Promise<void> {
    const hadList = this.$.popup.querySelector('.list:focus-within');
    // The focused cell may be gone already, and its successor comes in a microtask.
    if (!matches(this.$.popup, ':focus-within')) this.$.popup.focus({ preventScroll: true });
    await this.updateComplete;
    const list = this.$.popup.querySelector('.list');
    const current = list?.querySelector('[data-current]');
    if (list && current) {
      // Not scrollIntoView, which would move the page too.
      const [outer, inner] = [list.getBoundingClientRect(), current.getBoundingClientRect()];
      if (!hadList || inner.top < outer.top || inner.bottom > outer.bottom)
        list.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
    }
    this._focusInPopup();
  }
}
