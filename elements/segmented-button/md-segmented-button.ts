import { define, html } from '../../core/index.js';
import '../structural/dom-if.js';
import '../structural/dom-repeat.js';
import type { DomRepeat } from '../structural/dom-repeat.js';
import { assignEach } from '../shared/child-slots.js';
import { isSameChoice, parseValues } from '../shared/forms/choices.js';
import { FormControl, type FormValue, type Invalidity } from '../shared/forms/form-control.js';
import '../material-web/md-focus-ring.js';
import '../material-web/md-icon.js';
import '../material-web/md-ripple.js';
import {
  asType,
  childAttributes,
  segmentFromOption,
  segmentsFromChildren,
  type Segment,
  type SegmentOption,
} from './segments.js';
import { SegmentFit } from './fit.js';
import { styles } from './styles.js';

export type { SegmentOption };

type Choice = SegmentOption['value'];

/**
 * A row of two to five choices, of which the user picks one or, with `multiple`, several.
 *
 * @slot - The choices: `option` or any other elements, with `value` and optionally `icon`, `disabled` or `selected`.
 * @fires {Event} input - The user changed the choice.
 * @fires {Event} change - The user changed the choice.
 * @csspart group - The row.
 * @csspart segment - Each button.
 * @csspart selected - Each chosen button.
 * @csspart error - The validation message.
 * @cssprop [--md-segmented-button-height=40px] - The height of the row.
 * @cssprop --md-segmented-button-shape - The radius of the outer corners.
 * @cssprop --md-segmented-button-outline-color - The outline and dividers.
 * @cssprop --md-segmented-button-label-color - The text and icons.
 * @cssprop --md-segmented-button-selected-container-color - The fill of a chosen button.
 * @cssprop --md-segmented-button-selected-label-color - The text and icons of a chosen button.
 */
export class MdSegmentedButton extends FormControl<{ group: HTMLElement; repeat: DomRepeat }> {
  static is = 'md-segmented-button';
  static shadowRootOptions: ShadowRootInit = { ...FormControl.shadowRootOptions, slotAssignment: 'manual' };
  static properties = { value: { reflect: false } };
  static styles = styles;

  static template = html`
    <div
      id="group"
      class="group"
      class:invalid="[[_shownError]]"
      part="group"
      role="[[multiple ? 'group' : 'radiogroup']]"
      aria-label$="[[label || _outerName || null]]"
      aria-required$="[[required && !multiple || null]]"
      aria-invalid$="[[_shownError && !multiple || null]]"
      aria-describedby="error"
      on-keydown="_onKeydown"
    >
      <dom-repeat id="repeat" items="[[_segments]]" key="key">
        <template>
          <button
            type="button"
            class="segment"
            class:selected="[[_isChosen(item)]]"
            class:labelled-icon="[[item.icon && item.text]]"
            part$="segment[[_isChosen(item) ? ' selected' : '']]"
            role="[[multiple ? null : 'radio']]"
            aria-label$="[[item.name]]"
            aria-checked$="[[multiple ? null : _isChosen(item)]]"
            aria-pressed$="[[multiple ? _isChosen(item) : null]]"
            tabindex="[[multiple || index === _tabStop ? 0 : -1]]"
            disabled="[[_isDisabled || item.disabled]]"
            on-click="_choose(item)"
          >
            <md-focus-ring></md-focus-ring>
            <md-ripple disabled="[[_isDisabled || item.disabled]]"></md-ripple>
            <span class="check">
              <svg viewBox="0 0 24 24" aria-hidden="true"><path d="m4.5 12.5 5 5 10-10" /></svg>
            </span>
            <dom-if if="[[!!item.icon]]">
              <template><md-icon>[[item.icon]]</md-icon></template>
            </dom-if>
            <span class="label" inert
              >[[item.drawsItself ? '' : item.text]]<slot class:cover="[[!item.drawsItself]]"></slot
            ></span>
          </button>
        </template>
      </dom-repeat>
    </div>
    <div id="error" class="error" part="error" role="alert">[[_shownError]]</div>
  `;

  /** The chosen value, or with `multiple` an array of them. The attribute is only its default. */
  value: Choice | Choice[] | null = '';
  /** Lets the user choose any number of the options. */
  multiple = false;
  /** The choices as data, in place of children. */
  options: (SegmentOption | Choice)[] = [];
  /** The accessible name of the group. It is not shown. */
  label = '';

  protected _children: Segment[] = [];

  readonly #childObserver = new MutationObserver(() => this.#readChildren());
  /** Outlasts an emptied array, so that a model of numbers or booleans stays one. */
  #heldType = 'string';
  #fit?: SegmentFit;
  #hasAppliedDefault = false;

  /** @internal */
  observerValue(): void {
    if (this.multiple && typeof this.value === 'string') this.value = this._values;
    const [first] = this._values;
    if (first !== undefined) this.#heldType = typeof first;
  }

