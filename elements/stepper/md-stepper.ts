import { batch, define } from '../../core/index.js';
import { AriaDelegate } from '../shared/aria-delegate.js';
import { itemForKey } from '../shared/focus-keys.js';
import { isAboutToBeShown, noteFormAround, reportInvalid } from '../shared/hidden-controls.js';
import { checkKeyword } from '../shared/keywords.js';
import { inheritedLocale } from '../shared/locale.js';
import { membersOf } from '../shared/members.js';
import { checkMessages, fillIn } from '../shared/messages.js';
import { hasFocusWithin } from '../shared/tab-stops.js';
import { MdStep } from './md-step.js';
import { english, type StepperMessages } from './messages.js';
import { stepperStyles } from './styles.js';
import { stepperTemplate } from './template.js';
import { invalidControlsIn } from './validity.js';

export type { StepperMessages };

/**
 * Leads through a task in numbered steps, and shows one at a time.
 *
 * @slot - The `md-step` elements.
 * @slot actions - Buttons in place of Back and Next. Have them call `previous()` and `next()`.
 * @fires {CustomEvent} finish - The user went on from the last step. In a linear stepper, all steps are valid.
 * @csspart headings - The row of headings.
 * @csspart heading - The button of a step.
 * @csspart marker - The circle with a step's number.
 * @csspart panel - The shown step and the actions.
 * @csspart actions - The row of actions.
 * @cssprop --md-stepper-active-color - The marker of the current step and of completed ones.
 * @cssprop --md-stepper-on-active-color - The number or tick on that marker.
 * @cssprop --md-stepper-line-color - The line between steps.
 */
export class MdStepper extends AriaDelegate<{ headings: HTMLElement; panel: HTMLElement }> {
  static is = 'md-stepper';

  static template = stepperTemplate;

  static styles = stepperStyles;

  /** The step being shown, from 0. Bind it with `index="{{x}}"`. */
  index = 0;

  /** Has a step's invalid controls, or its `error-text`, block the way on. */
  linear = false;

  /** Whether the headings stand in a row above the content, or in a column around it. */
  orientation: 'horizontal' | 'vertical' = 'horizontal';

  /** Leaves out the row of buttons, for steps that have their own. */
  noActions = false;

  /** Replaces texts: `back`, `next`, `finish`, `steps`, `step` and `completed`. */
  messages: Partial<StepperMessages> = {};

  _steps: MdStep[] = [];
  /** It is not `index` while that names a step that has yet to come. */
  _shown = -1;

  readonly #children = new MutationObserver(() => this._readSteps());

  get _current(): MdStep | undefined {
    return this._steps[this._shown];
  }

  get _isVertical(): boolean {
    return this.orientation === 'vertical';
  }

