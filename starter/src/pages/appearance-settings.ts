import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-segmented-button.js';
import 'golymer/elements/md-theme.js';
import { colors, settings } from '../data/settings.ts';
import { styles } from '../styles.ts';

export class AppearanceSettings extends GolymerElement {
  static is = 'appearance-settings';

  static template = html`
    <h3>Theme</h3>
    <p class="muted">Follow your system, or choose one.</p>
    <md-segmented-button label="Theme" value="{{_settings.scheme}}">
      <option value="auto" icon="contrast">System</option>
      <option value="light" icon="light_mode">Light</option>
      <option value="dark" icon="dark_mode">Dark</option>
    </md-segmented-button>

    <h3>Colour</h3>
    <p class="muted">Every shade in the app is derived from it.</p>
    <div class="row" role="radiogroup" aria-label="Colour">
      <template is="dom-repeat" items="[[_colors]]" as="color">
        <input
          type="radio"
          name="color"
          value="[[color.value]]"
          group="{{_settings.color}}"
          aria-label="[[color.name]]"
          style:color="[[color.value]]"
        />
      </template>
    </div>
  `;

  static styles = [
    styles,
    css`
      p {
        margin-bottom: 16px;
      }
      md-segmented-button {
        width: min(25rem, 100%);
        margin-bottom: 32px;
      }
      .row {
        flex-wrap: wrap;
      }
      input {
        appearance: none;
        width: 40px;
        height: 40px;
        margin: 0;
        border: 3px solid transparent;
        border-radius: 50%;
        background: currentColor content-box;
        cursor: pointer;
        forced-color-adjust: none;
      }
      input:checked {
        padding: 3px;
        border-color: currentColor;
      }
      input:focus-visible {
        outline: 2px solid var(--md-sys-color-on-surface);
        outline-offset: 2px;
      }
    `,
  ];

  _settings = settings;
  _colors = colors;
}
define(AppearanceSettings);
