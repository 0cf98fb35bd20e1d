import { CalendarDate, endOfWeek, isSameMonth, startOfWeek } from '@internationalized/date';
import { computed, reactive } from '../../../../core/index.js';
import { dateLocale, utcDate } from '../dates/date-locale.js';

export type CalendarView = 'days' | 'months' | 'years';

/** What the calendar reads from its picker, and tells it. */
export interface CalendarHost {
  locale(): string;
  min(): CalendarDate | undefined;
  max(): CalendarDate | undefined;
  /** Whether a day within the limits is one that cannot be picked. */
  refuses(date: CalendarDate): boolean;
  choose(date: CalendarDate): void;
  /** The current cell has changed, and should take the focus. */
  refocus(): void;
}

/** A day, month or year on show. A day outside the month has no date. */
export interface Cell {
  key: number;
  date?: CalendarDate;
  iso?: string;
  text?: string;
  label?: string;
  disabled?: boolean;
}

const firstDay = new CalendarDate(1, 1, 1);
const lastDay = new CalendarDate(9999, 12, 31);
const yearsEachWay = 120;
const listColumns = 3;

function range(length: number, start = 0): number[] {
  return Array.from({ length }, (_, index) => start + index);
}

/** The state of a date picker's pop-up: the view, and a cursor that stays within the limits. */
export class Calendar {
  readonly #host: CalendarHost;
  readonly #state = reactive({ cursor: lastDay, view: 'days' as CalendarView, middleYear: 0 });
  /** Changes less often than the cursor, so that moving within a month builds no cells. */
  readonly #monthNumber = computed(() => this.cursor.year * 12 + this.cursor.month - 1);

  constructor(host: CalendarHost) {
    this.#host = host;
  }

  get view(): CalendarView {
    return this.#state.view;
  }

  get cursor(): CalendarDate {
    return this.#clamp(this.#state.cursor);
  }

  get title(): string {
    return this.#formats.monthAndYear.format(utcDate(this.#month));
  }