  /** Goes on to the next step, or from the last one fires `finish`. Tells whether the way was free. */
  next(): boolean {
    this._readSteps();
    const to = this._neighbour(1);
    if (to >= 0) return this._go(to);
    if (!this._current || !this.#pass(this.linear ? 0 : this._shown, this._steps.length)) return false;
    this.emit('finish', undefined, { bubbles: false, composed: false });
    return true;
  }

  /** Goes back one step, and tells whether there was one. */
  previous(): boolean {
    this._readSteps();
    const to = this._neighbour(-1);
    return to >= 0 && this._go(to);
  }

  /** Returns to the first step, with none completed. The controls keep their values. */
  reset(): void {
    for (const step of this._steps) step.completed = false;
    this._go(
      Math.max(
        0,
        this._steps.findIndex((step) => !step.disabled),
      ),
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    noteFormAround(this);
    this.#children.observe(this, { childList: true, subtree: true, attributeFilter: ['hidden'] });
    // Steps that came in the same markup are upgraded after the stepper.
    queueMicrotask(() => this._readSteps());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#children.disconnect();
  }

  protected observerIndex(): void {
    if (this.index === this._shown || !this._current) return;
    if (this._steps[this.index]) this._go(Number(this.index));
    // A list that was changed along with the index may be about to bring that step.
    else setTimeout(() => this.index === this._shown || !this._current || this._go(this.#nearestToIndex()));
  }

  protected observerOrientation(): void {
    checkKeyword(this, 'orientation', this.orientation, ['horizontal', 'vertical']);
  }

  protected observerMessages(): void {
    checkMessages(this, this.messages, english);
  }

  /** The shown step stays the same one when others come, go or move. */
  _readSteps(): void {
    const steps = membersOf<MdStep>(this, 'md-step').filter((step) => step instanceof MdStep && !step.hidden);
    const before = this._steps;
    if (steps.length === before.length && steps.every((step, at) => step === before[at])) return;
    const current = this._current;
    const isAtIndex = !!current && this.index === this._shown;
    batch(() => {
      for (const step of before) if (!steps.includes(step)) step.active = false;
      this._steps = steps;
      const kept = isAtIndex ? steps.indexOf(current) : -1;
      this.#show(kept < 0 ? this.#nearestToIndex() : kept);
      if (isAtIndex && steps.length) this.index = this._shown;
    });
  }

  /** The position of the nearest step in a direction that is not disabled, or -1. */
  _neighbour(direction: 1 | -1): number {
    let at = this._shown + direction;
    while (this._steps[at]?.disabled) at += direction;
    return this._steps[at] ? at : -1;
  }

  _go(to: number): boolean {
    if (!this.#pass(this._shown, to)) return false;
    this.#moveTo(to);
    return true;
  }

  _text(name: keyof StepperMessages): string {
    return String(this.messages?.[name] || english[name]);
  }

  _numberOf(position: number): string {
    return (position + 1).toLocaleString(inheritedLocale(this));
  }

  _nameOf(step: MdStep, position: number): string {
    const [number, count] = [this._numberOf(position), this._numberOf(this._steps.length - 1)];
    const name = fillIn(this._text('step'), { label: step.label ?? '', number, count });
    const state = step.errorText || (step.completed && this._text('completed'));
    return [name, step.errorText ? '' : step.supportingText, state].filter(Boolean).join(', ');
  }

  _moveFocus(event: KeyboardEvent): void {
    const headings = [...this.$.headings.querySelectorAll<HTMLElement>('button:enabled')];
    const keys = this._isVertical ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    if (!this._isVertical && getComputedStyle(this).direction === 'rtl') keys.reverse();
    const target = itemForKey(event, headings, headings.indexOf(event.target as HTMLElement), keys);
    if (!target) return;
    event.preventDefault();
    target.focus();
  }

  _reveal(event: Event): void {
    const at = this._steps.findIndex((step) => event.composedPath().includes(step));
    if (at >= 0 && isAboutToBeShown(event)) this.#moveTo(at);
  }

  #nearestToIndex(): number {
    return Math.min(Math.max(0, Math.trunc(this.index) || 0), this._steps.length - 1);
  }

  /** Goes over the steps from `from` to just before `to`. A linear stepper stops at one that is invalid, and says why. */
  #pass(from: number, to: number): boolean {
    for (let at = from; at < to; at++) {
      const step = this._steps[at];
      if (step.disabled || (!this.linear && at !== this._shown)) continue;
      const invalid = invalidControlsIn(step);
      step.completed = !invalid.length && !step.errorText;
      if (step.completed || !this.linear) continue;
      this.#moveTo(at);
      reportInvalid(invalid);
      return false;
    }
    return true;
  }

  #moveTo(position: number): void {
    const { panel } = this.$;
    const losesFocus = position !== this._shown && hasFocusWithin(panel);
    batch(() => {
      this.#show(position);
      this.index = position;
    });
    if (!losesFocus || (this._current && hasFocusWithin(this._current))) return;
    // The panel's name tells a screen reader where it is, and Tab goes on at the step's first control.
    panel.focus({ preventScroll: true });
    this.$.headings.querySelector('.current')?.scrollIntoView?.({ block: 'nearest' });
  }

  #show(position: number): void {
    this._shown = position;
    this._steps.forEach((step, at) => (step.active = at === position));
  }
}
define(MdStepper);

declare global {
  interface HTMLElementTagNameMap {
    'md-stepper': MdStepper;
  }
}
