import { css } from '../../core/index.js';
import { closeIconStyles } from '../shared/close-button.js';
import { color, font } from '../shared/tokens.js';

/** What is added to Material Web's styles. */
export const dialogStyles = css`
  ${closeIconStyles}
  /* Long labels and large text would push the first action out of the dialog. */
  slot[name='actions']::slotted(*) {
    flex-wrap: wrap;
  }
  /* In a low window, a long headline would push the actions out of view. */
  @media (height < 480px) {
    h2 {
      max-height: 40dvh;
      overflow-y: auto;
    }
  }
  .scroller {
    outline-offset: -2px;
  }
  :host(:not([fullscreen])) .close {
    display: none;
  }
  :host([fullscreen]) dialog {
    width: 100%;
    height: 100%;
    min-width: 0;
    max-width: none;
    max-height: none;
    margin: 0;
    border-radius: 0;
  }
  :host([fullscreen]) .container {
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
      env(safe-area-inset-left);
  }
  :host([fullscreen]) .container::before {
    background: var(--md-dialog-container-color, ${color('surface')});
  }
  :host([fullscreen]) .headline {
    flex-direction: row;
    min-height: 56px;
    font: ${font('title-large')};
  }
  :host([fullscreen]) .icon {
    display: none;
  }
  :host([fullscreen]) h2 {
    flex: 1;
    align-self: center;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  :host([fullscreen]) dialog slot[name='headline']::slotted(*) {
    justify-content: space-between;
    padding-block: 8px;
    padding-inline: 0 16px;
  }
  :host([fullscreen]) slot[name='actions']::slotted(*) {
    padding: 8px 24px;
  }
  .close {
    --md-icon-button-icon-color: ${color('on-surface')};
    flex: none;
    margin: 8px;
  }
`;
