import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements/md-avatar.js';
import 'golymer/elements/md-input.js';
import { messageLimits } from '../../model/message.ts';
import { settings } from '../data/settings.ts';
import { styles } from '../styles.ts';

export class ProfileSettings extends GolymerElement {
  static is = 'profile-settings';

  static template = html`
    <h3>Your name</h3>
    <p class="muted">It signs your messages in the chat.</p>
    <div class="row">
      <md-avatar name="[[_settings.name]]" colorful aria-hidden="true"></md-avatar>
      <md-input
        class="grow"
        variant="outlined"
        label="Name"
        placeholder="Guest"
        value="{{_settings.name}}"
        maxlength="[[_limits.name]]"
      ></md-input>
    </div>
  `;

  static styles = [
    styles,
    css`
      .row {
        --md-avatar-size: 56px;
        align-items: start;
        gap: 16px;
        max-width: 400px;
        margin-top: 20px;
      }
    `,
  ];

  _settings = settings;
  _limits = messageLimits;
}
define(ProfileSettings);
