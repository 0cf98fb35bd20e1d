import { css } from '../../core/index.js';
import { color, duration, font, shape } from '../shared/tokens.js';

export const tooltipStyles = css`
  /* Hidden text still counts as a description only if the element referred to is itself hidden. */
  :host {
    display: none;
  }
  :host([open]),
  :host([data-wraps]) {
    display: contents;
  }
  #bubble {
    box-sizing: border-box;
    width: max-content;
    min-height: 24px;
    max-width: min(var(--md-tooltip-max-width, 240px), 100vw - 16px);
    padding: 4px 8px;
    overflow: visible;
    border: 0;
    border-radius: var(--md-tooltip-container-shape, ${shape('extra-small')});
    outline: 1px solid transparent;
    background: var(--md-tooltip-container-color, ${color('inverse-surface')});
    color: var(--md-tooltip-text-color, ${color('inverse-on-surface')});
    font: ${font('body-small')};
    overflow-wrap: anywhere;
    text-align: start;
    text-transform: none;
    white-space: normal;
    cursor: default;
  }
  .headline,
  .actions,
  md-elevation {
    display: none;
  }
  :host([rich]) #bubble {
    max-width: min(var(--md-tooltip-max-width, 320px), 100vw - 16px);
    padding: 0;
    border-radius: var(--md-tooltip-container-shape, ${shape('medium')});
    background: var(--md-tooltip-container-color, ${color('surface-container')});
    color: var(--md-tooltip-text-color, ${color('on-surface-variant')});
    font: ${font('body-medium')};
  }
  :host([rich]) #body {
    box-sizing: border-box;
    max-height: var(--_available-height, none);
    padding: 12px 16px;
    overflow: auto;
  }
  :host([rich]) md-elevation {
    --md-elevation-level: 2;
    display: flex;
  }
  :host([rich]) .headline {
    display: block;
    font: ${font('title-small')};
  }
  :host([rich][headline]:not([headline=''])) .headline,
  ::slotted([slot='headline']) {
    display: block;
    margin: 0 0 4px;
    font: ${font('title-small')};
  }
  :host([rich]) #words ::slotted(p) {
    margin-block: 0 4px;
  }
  :host([rich]) .actions {
    display: flex;
    flex-wrap: wrap;
    column-gap: 8px;
    margin-inline-start: -12px;
  }
  .actions::slotted(*) {
    margin-block: 8px -4px;
  }
  @media (prefers-reduced-motion: no-preference) {
    #bubble:popover-open {
      animation: enter ${duration('short3')} linear;
    }
  }
  @keyframes enter {
    from {
      opacity: 0;
    }
  }
`;
