import { reactive } from '../../core/index.js';
import { timeLocale, type ClockTime } from '../shared/pickers/times/time-locale.js';

export type ClockUnit = 'hour' | 'minute';

/** What the clock reads from its picker, and tells it. */
export interface ClockHost {
  locale(): string;
  uses12Hours(): boolean;
  allows(time: ClockTime): boolean;
  accept(): void;
  /** The unit has changed, and its box should take the focus. */
  refocus(): void;
}

/** A number on the dial. `turn` is its angle, as a fraction of the circle. */
export interface Mark {
  key: string;
  value: number;
  text: string;
  turn: number;
  isInner: boolean;
  disabled: boolean;
}

const minutesInDay = 24 * 60;
/** Where the inner ring of a 24-hour dial ends, as a share of the radius. */
const innerRing = 0.67;
/** Pixels that a press may wander and still be a tap. */
const tapSlop = 6;

function toTime(minutes: number): ClockTime {
  return { hour: Math.floor(minutes / 60), minute: minutes % 60 };
}

/** The state of the time picker's pop-up: a time that stays within the limits, and the unit on the dial. */
export class Clock {
  readonly #host: ClockHost;
  readonly #state = reactive({ minutes: 0, unit: 'hour' as ClockUnit });
  #press?: { x: number; y: number; hasMoved: boolean; hasPicked: boolean };
  #digits = '';

  /** Whether the user has set anything since `start`. */
  isEdited = false;

  constructor(host: ClockHost) {
    this.#host = host;
  }

