import { GolymerElement, define, html } from '../../core/index.js';
import { stepStyles } from './styles.js';

/**
 * One step of an `md-stepper`, which draws its heading. Its content stays in the page, and in its form, while
 * another step is shown.
 *
 * @slot - The content.
 */
export class MdStep extends GolymerElement {
  static is = 'md-step';

  static template = html`<slot></slot>`;

  static styles = stepStyles;

  /** The heading. */
  label = '';

  /** A second line under the heading, such as "Optional". */
  supportingText = '';

  /** Marks the step as wrong, with this text under the heading. In a linear stepper it blocks the way on. */
  errorText = '';

  /** Shows a tick. The stepper sets it when the user goes on from the step with its controls valid. */
  completed = false;

  /** Has the stepper skip it. */
  disabled = false;

  /** Whether it is the step being shown. Read only: set the stepper's `index`. */
  active = false;
}
define(MdStep);

declare global {
  interface HTMLElementTagNameMap {
    'md-step': MdStep;
  }
}
