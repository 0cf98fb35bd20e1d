import { css, define, html, type HtmlLiteral } from '../../core/index.js';
import '../structural/dom-switch.js';
import { FormAssociated } from '../shared/forms/form-associated.js';
import { checkKeyword } from '../shared/keywords.js';
import { shape } from '../shared/tokens.js';
import '../material-web/md-elevated-button.js';
import '../material-web/md-elevation.js';
import '../material-web/md-filled-button.js';
import '../material-web/md-filled-tonal-button.js';
import '../material-web/md-outlined-button.js';
import '../material-web/md-text-button.js';

const variants = ['text', 'filled', 'tonal', 'outlined', 'elevated'] as const;

export type ButtonVariant = (typeof variants)[number];

// prettier-ignore
function button(tag: HtmlLiteral): HtmlLiteral {
  return html`<${tag}
    class="button"
    class:lifted="[[_level !== null]]"
    style:--_level="[[_level]]"
    part="button"
    exportparts="ripple, focus-ring"
    type="button"
    href="[[_isDisabled ? '' : href]]"
    target="[[target]]"
    download="[[download]]"
    disabled="[[_isDisabled]]"
    trailing-icon="[[trailingIcon]]"
    .aria-label="[[_aria.ariaLabel]]"
    .aria-has-popup="[[_aria.ariaHasPopup]]"
    .aria-expanded="[[_aria.ariaExpanded]]"
  ><slot name="icon" slot="icon"></slot><slot></slot></${tag}>`;
}

/** Runs `action` when every listener has had its chance to cancel the event, as a native default action does. */
function asDefaultAction(event: Event, action: () => void): void {
  const lastTarget = event.composedPath().at(-1)!;
  const finish = (arrived: Event): void => {
    if (arrived !== event) return;
    lastTarget.removeEventListener(event.type, finish);
    clearTimeout(timer);
    if (!event.defaultPrevented) action();
  };
  lastTarget.addEventListener(event.type, finish);
  // An event whose propagation is stopped never arrives.
  const timer = setTimeout(finish, 0, event);
}

/**
 * A button or link in any of Material's five styles.
 *
 * @slot - The label.
 * @slot icon - An icon beside the label.
 * @csspart button - The Material Web button that draws it.
 * @csspart ripple - The state layer.
 * @csspart focus-ring - The keyboard focus indicator.
 * @cssprop --md-text-button-label-text-color - The label of the text variant.
 * @cssprop --md-filled-button-container-color - The fill of the filled variant.
 * @cssprop --md-filled-tonal-button-container-color - The fill of the tonal variant.
 * @cssprop --md-outlined-button-outline-color - The outline of the outlined variant.
 * @cssprop --md-elevated-button-container-color - The fill of the elevated variant.
 */
export class MdButton extends FormAssociated {
  static is = 'md-button';
  static properties = { elevation: { type: Number } };

  // prettier-ignore
  static template = html`<dom-switch expr="[[_look]]">
    <template case="filled">${button(html`md-filled-button`)}</template>
    <template case="tonal">${button(html`md-filled-tonal-button`)}</template>
    <template case="elevated">${button(html`md-elevated-button`)}</template>
    <template case="outlined"><md-elevation style:--md-elevation-level="[[_isDisabled ? 0 : _level ?? 0]]"></md-elevation>${button(html`md-outlined-button`)}</template>
    <template default>${button(html`md-text-button`)}</template>
  </dom-switch>`;

  static styles = css`
    :host {
      position: relative;
      display: inline-flex;
      vertical-align: top;
      outline: none;
      border-radius: ${shape('full')};
      -webkit-tap-highlight-color: transparent;
    }
    :host([hidden]) {
      display: none;
    }
    .button {
      flex: 1;
      min-inline-size: 0;
    }
    .lifted {
      --_hover-level: min(var(--_level) + 1, 5);
      --md-elevated-button-container-elevation: var(--_level);
      --md-elevated-button-focus-container-elevation: var(--_level);
      --md-elevated-button-pressed-container-elevation: var(--_level);
      --md-elevated-button-hover-container-elevation: var(--_hover-level);
      --md-filled-button-container-elevation: var(--_level);
      --md-filled-button-focus-container-elevation: var(--_level);
      --md-filled-button-pressed-container-elevation: var(--_level);
      --md-filled-button-hover-container-elevation: var(--_hover-level);
      --md-filled-tonal-button-container-elevation: var(--_level);
      --md-filled-tonal-button-focus-container-elevation: var(--_level);
      --md-filled-tonal-button-pressed-container-elevation: var(--_level);
      --md-filled-tonal-button-hover-container-elevation: var(--_hover-level);
    }
  `;

  /** The style, from least to most prominent: text, outlined, elevated, tonal, filled. */
  variant: ButtonVariant = 'text';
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

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#onClick(event), { capture: true });
  }

  /** @internal */
  observerVariant(): void {
    checkKeyword(this, 'variant', this.variant, variants);
  }

  /** Acts as if the user had clicked it. */
  click(): void {
    const link = this.shadowRoot?.querySelector('.button')?.shadowRoot?.querySelector('a');
    if (link) link.click();
    else super.click();
  }

  protected get _level(): number | null {
    if (this.elevation == null) return this.raised ? 1 : null;
    return Math.min(5, Math.max(0, Math.round(this.elevation) || 0));
  }

  /** A shadow needs a surface to cast it. */
  protected get _look(): ButtonVariant {
    return (this.variant || 'text') === 'text' && (this.raised || this._level) ? 'elevated' : this.variant;
  }

  #onClick(event: Event): void {
    if (this._isDisabled) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (this.form && !this.href && this.type !== 'button') {
      asDefaultAction(event, () => {
        if (!this.form) return;
        if (this.type === 'reset') HTMLFormElement.prototype.reset.call(this.form);
        else this.#submit(this.form);
      });
    }
  }

  /** Only a native button can be a form's submitter, so one stands in for the length of the call. */
  #submit(form: HTMLFormElement): void {
    const submitter = Object.assign(document.createElement('button'), { hidden: true });
    for (const { name, value } of this.attributes) {
      if (value ? /^(name|value|form.+)$/.test(name) : name === 'formnovalidate')
        submitter.setAttribute(name, value);
    }
    form.append(submitter);
    HTMLFormElement.prototype.requestSubmit.call(form, submitter);
    submitter.remove();
  }
}
define(MdButton);

declare global {
  interface HTMLElementTagNameMap {
    'md-button': MdButton;
  }
}
