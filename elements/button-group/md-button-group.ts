import { GolymerElement, css, define, follow, html } from '../../core/index.js';
import { MdButton, type ButtonSize } from '../button/md-button.js';
import { choiceFor, isSameChoice, parseValues } from '../shared/forms/choices.js';
import { checkKeyword } from '../shared/keywords.js';

/** What `md-button` and Material Web's buttons have in common. Of those, only icon buttons can be toggles. */
type Button = HTMLElement & { value: unknown; toggle?: boolean; selected?: boolean };

function isButton(element: Element): element is Button {
  return /^md-(?!split|segmented).*button$/.test(element.localName);
}

function valueOf(button: Button): unknown {
  return (button.value ?? '') === '' ? button.textContent!.trim() : button.value;
}

/**
 * A row of related buttons, spaced or joined. It can give them one size, and make them a choice of one or of several.
 * For a choice that a form submits, use `md-segmented-button`.
 *
 * @slot - The `md-button`s and icon buttons.
 * @fires {Event} change - The user has changed `value`.
 * @cssprop --md-button-group-gap - The space between the buttons.
 */
export class MdButtonGroup extends GolymerElement<{ slot: HTMLSlotElement }> {
  static is = 'md-button-group';
  static properties = { value: { reflect: false } };
  static template = html`<slot id="slot" on-slotchange="_adoptButtons" on-change="_onChange"></slot>`;

  static styles = css`
    :host {
      --_gap: 12px;
      --_inner-corner: 8px;
      display: inline-flex;
      flex-wrap: wrap;
      align-items: center;
      gap: var(--md-button-group-gap, var(--_gap));
      max-width: 100%;
      vertical-align: top;
    }
    :host([hidden]) {
      display: none;
    }
    :host([size='xs']) {
      --_gap: 18px;
    }
    :host(:is([size='m'], [size='l'], [size='xl'])) {
      --_gap: 8px;
    }
    :host([size='l']) {
      --_inner-corner: 16px;
    }
    :host([size='xl']) {
      --_inner-corner: 20px;
    }
    :host([variant='connected']) {
      --_gap: 2px;
    }
    ::slotted([data-joined]) {
      --_start-corner: var(--_inner-corner);
      --_end-corner: var(--_inner-corner);
      flex: 1 1 auto;
    }
    /* These are the private properties of Material Web's buttons. */
    ::slotted([data-joined]:not(md-button)) {
      --_container-shape-start-start: var(--_start-corner, 20px);
      --_container-shape-end-start: var(--_start-corner, 20px);
      --_container-shape-start-end: var(--_end-corner, 20px);
      --_container-shape-end-end: var(--_end-corner, 20px);
      min-width: 48px;
    }
    ::slotted([data-joined]:focus-within) {
      z-index: 1;
    }
    ::slotted(:is([selected], :nth-child(1 of [data-joined]:not([hidden])))) {
      --_start-corner: initial;
    }
    ::slotted(:is([selected], :nth-last-child(1 of [data-joined]:not([hidden])))) {
      --_end-corner: initial;
    }
  `;

  /** `connected` joins the buttons into one shape. */
  variant: 'standard' | 'connected' = 'standard';
  /** The size of all its `md-button`s. Without it, each has its own. */
  size: ButtonSize | null = null;
  /** Makes the buttons toggles, of which one or any number are selected. */
  selection: 'none' | 'single' | 'multiple' = 'none';
  /** The selected button's `value` or, failing that, its text; with `multiple`, an array of those. Two-way. */
  value: unknown = null;

  protected _buttons: Button[] = [];

  #isFollowing = false;
  #sample: unknown;

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasAttribute('role')) this.setAttribute('role', 'group');
    if (this.#isFollowing) return;
    this.#isFollowing = true;
    const read = (): unknown[] => [this.#chosen, this.variant, this.size, this._buttons.map(valueOf)];
    follow(this, read, () => this.#draw(), { source: 'value' });
  }

  protected observerVariant(): void {
    checkKeyword(this, 'variant', this.variant, ['standard', 'connected']);
  }

  protected observerSelection(): void {
    checkKeyword(this, 'selection', this.selection, ['none', 'single', 'multiple']);
  }

  protected _adoptButtons(): void {
    const buttons = this.$.slot.assignedElements({ flatten: true }).filter(isButton);
    for (const button of this._buttons) if (!buttons.includes(button)) button.removeAttribute('data-joined');
    // With no value of its own, it starts with what the markup has selected.
    const marked = buttons
      .filter((button) => button.selected && !this._buttons.includes(button))
      .map(valueOf);
    if (this.#chosen && this.value == null && marked.length)
      this.value = this.#isMultiple ? marked : marked[0];
    this._buttons = buttons;
  }

  /** The group's `change` stands for its button's, and comes only when there is a new value. */
  protected _onChange(event: Event): void {
    const button = this._buttons.find((each) => each === event.target);
    const chosen = this.#chosen;
    if (!button || !chosen) return;
    event.stopPropagation();
    const value = this.#forModel(valueOf(button));
    const others = chosen.filter((each) => !isSameChoice(each, valueOf(button)));
    const isChange = this.#isMultiple || button.selected;
    if (this.#isMultiple) this.value = button.selected ? [...others, value] : others;
    else if (isChange) this.value = value;
    this.#draw();
    if (isChange) this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  /** A model that holds numbers gets numbers back, also once it has been emptied. */
  #forModel(value: unknown): unknown {
    const isNumeric = typeof this.#sample === 'number' && String(Number(value)) === value;
    return isNumeric ? Number(value) : choiceFor(this.#sample, value);
  }

  get #isMultiple(): boolean {
    return this.selection === 'multiple';
  }

  /** The values of the selected buttons, if the group decides that. */
  get #chosen(): unknown[] | undefined {
    if (!this.#isMultiple && this.selection !== 'single') return undefined;
    const { value } = this;
    if (Array.isArray(value)) return [...value];
    if (value == null || value === '') return [];
    return this.#isMultiple && typeof value === 'string' ? parseValues(value) : [value];
  }

  #draw(): void {
    const chosen = this.#chosen;
    this.#sample = chosen?.[0] ?? this.#sample;
    for (const button of this._buttons) {
      button.toggleAttribute('data-joined', this.variant === 'connected');
      if (this.size && button instanceof MdButton) button.size = this.size;
      if (!chosen) continue;
      button.toggle = true;
      button.selected = chosen.some((value) => isSameChoice(value, valueOf(button)));
    }
  }
}
define(MdButtonGroup);

declare global {
  interface HTMLElementTagNameMap {
    'md-button-group': MdButtonGroup;
  }
}