  get time(): ClockTime {
    return toTime(this.#state.minutes);
  }

  get unit(): ClockUnit {
    return this.#state.unit;
  }

  /** The hour as it is shown. */
  get hour(): number {
    return this.#host.uses12Hours() ? this.time.hour % 12 || 12 : this.time.hour;
  }

  /** 0 before noon, 1 after. */
  get half(): number {
    return Math.floor(this.time.hour / 12);
  }

  get periods(): string[] {
    return timeLocale(this.#host.locale()).periods;
  }

  get marks(): Mark[] {
    const { unit } = this;
    const isFullDay = unit === 'hour' && !this.#host.uses12Hours();
    const { number } = timeLocale(this.#host.locale());
    return Array.from({ length: isFullDay ? 24 : 12 }, (_, index) => {
      const value = unit === 'minute' ? index * 5 : isFullDay ? index : index + this.half * 12;
      const isPadded = unit === 'minute' || (isFullDay && index === 0);
      return {
        key: `${unit}${index}`,
        value,
        text: isPadded ? this.pad(value) : number.format(isFullDay ? index : index || 12),
        turn: (index % 12) / 12,
        isInner: index >= 12,
        disabled: this.#withUnit(value) === undefined,
      };
    });
  }

  get handTurn(): number {
    return this.unit === 'hour' ? (this.time.hour % 12) / 12 : this.time.minute / 60;
  }

  get isHandInner(): boolean {
    return this.unit === 'hour' && !this.#host.uses12Hours() && this.half === 1;
  }

  pad(value: number): string {
    return timeLocale(this.#host.locale()).twoDigits.format(value);
  }

  start({ hour, minute }: ClockTime): void {
    const minutes = hour * 60 + minute;
    Object.assign(this.#state, { minutes: this.#nearest(minutes, 0, minutesInDay) ?? minutes, unit: 'hour' });
    this.isEdited = false;
  }

  show(unit: ClockUnit): void {
    this.#state.unit = unit;
    this.#digits = '';
  }

  allowsHalf(half: number): boolean {
    return this.#inHalf(half) !== undefined;
  }

  setHalf(half: number): void {
    this.#set(this.#inHalf(half));
  }

  /** A click that no pointer made, as from a screen reader. */
  onMarkClick(mark: Mark, event: MouseEvent): void {
    if (event.detail === 0 && this.#set(this.#withUnit(mark.value))) this.#advance();
  }

  onPointer(event: PointerEvent): void {
    const dial = event.currentTarget as HTMLElement;
    if (event.type === 'pointerdown' && event.button === 0) {
      this.#press = { x: event.clientX, y: event.clientY, hasMoved: false, hasPicked: false };
      if (event.isTrusted) dial.setPointerCapture(event.pointerId);
    }
    const press = this.#press;
    if (!press) return;
    if (event.type === 'pointerup' || event.type === 'pointercancel') {
      this.#press = undefined;
      if (press.hasPicked) this.#advance();
      return;
    }
    press.hasMoved ||= Math.hypot(event.clientX - press.x, event.clientY - press.y) > tapSlop;
    if (this.#set(this.#withUnit(this.#valueAt(event, dial, press.hasMoved)))) press.hasPicked = true;
  }

  onUnitKeydown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const page = this.unit === 'hour' ? 3 : 5;
    const step = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1, PageUp: page, PageDown: -page }[
      event.key
    ];
    const size = this.unit === 'hour' ? 24 : 60;
    if (step) this.#seek(this.time[this.unit] + step, Math.sign(step), size);
    else if (event.key === 'Home') this.#seek(0, 1, size);
    else if (event.key === 'End') this.#seek(size - 1, -1, size);
    else if (/^\d$/.test(event.key)) this.#typeDigit(event.key);
    else if (event.key === 'Enter') this.#host.accept();
    else if (event.key === ' ') this.#advance();
    else return;
    event.preventDefault();
  }

  onPeriodKeydown(event: KeyboardEvent): void {
    if (event.key.startsWith('Arrow')) {
      this.setHalf(1 - this.half);
      (event.currentTarget as Element).querySelector<HTMLElement>('[aria-checked=true]')?.focus();
    } else if (event.key === 'Enter') this.#host.accept();
    else if (event.key !== ' ') return;
    event.preventDefault();
  }

  #set(minutes: number | undefined): boolean {
    if (minutes === undefined) return false;
    this.#state.minutes = minutes;
    return (this.isEdited = true);
  }

  #advance(): void {
    this.show('minute');
    this.#host.refocus();
  }

  /** The allowed time nearest to `minutes`, from `start` up to `end`. */
  #nearest(minutes: number, start: number, end: number): number | undefined {
    for (let distance = 0; distance < end - start; distance++) {
      const found = [minutes + distance, minutes - distance].find(
        (other) => other >= start && other < end && this.#host.allows(toTime(other)),
      );
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** The time with the dial's unit at `value`, if the limits allow it. An hour may pull the minutes along. */
  #withUnit(value: number): number | undefined {
    const { hour, minute } = this.time;
    if (this.unit === 'hour') return this.#nearest(value * 60 + minute, value * 60, value * 60 + 60);
    return this.#host.allows({ hour, minute: value }) ? hour * 60 + value : undefined;
  }

  #inHalf(half: number): number | undefined {
    return this.#nearest((this.#state.minutes % 720) + half * 720, half * 720, half * 720 + 720);
  }

  /** Takes the first allowed value from `start` on, round the dial. */
  #seek(start: number, direction: number, size: number): void {
    this.#digits = '';
    for (let tried = 0; tried < size; tried++) {
      if (this.#set(this.#withUnit((start + tried * direction + 2 * size) % size))) return;
    }
  }

  #typeDigit(digit: string): void {
    const isHalfDay = this.unit === 'hour' && this.#host.uses12Hours();
    const largest = this.unit === 'minute' ? 59 : 23;
    const digits = Number(this.#digits + digit) > largest ? digit : this.#digits + digit;
    const typed = Number(digits);
    this.#set(this.#withUnit(isHalfDay && typed <= 12 ? (typed % 12) + this.half * 12 : typed));
    this.#digits = digits;
    if (digits.length === 2 || typed * 10 > (isHalfDay ? 12 : largest)) this.#advance();
  }

  /** A tap means a numbered minute; only a drag reaches those between. */
  #valueAt({ clientX, clientY }: PointerEvent, dial: Element, isDrag: boolean): number {
    const { left, top, width } = dial.getBoundingClientRect();
    const radius = width / 2;
    const [x, y] = [clientX - left - radius, clientY - top - radius];
    const turn = Math.atan2(x, -y) / (2 * Math.PI) + 1;
    const position = Math.round(turn * 12) % 12;
    if (this.unit === 'minute') return isDrag ? Math.round(turn * 60) % 60 : position * 5;
    if (this.#host.uses12Hours()) return position + this.half * 12;
    return Math.hypot(x, y) < radius * innerRing ? position + 12 : position;
  }
}
