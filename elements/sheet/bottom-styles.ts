import { css } from '../../core/index.js';
import { color, shape } from '../shared/tokens.js';
import { sheetStyles } from './styles.js';

export const bottomSheetStyles = css`
  ${sheetStyles}
  :host {
    --_scrim: var(--md-bottom-sheet-scrim-color);
    --_radius: var(--md-bottom-sheet-container-shape, ${shape('extra-large')});
    --_full: calc(100dvh - min(72px, 8dvh));
    --_away: 0 100%;
  }
  dialog {
    position: fixed;
    z-index: 10;
    inset: auto 0 0;
    width: min(var(--md-bottom-sheet-width, 640px), 100%);
    /* Half of a low window would leave no room for content between the header and the actions. */
    max-height: min(var(--md-bottom-sheet-height, max(50dvh, 20rem)), var(--_full));
    margin-inline: auto;
    padding-bottom: env(safe-area-inset-bottom);
    border-radius: var(--_radius) var(--_radius) 0 0;
    background: var(--md-bottom-sheet-container-color, ${color('surface-container-low')});
  }
  :host([expanded]) dialog {
    height: var(--_full);
    max-height: none;
  }
  dialog.dragged[open] {
    max-height: var(--_full) !important;
    transition: none;
    user-select: none;
    -webkit-user-select: none;
  }
  #handle,
  #header {
    touch-action: none;
    user-select: none;
    -webkit-user-select: none;
  }
  #handle {
    display: grid;
    flex: none;
    place-items: center;
    height: 48px;
    padding: 0;
    border: none;
    outline: none;
    background: none;
    cursor: grab;
    -webkit-tap-highlight-color: transparent;
  }
  .titled #handle {
    height: 36px;
  }
  .dragged #handle {
    cursor: grabbing;
  }
  #handle span {
    --md-focus-ring-outward-offset: 6px;
    position: relative;
    width: 32px;
    height: 4px;
    border-radius: 2px;
    background: ${color('on-surface-variant')};
  }
  /* With no headline, the close button is there for those who cannot drag. */
  dialog:not(.titled) #header {
    position: absolute;
    inset-block-start: 8px;
    inset-inline-end: 0;
  }
  dialog:not(.titled) #header:not(:focus-within) {
    opacity: 0;
    pointer-events: none;
  }
  @media (forced-colors: active) {
    #handle span {
      background: ButtonText;
    }
  }
`;
