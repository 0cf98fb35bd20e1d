import { define, follow, html } from '../../core/index.js';
import { asDefaultAction } from '../shared/default-action.js';
import { FormAssociated } from '../shared/forms/form-associated.js';
import { submitWith } from '../shared/forms/submitter.js';
import { checkKeyword } from '../shared/keywords.js';
import { Face, faceTags, type FaceState } from './face.js';
import { buttonStyles } from './styles.js';

export type ButtonVariant = 'text' | 'filled' | 'tonal' | 'outlined' | 'elevated';
export type ButtonSize = 'xs' | 's' | 'm' | 'l' | 'xl';

const variants = Object.keys(faceTags);

/**
 * A button or link in any of Material's five styles and five sizes. It can also be a toggle, and show that it is busy.
 *
 * @slot - The label.
 * @slot icon - An icon beside the label.
 * @fires {Event} change - The user has switched a toggle.
 * @csspart button - The Material Web button that draws it.
 * @csspart ripple - The state layer.
 * @csspart focus-ring - The keyboard focus indicator.
 * @cssprop --md-text-button-label-text-color - The label of the text variant.
 * @cssprop --md-filled-button-container-color - The fill of the filled variant.
 * @cssprop --md-filled-tonal-button-container-color - The fill of the tonal variant.
 * @cssprop --md-outlined-button-outline-color - The outline of the outlined variant.
 * @cssprop --md-elevated-button-container-color - The fill of the elevated variant.
 * @cssprop --md-button-selected-container-color - The fill of a selected toggle.
 * @cssprop --md-button-selected-label-color - The label and icon of a selected toggle.
 */
export class MdButton extends FormAssociated<{ icon: HTMLSlotElement; label: HTMLSlotElement }> {
  static is = 'md-button';
  static properties = { elevation: { type: Number } };

  // The slots move into the Material Web button of the variant.
  static template = html`<slot id="icon" name="icon" slot="icon"></slot><slot id="label"></slot>`;
  static styles = buttonStyles;

  /** The style, from least to most prominent: text, outlined, elevated, tonal, filled. */
  variant: ButtonVariant = 'text';
  /** From extra small (32px high) through 40, 56 and 96 to extra large (136px). */
  size: ButtonSize = 's';
  /** The corners. A selected toggle takes the other shape. */
  shape: 'round' | 'square' = 'round';
  /** Makes each click switch `selected`. A toggle does not submit its form. */
  toggle = false;
  /** Whether a toggle is on. Two-way. */
  selected = false;
  /** Shows a spinner in place of the label, and ignores clicks. Unlike a disabled button, it keeps the focus. */
  loading = false;
  /** Lifts the button to elevation 1. A text button then looks like an elevated one. */
  raised = false;
  /** The depth of the shadow, from 0 to 5. Without it, the variant decides. */
  elevation: number | null = null;
  /** Makes it a link to this address. */
  href = '';
  /** Where the link opens. */
  target = '';
  /** The name of the file to which the link is saved. */
  download = '';
  /** What it does in a form. */
  type: 'submit' | 'reset' | 'button' = 'submit';
  /** What it submits under its `name`, and the return value of a dialog that it closes. */
  value = '';
  /** Puts the icon after the label. */
  trailingIcon = false;

  #face: Face | undefined;
  #spinner: Element | undefined;

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#onClick(event), true);
    const addEffects = (): void => this.#face?.addEffects();
    this.addEventListener('pointerover', addEffects, true);
    this.addEventListener('focus', addEffects, true);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#face) return;
    follow(
      this,
      () => this.#faceState,
      (state) => this.#draw(state),
      { source: 'variant' },
    );
  }

  /** @internal */
  observerVariant(): void {
    checkKeyword(this, 'variant', this.variant, variants);
  }

  protected observerSize(): void {
    checkKeyword(this, 'size', this.size, ['s', 'xs', 'm', 'l', 'xl']);
  }

  protected observerShape(): void {
    checkKeyword(this, 'shape', this.shape, ['round', 'square']);
  }

  /** Acts as if the user had clicked it. */
  click(): void {
    const control = this.#face?.control;
    if (control instanceof HTMLAnchorElement) control.click();
    else super.click();
  }

  get #level(): number | null {
    if (this.elevation == null) return this.raised ? 1 : null;
    return Math.min(5, Math.max(0, Math.round(this.elevation) || 0));
  }

  /** A shadow needs a surface to cast it. */
  get #look(): ButtonVariant {
    if ((this.variant || 'text') === 'text') return this.raised || this.#level ? 'elevated' : 'text';
    return variants.includes(this.variant) ? this.variant : 'text';
  }

  get #address(): string {
    if (!this.href || this._isDisabled) return '';
    // Browsers skip control characters and line breaks in an address.
    if (!/^javascript:/i.test(String(this.href).replace(/[\0- ]/g, ''))) return this.href;
    console.warn(`<${this.localName}>: href dropped a javascript: URL. Use on-click="method".`);
    return '';
  }

  get #isToggle(): boolean {
    return this.toggle && !this.href;
  }

  get #faceState(): FaceState {
    const { ariaLabel, ariaHasPopup, ariaExpanded } = this._aria;
    const href = this.#address;
    return {
      tag: faceTags[this.#look],
      href,
      target: href && this.target,
      download: href && this.download,
      disabled: !!this._isDisabled,
      trailingIcon: !!this.trailingIcon,
      ariaLabel,
      ariaHasPopup,
      ariaExpanded,
      level: this.#level,
      isPressed: this.#isToggle ? !!this.selected : null,
      isLoading: !!this.loading,
    };
  }

  #draw(state: FaceState): void {
    const old = this.#face;
    const face = (this.#face = old?.element.localName === state.tag ? old : new Face(state.tag));
    face.show(state);
    if (face !== old) {
      const hadFocus = !!old && this.shadowRoot!.activeElement === old.element;
      face.element.append(this.$.icon, this.$.label);
      this.shadowRoot!.replaceChildren(face.element);
      if (hadFocus) {
        face.addEffects();
        face.element.focus();
      }
    }
    if (!state.isLoading) return this.#spinner?.remove();
    this.#spinner ??= Object.assign(document.createElement('span'), { className: 'spinner' });
    if (this.#spinner.parentNode !== face.element) face.element.append(this.#spinner);
  }

  #onClick(event: Event): void {
    if (this._isDisabled || this.loading) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (this.#isToggle) {
      this.#switch(event);
    } else if (this.form && !this.href && this.type !== 'button') {
      asDefaultAction(event, () => {
        if (!this.form) return;
        if (this.type === 'reset') HTMLFormElement.prototype.reset.call(this.form);
        else submitWith(this);
      });
    }
  }

  /** As with a checkbox, listeners see the new state, and can take it back by cancelling the click. */
  #switch(click: Event): void {
    const wasSelected = this.selected;
    this.selected = !wasSelected;
    asDefaultAction(
      click,
      () => this.dispatchEvent(new Event('change', { bubbles: true })),
      () => (this.selected = wasSelected),
    );
  }
}
define(MdButton);

declare global {
  interface HTMLElementTagNameMap {
    'md-button': MdButton;
  }
}