  get weekdays(): { key: number; text: string; label: string }[] {
    const start = startOfWeek(new CalendarDate(2024, 1, 15), this.#host.locale());
    const { narrowWeekday, weekday } = this.#formats;
    return range(7).map((key) => {
      const day = utcDate(start.add({ days: key }));
      return { key, text: narrowWeekday.format(day), label: weekday.format(day) };
    });
  }

  /** Always six, so that the buttons stay under the pointer from month to month. */
  get weeks(): { key: number; days: Cell[] }[] {
    const month = this.#month;
    const weekStart = utcDate(startOfWeek(new CalendarDate(2024, 1, 15), this.#host.locale())).getUTCDay();
    const blanks = (utcDate(month).getUTCDay() - weekStart + 7) % 7;
    const length = month.calendar.getDaysInMonth(month);
    const { number, full } = this.#formats;
    const cell = (key: number, day: number): Cell => {
      if (day < 1 || day > length) return { key };
      const date = month.set({ day });
      const label = full.format(utcDate(date));
      return {
        key,
        date,
        iso: date.toString(),
        text: number.format(day),
        label,
        disabled: !this.allows(date),
      };
    };
    return range(6).map((week) => ({
      key: week,
      days: range(7).map((key) => cell(key, week * 7 + key + 1 - blanks)),
    }));
  }

  /** The months or the years, whichever is in view. */
  get list(): Cell[] {
    const { month, shortMonth, number } = this.#formats;
    if (this.view === 'months') {
      return range(12, 1).map((key) => {
        const date = this.cursor.set({ month: key });
        const [text, label] = [shortMonth, month].map((format) => format.format(utcDate(date)));
        return { key, text, label, disabled: !isSameMonth(this.#clamp(date), date) };
      });
    }
    const [first, last] = this.#yearSpan;
    return range(last - first + 1, first).map((key) => ({ key, text: number.format(key) }));
  }

  /** The key of the list's current cell. */
  get listKey(): number {
    return this.view === 'months' ? this.cursor.month : this.cursor.year;
  }

  allows(date: CalendarDate): boolean {
    return this.#clamp(date).compare(date) === 0 && !this.#host.refuses(date);
  }

  start(date: CalendarDate): void {
    Object.assign(this.#state, { cursor: date, view: 'days' });
  }

  canTurn(months: number): boolean {
    return !isSameMonth(this.#shifted({ months }), this.cursor);
  }

  turn(months: number): void {
    this.#state.cursor = this.#shifted({ months });
  }

  toggleYears(): void {
    this.#state.middleYear = this.cursor.year;
    this.#show(this.view === 'days' ? 'years' : 'days');
  }

  pickDay({ date, disabled }: Cell): void {
    if (!date || disabled) return;
    this.#state.cursor = date;
    this.#host.choose(date);
  }

  /** A year leads to its months, and a month to its days. */
  pickInList({ key, disabled }: Cell): void {
    if (disabled) return;
    const isYear = this.view === 'years';
    this.#state.cursor = this.cursor.set(isYear ? { year: key } : { month: key });
    this.#show(isYear ? 'months' : 'days');
  }

  onKeydown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const forward = getComputedStyle(event.currentTarget as Element).direction === 'rtl' ? -1 : 1;
    if (event.key === 'Enter' || event.key === ' ') {
      if (this.view === 'days')
        this.pickDay({ key: 0, date: this.cursor, disabled: !this.allows(this.cursor) });
      else this.pickInList({ key: this.listKey });
    } else {
      const target =
        this.view === 'days' ? this.#dayFor(event, forward) : this.#listTargetFor(event.key, forward);
      if (!target) return;
      this.#state.cursor = this.#clamp(target);
      this.#host.refocus();
    }
    event.preventDefault();
  }

  get #formats(): ReturnType<typeof dateLocale> {
    return dateLocale(this.#host.locale());
  }

  get #month(): CalendarDate {
    const number = this.#monthNumber.value;
    return new CalendarDate(Math.floor(number / 12), (number % 12) + 1, 1);
  }

  get #yearSpan(): [number, number] {
    const { middleYear } = this.#state;
    return [
      Math.max(middleYear - yearsEachWay, (this.#host.min() ?? firstDay).year),
      Math.min(middleYear + yearsEachWay, (this.#host.max() ?? lastDay).year),
    ];
  }

  #show(view: CalendarView): void {
    this.#state.view = view;
    this.#host.refocus();
  }

  #clamp(date: CalendarDate): CalendarDate {
    const [min, max] = [this.#host.min() ?? firstDay, this.#host.max() ?? lastDay];
    if (date.compare(min) < 0) return min;
    return date.compare(max) > 0 ? max : date;
  }

  #shifted(duration: { days?: number; months?: number }): CalendarDate {
    return this.#clamp(this.cursor.add(duration));
  }

  #dayFor({ key, shiftKey }: KeyboardEvent, forward: number): CalendarDate | undefined {
    if (key === 'Home') return startOfWeek(this.cursor, this.#host.locale());
    if (key === 'End') return endOfWeek(this.cursor, this.#host.locale());
    const days = { ArrowRight: forward, ArrowLeft: -forward, ArrowDown: 7, ArrowUp: -7 }[key];
    const months = { PageDown: 1, PageUp: -1 }[key];
    if (days) return this.#shifted({ days });
    return months ? this.#shifted({ months: months * (shiftKey ? 12 : 1) }) : undefined;
  }

  #listTargetFor(key: string, forward: number): CalendarDate | undefined {
    const step = {
      ArrowRight: forward,
      ArrowLeft: -forward,
      ArrowDown: listColumns,
      ArrowUp: -listColumns,
      PageDown: 4 * listColumns,
      PageUp: -4 * listColumns,
      End: Infinity,
      Home: -Infinity,
    }[key];
    if (!step) return undefined;
    const [first, last] = this.view === 'months' ? [1, 12] : this.#yearSpan;
    const target = Math.min(last, Math.max(first, this.listKey + step));
    return this.cursor.set(this.view === 'months' ? { month: target } : { year: target });
  }
}
