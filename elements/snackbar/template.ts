import { css, html } from '../../core/index.js';
import { closeIcon, closeIconStyles } from '../shared/close-button.js';
import { color, duration, easing, font, shape } from '../shared/tokens.js';

export const template = html`
  <div
    id="bar"
    class="bar"
    part="container"
    popover="manual"
    on-pointerenter="_hover(true)"
    on-pointerleave="_hover(false)"
    on-keydown="_onKeydown"
  >
    <md-elevation></md-elevation>
    <div class="message" part="message" role="status" aria-live="polite" aria-atomic="true">
      [[message]]<slot></slot><span></span>
    </div>
    <div class="buttons">
      <md-text-button
        class="action"
        part="action"
        type="button"
        hidden="[[!action && !_copiedAction]]"
        on-click="_onActionClick"
        >[[action || _copiedAction]]</md-text-button
      >
      <slot name="action" on-click="_act"></slot>
      <md-icon-button
        part="close"
        type="button"
        aria-label="[[closeLabel]]"
        hidden="[[!closeable && _timesOut]]"
        on-click="close()"
      >
        ${closeIcon}
      </md-icon-button>
    </div>
  </div>
`;

export const styles = css`
  :host {
    display: contents;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  .bar {
    --_text: var(--md-snackbar-text-color, ${color('inverse-on-surface')});
    --_action: var(--md-snackbar-action-color, ${color('inverse-primary')});
    --md-elevation-level: 3;
    --md-focus-ring-color: var(--_action);
    position: fixed;
    inset: auto 16px
      var(--md-snackbar-bottom, calc(16px + max(var(--_bar-height, 0px), env(safe-area-inset-bottom))));
    flex-wrap: wrap;
    align-items: center;
    box-sizing: border-box;
    width: fit-content;
    min-width: 344px;
    max-width: min(600px, 100% - 32px);
    margin: 0 auto;
    padding: 0;
    overflow: visible;
    border: 0;
    border-radius: var(--md-snackbar-container-shape, ${shape('extra-small')});
    outline: 1px solid transparent;
    background: var(--md-snackbar-container-color, ${color('inverse-surface')});
    color: var(--_text);
    font: ${font('body-medium')};
    text-align: start;
    white-space: normal;
    pointer-events: auto;
    cursor: default;
    transition: opacity ${duration('short2')} linear;
  }
  .bar:popover-open {
    display: flex;
    animation: enter ${duration('medium1')} ${easing('emphasized-decelerate')};
  }
  .bar.leaving {
    opacity: 0;
    pointer-events: none;
  }
  @keyframes enter {
    from {
      opacity: 0;
      translate: 0 16px;
    }
  }
  /* Short buttons sit beside the message. A long action goes below it. */
  .message {
    flex: 1 1 55%;
    box-sizing: border-box;
    min-width: 0;
    max-height: 50svh;
    padding: 14px 16px;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  .buttons {
    --md-sys-color-primary: var(--_action);
    --md-sys-color-on-surface-variant: var(--_text);
    display: flex;
    align-items: center;
    max-width: 100%;
    margin-inline: auto 4px;
  }
  .action,
  ::slotted([slot='action']) {
    margin-block: 4px;
    margin-inline-end: 4px;
  }
  ${closeIconStyles}
  @media (width < 600px) {
    .bar {
      width: auto;
      min-width: 0;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .bar:popover-open {
      animation: none;
      transition: none;
    }
  }
`;
