import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-input.js';
import 'golymer/elements/md-segmented-button.js';

class SignUpForm extends GolymerElement {
  static is = 'sign-up-form';

  static template = html`
    <form on-submit.prevent="send">
      <md-input label="Email" type="email" variant="outlined" required value="{{account.email}}"></md-input>
      <md-input
        label="Password"
        type="[[revealed ? 'text' : 'password']]"
        variant="outlined"
        required
        minlength="8"
        autocomplete="new-password"
        supporting-text="At least 8 characters"
        value="{{account.password}}"
      >
        <md-icon-button
          slot="trailing-icon"
          type="button"
          toggle
          selected="{{revealed}}"
          aria-label="Show password"
        >
          <md-icon>visibility</md-icon>
          <md-icon slot="selected">visibility_off</md-icon>
        </md-icon-button>
      </md-input>
      <md-segmented-button label="Billing" required value="{{account.billing}}">
        <option value="monthly">Monthly</option>
        <option value="yearly">Yearly</option>
      </md-segmented-button>
      <div class="actions">
        <md-button type="reset">Clear</md-button>
        <md-button variant="filled">Sign up</md-button>
      </div>
      <output>[[_result]]</output>
    </form>
  `;

  static styles = css`
    form {
      display: grid;
      gap: 20px;
      max-width: 360px;
    }
    md-input {
      width: 100%;
    }
    .actions {
      display: flex;
      justify-content: end;
      gap: 8px;
    }
  `;

  account = { email: '', password: '', billing: '' };
  revealed = false;
  _result = '';

  send(): void {
    this._result = `${this.account.email} is signed up, billed ${this.account.billing}.`;
  }
}
define(SignUpForm);