  /** @internal */
  observerMultiple(wasMultiple: boolean | undefined): void {
    if (wasMultiple === undefined) return;
    this.#setValues([this.value ?? []].flat().filter((value) => value !== ''));
  }

  /** @internal */
  observerOptions(): void {
    this.#placeChildren();
  }

  /** Focuses the chosen button, or else the first. */
  focus(options?: FocusOptions): void {
    this.#buttons[this._tabStop]?.focus(options);
  }

  connectedCallback(): void {
    super.connectedCallback();
    this.#childObserver.observe(this, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: childAttributes,
    });
    this.#readChildren();
  }

  disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#childObserver.disconnect();
    this.#fit?.stop();
  }

  protected get _segments(): Segment[] {
    return this.options?.length ? this.options.map(segmentFromOption) : this._children;
  }

  protected get _values(): Choice[] {
    const { value } = this;
    if (Array.isArray(value)) return value;
    if (value == null || value === '') return [];
    return this.multiple && typeof value === 'string' ? parseValues(value) : [value];
  }

  protected get _tabStop(): number {
    const segments = this._segments;
    const chosen = segments.findIndex((segment) => !segment.disabled && this._isChosen(segment));
    return chosen < 0 ? segments.findIndex((segment) => !segment.disabled) : chosen;
  }

  protected _isChosen({ value }: Segment): boolean {
    if (value === '' && !this.multiple) return !this._values.length;
    return this._values.some((chosen) => isSameChoice(chosen, value));
  }

  protected _choose(segment: Segment): void {
    if (this._isDisabled || segment.disabled) return;
    const value = asType(segment.value, this.#heldType);
    const wasChosen = this._isChosen(segment);
    if (!this.multiple && wasChosen) return;
    if (!this.multiple) this.value = value;
    else if (wasChosen) this.value = this._values.filter((chosen) => !isSameChoice(chosen, value));
    else this.value = [...this._values, value];
    this._reportsErrors = true;
    this._emitNative('input', 'change');
  }

  protected _onKeydown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const buttons = this.#buttons;
    const enabled = buttons.filter((button) => !button.disabled);
    const from = enabled.indexOf(event.target as HTMLButtonElement);
    const right = getComputedStyle(this).direction === 'rtl' ? -1 : 1;
    const destinations: Record<string, number | undefined> = {
      ArrowRight: from + right,
      ArrowLeft: from - right,
      ArrowDown: from + 1,
      ArrowUp: from - 1,
      Home: 0,
      End: -1,
    };
    const to = destinations[event.key];
    const button = to === undefined ? undefined : enabled.at(to % enabled.length);
    if (!button) return;
    event.preventDefault();
    button.focus();
    if (!this.multiple) this._choose(this._segments[buttons.indexOf(button)]);
  }

  protected _formValue(): FormValue {
    const values = this.#chosenTexts;
    if (!this.multiple) return values[0] ?? null;
    const data = new FormData();
    if (this.name) for (const value of values) data.append(this.name, value);
    return data;
  }

  protected _validate(): Invalidity | undefined {
    if (!this.required || this.#chosenTexts.some(Boolean)) return undefined;
    // A native radio has the message in the user's language.
    const radio = Object.assign(document.createElement('input'), {
      type: 'radio',
      name: 'a',
      required: true,
    });
    return { flags: { valueMissing: true }, message: radio.validationMessage || 'Choose an option.' };
  }

  protected _validityAnchor(): HTMLElement | undefined {
    return this.#buttons[this._tabStop];
  }

  protected _restorableState(): string {
    return JSON.stringify(this._values);
  }

  protected _restore(state: string): void {
    this.#setValues(parseValues(state));
  }

  protected _reset(): void {
    const text = this.getAttribute('value');
    if (text !== null) this.#setValues(this.multiple ? parseValues(text) : [text]);
    else this.#setValues(this._segments.filter(({ isDefault }) => isDefault).map(({ value }) => value));
  }

  get #buttons(): HTMLButtonElement[] {
    return Array.from(this.shadowRoot?.querySelectorAll('button') ?? []);
  }

  get #chosenTexts(): string[] {
    return this._segments.filter((segment) => this._isChosen(segment)).map(({ value }) => String(value));
  }

  #setValues(values: Choice[]): void {
    this.value = this.multiple ? values : (values[0] ?? '');
  }

  #readChildren(): void {
    this._children = segmentsFromChildren(this);
    if (!this.#hasAppliedDefault && this._children.some(({ isDefault }) => isDefault)) {
      this.#hasAppliedDefault = true;
      if (!this._values.length) this._reset();
    }
    this.#placeChildren();
  }

  #placeChildren(): void {
    this.$.repeat.flush();
    assignEach(
      this.$.group.querySelectorAll('slot'),
      this._segments.map(({ child }) => child),
    );
    if (this.isConnected) (this.#fit ??= new SegmentFit(this.$.group)).start();
  }
}
define(MdSegmentedButton);

declare global {
  interface HTMLElementTagNameMap {
    'md-segmented-button': MdSegmentedButton;
  }
}
