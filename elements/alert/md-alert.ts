import { GolymerElement, define, html } from '../../core/index.js';
import '../material-web/md-icon-button.js';
import { checkKeyword } from '../shared/keywords.js';
import { checkMessages } from '../shared/messages.js';
import { alertStyles } from './styles.js';

type Severity = 'info' | 'success' | 'warning' | 'error';

/** The texts of an `md-alert`: the name of its close button, and of the icon for each severity. */
export type AlertMessages = Record<Severity | 'dismiss', string>;

const english: AlertMessages = {
  dismiss: 'Dismiss',
  info: 'Information',
  success: 'Success',
  warning: 'Warning',
  error: 'Error',
};

const CIRCLE = 'M12 3a9 9 0 0 0 0 18 9 9 0 0 0 0-18z';

/** Each has a shape of its own, since colour alone does not reach everyone. */
const icons: Record<Severity, string> = {
  info: `${CIRCLE}M12 7v2m0 2v6`,
  success: `${CIRCLE}M7.5 12l3 3 6-6`,
  warning: 'M12 4 2.5 20h19zM12 10v5m0 1v2',
  error: 'M8.3 3 3 8.3v7.4L8.3 21h7.4l5.3-5.3V8.3L15.7 3zM12 7v6m0 2v2',
};

/**
 * A message that stays in the page, such as a warning above a form.
 *
 * @slot - The message.
 * @slot icon - An icon in place of the severity's.
 * @slot actions - Text buttons after the message.
 * @fires {CustomEvent} dismiss - The user pressed the close button. Cancel it to keep the alert open.
 * @csspart container - The coloured box.
 * @csspart headline - The first line.
 * @csspart dismiss - The close button.
 * @cssprop --md-alert-container-color - The background.
 * @cssprop --md-alert-container-shape - The corner radius.
 * @cssprop --md-alert-text-color - The colour of the text, the icon and the buttons.
 */
export class MdAlert extends GolymerElement {
  static is = 'md-alert';

  // The live region stays while the alert is closed, as screen readers announce what comes into one.
  static template = html`
    <div class="live" role="[[_isUrgent ? 'alert' : 'status']]">
      <div class="container" part="container" hidden="[[!open]]">
        <slot class="icon" name="icon">
          <svg viewBox="0 0 24 24" role="img" aria-label="[[_text(_severity)]]"><path d="[[_icon]]" /></svg>
        </slot>
        <div class="body">
          <div class="texts">
            <div class="headline" part="headline">[[headline]]</div>
            <slot></slot>
          </div>
          <slot class="actions" name="actions"></slot>
        </div>
        <md-icon-button
          part="dismiss"
          type="button"
          aria-label="[[_text('dismiss')]]"
          hidden="[[!dismissible]]"
          on-click="_dismiss"
        >
          <svg viewBox="0 0 24 24" aria-hidden="true"><path d="m6 6 12 12M18 6 6 18" /></svg>
        </md-icon-button>
      </div>
    </div>
  `;

  static styles = alertStyles;

  /** Whether it is shown. Bind it with `open="{{x}}"`. */
  open = true;

  /** Chooses the colour and the icon. A warning or an error interrupts a screen reader. */
  severity: 'info' | 'success' | 'warning' | 'error' = 'info';

  /** A first line, in a heavier type. */
  headline = '';

  /** Adds a close button. */
  dismissible = false;

  /** Replaces texts: `dismiss`, and the icon's name for `info`, `success`, `warning` and `error`. */
  messages: Partial<AlertMessages> = {};

  get _severity(): Severity {
    return Object.hasOwn(icons, this.severity) ? this.severity : 'info';
  }

  get _icon(): string {
    return icons[this._severity];
  }

  get _isUrgent(): boolean {
    return this.severity === 'warning' || this.severity === 'error';
  }

  protected observerSeverity(): void {
    checkKeyword(this, 'severity', this.severity, Object.keys(icons));
  }

  protected observerMessages(): void {
    checkMessages(this, this.messages, english);
  }

  _text(name: keyof AlertMessages): string {
    return String(this.messages?.[name] || english[name]);
  }

  _dismiss(): void {
    if (this.emit('dismiss', undefined, { bubbles: false, composed: false, cancelable: true }))
      this.open = false;
  }
}
define(MdAlert);

declare global {
  interface HTMLElementTagNameMap {
    'md-alert': MdAlert;
  }
}
