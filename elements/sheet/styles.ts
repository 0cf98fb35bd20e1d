import { css } from '../../core/index.js';
import { closeIconStyles } from '../shared/close-button.js';
import { color, duration, easing, font } from '../shared/tokens.js';

/** Each sheet adds its place on the screen, and `--_away`: the translation that takes it out of view. */
export const sheetStyles = css`
  ${closeIconStyles}
  :host {
    --_enter: ${duration('medium4')} ${easing('emphasized-decelerate')};
    --_exit: ${duration('short4')} ${easing('emphasized-accelerate')};
    display: contents;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  dialog {
    flex-direction: column;
    box-sizing: border-box;
    max-width: none;
    max-height: none;
    margin: 0;
    padding: 0;
    overflow: visible;
    border: none;
    outline: none;
    color: ${color('on-surface')};
    font: ${font('body-medium')};
    text-align: start;
    white-space: normal;
    translate: var(--_away);
  }
  dialog[open] {
    display: flex;
    translate: none;
    transition: translate var(--_enter);
  }
  dialog::backdrop {
    background: var(--_scrim, ${color('scrim', 0.32)});
    opacity: 0;
    transition: opacity var(--_exit);
  }
  dialog[open]::backdrop {
    opacity: 1;
    transition: opacity var(--_enter);
  }
  @starting-style {
    dialog[open] {
      translate: var(--_away);
    }
    dialog[open]::backdrop {
      opacity: 0;
    }
  }
  /* A closed dialog may linger for its exit only where it can stay in the top layer meanwhile. */
  @supports (overlay: auto) {
    dialog:not([open]) {
      pointer-events: none;
      transition:
        translate var(--_exit),
        display var(--_exit) allow-discrete,
        overlay var(--_exit) allow-discrete;
    }
    dialog:not([open])::backdrop {
      pointer-events: none;
    }
  }
  md-elevation {
    --md-elevation-level: 1;
  }
  #header {
    display: flex;
    flex: none;
    align-items: start;
    justify-content: end;
    gap: 12px;
    padding-inline: 24px 16px;
  }
  h2 {
    flex: 1;
    align-self: center;
    min-width: 0;
    margin: 0;
    color: ${color('on-surface-variant')};
    font: ${font('title-large')};
    overflow-wrap: anywhere;
  }
  md-icon-button {
    flex: none;
  }
  #content {
    flex: 1 1 auto;
    min-height: 0;
    padding: 8px 24px 24px;
    overflow: auto;
    overscroll-behavior: contain;
    outline-offset: -2px;
  }
  #actions {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 8px;
    padding: 16px 24px 24px;
    border-top: 1px solid ${color('outline-variant')};
  }
  #actions::slotted(div) {
    display: contents;
  }
  @media (height < 480px) {
    #actions {
      padding-block: 8px;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    :host {
      --_enter: 0s;
      --_exit: 0s;
    }
  }
  @media (forced-colors: active) {
    dialog {
      outline: 1px solid CanvasText;
    }
  }
`;
