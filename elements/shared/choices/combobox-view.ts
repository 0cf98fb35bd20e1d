import { css, html, type HtmlLiteral } from '../../../core/index.js';
import '../../material-web/md-elevation.js';
import '../../material-web/md-icon-button.js';
import { popupStyles } from '../fields/popup-styles.js';
import { textFieldTemplate } from '../fields/text-field.js';
import { duration, easing, font } from '../tokens.js';
import { optionListStyles, optionListTemplate } from './option-list-view.js';

/** Out of the tab order, since the arrow keys do its job. */
const toggle = html`<md-icon-button
  class="toggle"
  part="toggle"
  type="button"
  tabindex="-1"
  aria-label="[[_message('open')]]"
  aria-expanded="[[_list.isExpanded ? 'true' : 'false']]"
  class:open="[[open]]"
  disabled="[[!_isEditable]]"
  on-mousedown.prevent="_keepFocus"
  on-click="_togglePopup"
  ><svg viewBox="0 0 24 24" aria-hidden="true"><path d="M7 10h10l-5 5z" /></svg
></md-icon-button>`;

/** A `PopupField` with an arrow and a list of options. `leading` stands before the input, and `mark` in each row. */
export function comboboxTemplate(leading?: HtmlLiteral, mark?: HtmlLiteral): HtmlLiteral {
  return html`${textFieldTemplate(toggle, leading)}
    <div class="progress" hidden="[[open || !_suggestions.isLoading]]"></div>
    <div
      id="popup"
      class="popup"
      part="popup"
      popover="manual"
      class:blank="[[!_list.isExpanded && !_list.notice]]"
      on-mousedown.prevent="_keepFocus"
    >
      <md-elevation></md-elevation>
      ${optionListTemplate(mark)}
    </div>
    <div class="announcer" role="status">[[_list.announcement]]</div>`;
}

export const comboboxStyles = css`
  ${popupStyles}
  ${optionListStyles}

  :host {
    position: relative;
  }
  .input {
    text-overflow: ellipsis;
  }
  .toggle.open svg {
    rotate: 180deg;
  }
  @media (prefers-reduced-motion: no-preference) {
    .toggle svg {
      transition: rotate ${duration('short4')} ${easing('standard')};
    }
  }
  .popup {
    font: ${font('body-large')};
  }
  .popup.blank {
    visibility: hidden;
  }
`;
