import { GolymerElement, css, define, html, watch } from 'golymer';
import 'golymer/elements/md-avatar.js';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-date-picker.js';
import 'golymer/elements/md-input.js';
import 'golymer/elements/md-segmented-button.js';
import {
  blankDetails,
  groups,
  rules,
  type Contact,
  type ContactDetails,
  type Problems,
} from '../../model/contact.ts';
import type { ApiError } from '../data/api.ts';
import { saveContact } from '../data/contacts.ts';
import { styles } from '../styles.ts';

/** Edits a copy of `contact`, and fires `saved` once the server has taken it. */
export class ContactForm extends GolymerElement<{ form: HTMLFormElement }> {
  static is = 'contact-form';

  static template = html`
    <form id="form" class="panel" autocomplete="off" on-input="_edited" on-submit.prevent="_save">
      <div class="row wide identity">
        <md-avatar name="[[_draft.name]]" colorful aria-hidden="true"></md-avatar>
        <md-input
          class="grow"
          variant="outlined"
          label="Name"
          name="name"
          value="{{_draft.name}}"
          required
          pattern="[[_rules.name]]"
          error="[[!!_problems.name]]"
          error-text="[[_problems.name ?? 'Enter a name']]"
        ></md-input>
      </div>
      <md-input
        variant="outlined"
        label="Email"
        name="email"
        type="email"
        value="{{_draft.email}}"
        required
        pattern="[[_rules.email]]"
        error="[[!!_problems.email]]"
        error-text="[[_problems.email ?? 'Enter an address like name@example.com']]"
      ></md-input>
      <md-input
        variant="outlined"
        label="Phone"
        name="phone"
        type="tel"
        value="{{_draft.phone}}"
        pattern="[[_rules.phone]]"
        error="[[!!_problems.phone]]"
        error-text="[[_problems.phone ?? 'Enter a number like +1 202 555 0100']]"
      ></md-input>
      <md-input
        variant="outlined"
        label="Company"
        name="company"
        value="{{_draft.company}}"
        error="[[!!_problems.company]]"
        error-text="[[_problems.company ?? '']]"
      ></md-input>
      <md-date-picker
        variant="outlined"
        label="Birthday"
        name="birthday"
        value="{{_draft.birthday}}"
        max="[[_today]]"
      ></md-date-picker>
      <md-segmented-button
        class="wide"
        label="Group"
        name="group"
        options="[[_groups]]"
        value="{{_draft.group}}"
      ></md-segmented-button>
      <md-input
        class="wide"
        variant="outlined"
        label="Notes"
        name="notes"
        type="textarea"
        rows="3"
        value="{{_draft.notes}}"
        maxlength="[[_rules.notesLength]]"
      ></md-input>
      <div class="row wide buttons">
        <p class="grow failure" role="alert">[[_failure]]</p>
        <md-button variant="text" href="/contacts[[contact ? '/' + contact.id : '']]">Cancel</md-button>
        <md-button variant="filled" type="submit">[[_saving ? 'Saving…' : 'Save']]</md-button>
      </div>
    </form>
  `;

  static styles = [
    styles,
    css`
      form {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(16.25rem, 100%), 1fr));
        align-items: start;
        /* With room for an error, the buttons do not move from under the pointer when one appears. */
        grid-auto-rows: minmax(76px, auto);
        gap: 8px 16px;
      }
      md-input,
      md-date-picker {
        width: auto;
      }
      .wide {
        grid-column: 1 / -1;
      }
      .identity {
        --md-avatar-size: 56px;
        align-items: start;
        gap: 16px;
      }
      md-segmented-button {
        max-width: 21.75rem;
      }
      .buttons {
        align-self: end;
      }
      .failure {
        color: var(--md-sys-color-error);
        font-size: 0.875rem;
      }
    `,
  ];

  contact: Contact | null = null;
  /** Whether the form differs from what was last loaded or saved. */
  unsaved = false;

  _draft: ContactDetails = { ...blankDetails };
  _problems: Problems = {};
  _failure = '';
  _saving = false;
  _groups = groups;
  _rules = rules;
  _today = new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

  #id?: string;
  #savedJson = '';

  constructor() {
    super();
    watch(
      () => JSON.stringify(this._draft),
      (json) => (this.unsaved = json !== this.#savedJson),
      { owner: this },
    );
  }

  observerContact(): void {
    const details = { ...(this.contact ?? blankDetails) };
    this.#id = this.contact?.id;
    this.#savedJson = JSON.stringify(details);
    this._draft = details;
  }

  _edited({ target }: Event): void {
    delete this._problems[(target as HTMLInputElement).name as keyof Problems];
    this._failure = '';
  }

  /** The browser has checked the constraints by now, so only the server can still refuse. */
  async _save(): Promise<void> {
    if (this._saving) return;
    this._saving = true;
    this._failure = '';
    try {
      const sentJson = JSON.stringify(this._draft);
      const saved = await saveContact(this._draft, this.#id);
      this.#id = saved.id;
      this.#savedJson = sentJson;
      // The user may have gone on typing meanwhile.
      this.unsaved = JSON.stringify(this._draft) !== sentJson;
      this.emit('saved', saved);
    } catch (error) {
      const { message, problems } = error as ApiError;
      this._problems = problems;
      this._failure = `Not saved. ${message}`;
      this.$.form.querySelector<HTMLElement>('[error]')?.focus();
    } finally {
      this._saving = false;
    }
  }
}
define(ContactForm);
