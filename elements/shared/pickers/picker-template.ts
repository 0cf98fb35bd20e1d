import { html, type HtmlLiteral } from '../../../core/index.js';
import '../../material-web/md-elevation.js';
import '../../material-web/md-icon-button.js';
import '../../material-web/md-text-button.js';
import '../../structural/dom-if.js';
import '../../structural/dom-repeat.js';
import { textFieldTemplate } from '../fields/text-field.js';

/**
 * The field, its button with the `icon` drawn on a 24px grid, and a dialog whose content exists only while it is
 * open. The `body` scrolls where there is no room, and the `actions` stay in view.
 */
export function pickerTemplate(icon: HtmlLiteral, body: HtmlLiteral, actions: HtmlLiteral): HtmlLiteral {
  const button = html`<md-icon-button
    id="toggle"
    part="toggle"
    type="button"
    aria-haspopup="dialog"
    aria-label="[[_message('open')]]"
    aria-expanded="[[_isShowing ? 'true' : 'false']]"
    disabled="[[!_isEditable]]"
    on-click="_toggle"
    >${icon}</md-icon-button
  >`;
  return html`${textFieldTemplate(button)}
    <dialog id="popup" class="popup" part="popup" popover="manual" role="dialog" tabindex="-1">
      <template is="dom-if" if="[[_isShowing]]">
        <md-elevation></md-elevation>
        <div class="content">
          <div class="heading" part="heading" hidden="[[!_isModal]]">
            <div class="label">[[label || _message('open')]]</div>
            <div class="headline" hidden="[[!_headline]]"><bdi>[[_headline]]</bdi></div>
          </div>
          <div class="scroller">${body}</div>
          <div class="actions" part="actions">${actions}</div>
        </div>
      </template>
    </dialog>`;
}
