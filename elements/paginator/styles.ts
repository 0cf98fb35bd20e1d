import { css } from '../../core/index.js';
import { color, font, shape } from '../shared/tokens.js';

/** A data table uses these too, so a rule for the host names it. */
export const paginatorStyles = css`
  :host(md-paginator) {
    container-type: inline-size;
    display: block;
    width: 100%;
    color: ${color('on-surface-variant')};
    font: ${font('body-medium')};
  }
  :host(md-paginator[hidden]),
  #controls [hidden] {
    display: none;
  }
  #controls {
    display: flex;
    flex-wrap: wrap;
    gap: 0 8px;
    align-items: center;
    justify-content: end;
    min-height: calc(48px + var(--md-density, 0) * 4px);
  }
  .size {
    position: relative;
    display: flex;
    gap: 8px;
    align-items: center;
  }
  .size::after {
    content: '';
    position: absolute;
    inset-inline-end: 10px;
    width: 10px;
    height: 5px;
    background: currentColor;
    clip-path: polygon(0 0, 100% 0, 50% 100%);
    pointer-events: none;
  }
  .size select {
    min-height: calc(40px + var(--md-density, 0) * 4px);
    padding-inline: 10px 28px;
    border: 0;
    border-radius: ${shape('small')};
    background: none;
    color: ${color('on-surface')};
    font: inherit;
    cursor: pointer;
    appearance: none;
  }
  .size option {
    background: ${color('surface-container')};
  }
  .size select:hover {
    background-image: linear-gradient(${color('on-surface', 0.08)} 0 0);
  }
  .size select:focus-visible {
    outline: var(--_focus-ring);
  }
  .range {
    margin-inline: 16px;
    font-variant-numeric: tabular-nums;
  }
  .buttons {
    display: flex;
  }
  /* Holds the button's place while it loads. */
  .buttons > md-icon-button:not(:defined):not([hidden]) {
    display: grid;
    box-sizing: border-box;
    width: 40px;
    height: 40px;
    padding: 8px;
  }
  .buttons svg {
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
  }
  .buttons:dir(rtl) svg {
    scale: -1 1;
  }
  @container (width < 40em) {
    #controls .buttons > .far {
      display: none;
    }
    .range {
      margin-inline: 0;
    }
  }
  @container (width < 33em) {
    .size > span {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
  @media (forced-colors: active) {
    .size::after {
      background: CanvasText;
    }
  }
`;
