import { css } from '../../core/index.js';
import { color, font, shape } from '../shared/tokens.js';

export const footerStyles = css`
  .footer {
    container-type: inline-size;
    display: flex;
    flex-wrap: wrap;
    grid-row: 3;
    gap: 0 8px;
    align-items: center;
    justify-content: end;
    box-sizing: border-box;
    min-height: 56px;
    padding-block: 4px;
    padding-inline: var(--_padding) 8px;
    border-top: var(--_divider);
    color: ${color('on-surface-variant')};
    white-space: nowrap;
  }
  .count {
    flex-grow: 1;
    color: ${color('primary')};
    font: ${font('label-large')};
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
  select {
    height: 40px;
    padding-inline: 10px 28px;
    border: 0;
    border-radius: ${shape('small')};
    background: var(--_container);
    color: ${color('on-surface')};
    font: inherit;
    cursor: pointer;
    appearance: none;
  }
  select:hover {
    background-image: linear-gradient(${color('on-surface', 0.08)} 0 0);
  }
  select:focus-visible {
    outline: var(--_focus-ring);
  }
  .range {
    margin-inline: 16px;
    font-variant-numeric: tabular-nums;
  }
  .buttons {
    display: flex;
  }
  svg {
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
  }
  .buttons:dir(rtl) svg {
    scale: -1 1;
  }
  @container (width < 560px) {
    .far {
      display: none;
    }
    .range {
      margin-inline: 0;
    }
  }
  @container (width < 460px) {
    .size > span {
      position: absolute;
      width: 1px;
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
