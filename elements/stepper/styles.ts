import { css } from '../../core/index.js';
import { color, font, shape } from '../shared/tokens.js';

export const stepStyles = css`
  :host {
    display: block;
  }
  :host(:not([active])) {
    display: none !important;
  }
  ::slotted(:first-child) {
    margin-top: 0;
  }
  ::slotted(:last-child) {
    margin-bottom: 0;
  }
`;

export const stepperStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    color: ${color('on-surface')};
    --_marker: 1.5rem;
    --_line: 1px solid var(--md-stepper-line-color, ${color('outline-variant')});
    --_line-start: calc(8px + var(--_marker) / 2);
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  #headings {
    order: -1;
    display: flex;
    flex-wrap: wrap;
    container-type: inline-size;
  }
  .item {
    display: flex;
    align-items: center;
    min-width: 0;
  }
  button {
    all: unset;
    position: relative;
    box-sizing: border-box;
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: calc(56px + var(--md-density, 0) * 4px);
    padding: 4px 8px;
    border-radius: ${shape('medium')};
    color: ${color('on-surface-variant')};
    font: ${font('title-small')};
    text-align: start;
    cursor: pointer;
    -webkit-tap-highlight-color: transparent;
    --md-focus-ring-shape: ${shape('medium')};
  }
  .current button {
    color: ${color('on-surface')};
  }
  .texts {
    display: flex;
    flex-direction: column;
    overflow-wrap: anywhere;
  }
  .supporting {
    color: ${color('on-surface-variant')};
    font: ${font('body-small')};
  }

  .marker {
    flex: none;
    display: grid;
    place-items: center;
    width: var(--_marker);
    height: var(--_marker);
    border-radius: 50%;
    background-color: ${color('surface-container-highest')};
    font: ${font('label-medium')};
  }
  .number::before {
    content: attr(data-number);
  }
  :is(.current, .done) .marker {
    background-color: var(--md-stepper-active-color, ${color('primary')});
    color: var(--md-stepper-on-active-color, ${color('on-primary')});
  }
  svg {
    width: 70%;
    height: 70%;
    fill: none;
    stroke: currentColor;
    stroke-width: 2.5;
  }
  .item:not(.wrong, .done:not(.current)) svg,
  :is(.wrong, .done:not(.current)) .number,
  .wrong .tick,
  .item:not(.wrong) .mark {
    display: none;
  }
  .wrong .marker {
    background-color: ${color('error')};
    color: ${color('on-error')};
  }
  .wrong .texts * {
    color: ${color('error')};
  }
  button:disabled {
    opacity: 0.38;
    cursor: default;
  }

  #panel {
    padding: 16px 8px 8px;
    outline: none;
    font: ${font('body-medium')};
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 8px;
    margin-top: 16px;
  }

  :host(:not([orientation='vertical'])) .item:not(:last-of-type) {
    flex: 1 1 auto;
  }
  :host(:not([orientation='vertical'])) .item:not(:last-of-type)::after {
    content: '';
    flex: 1 0 4px;
    border-top: var(--_line);
  }
  /* With little room, only the current heading keeps its text. */
  @container (max-width: 36rem) {
    :host(:not([orientation='vertical'])) .item:not(.current) .texts {
      display: none;
    }
  }

  :host([orientation='vertical']) #headings {
    display: contents;
  }
  :host([orientation='vertical']) .item {
    flex-direction: column;
    align-items: stretch;
  }
  :host([orientation='vertical']) .item:not(:last-of-type, .current)::after {
    content: '';
    height: 12px;
    margin-inline-start: var(--_line-start);
    border-inline-start: var(--_line);
  }
  :host([orientation='vertical']) #panel {
    margin-inline-start: var(--_line-start);
    padding-block: 4px 12px;
    padding-inline: calc(var(--_line-start) - 1px) 8px;
    border-inline-start: var(--_line);
  }
  :host([orientation='vertical']) #panel.last {
    border-image: linear-gradient(transparent, transparent) 1;
  }
  :host([orientation='vertical']) .actions {
    justify-content: start;
  }

  @media (forced-colors: active) {
    .item .marker {
      forced-color-adjust: none;
      outline: 1px solid;
      background-color: Canvas;
      color: CanvasText;
    }
    .current .marker {
      background-color: Highlight;
      color: HighlightText;
    }
    button:disabled,
    button:disabled * {
      color: GrayText;
      opacity: 1;
    }
  }
`;
