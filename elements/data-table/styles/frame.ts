import { css } from '../../../core/index.js';
import { color, font, shape } from '../../shared/tokens.js';

export const frameStyles = css`
  :host {
    --_container: var(--md-data-table-container-color, ${color('surface')});
    --_divider: 1px solid var(--md-data-table-outline-color, ${color('outline-variant')});
    --_density: calc(var(--md-density, 0) * 4px);
    --_header-height: var(--md-data-table-header-height, calc(56px + var(--_density)));
    --_row-height: var(--md-data-table-row-height, calc(52px + var(--_density)));
    --_padding: var(--md-data-table-cell-padding, 16px);
    --_focus-ring: var(--md-focus-ring-width, 3px) solid var(--md-focus-ring-color, ${color('secondary')});
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    box-sizing: border-box;
    overflow: hidden;
    border: var(--_divider);
    border-radius: var(--md-data-table-container-shape, ${shape('medium')});
    background: var(--_container);
    color: ${color('on-surface')};
    font: ${font('body-medium')};
    -webkit-tap-highlight-color: transparent;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  #bar {
    display: flex;
    align-items: center;
    justify-content: end;
  }
  slot[name='toolbar'] {
    display: block;
    flex: 1;
    min-width: 0;
  }
  /* The percentage outranks the maximum, so a height given to the table is always filled. */
  #scroller {
    position: relative;
    display: flex;
    flex-direction: column;
    grid-area: 2 / 1;
    min-height: 100%;
    max-height: var(--md-data-table-max-height, 85svh);
    overflow: auto;
    overflow-anchor: none;
    outline: none;
    scroll-padding-top: var(--_header-height);
    scrollbar-color: ${color('outline', 0.6)} transparent;
    scrollbar-width: thin;
  }
  #scroller.virtual {
    max-height: 85svh;
  }
  #progress {
    z-index: 2;
    grid-area: 2 / 1;
    height: var(--md-linear-progress-track-height, 4px);
    margin-top: calc(var(--_header-height) - 1px);
    background: linear-gradient(
        var(--md-linear-progress-active-indicator-color, ${color('primary')}) 0 0
      ) -70% /
      40% no-repeat var(--md-linear-progress-track-color, ${color('surface-container-highest')});
    animation: sweep 1.5s ease-in-out infinite;
    forced-color-adjust: none;
  }
  #progress:dir(rtl) {
    scale: -1 1;
  }
  @keyframes sweep {
    to {
      background-position: 170%;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    #progress {
      background-position: 50%;
      animation: none;
    }
  }
  .message.shown {
    position: sticky;
    inset-inline-start: 0;
    display: grid;
    flex: 1 0 auto;
    place-items: center;
    place-content: center;
    padding: 48px 24px;
    color: ${color('on-surface-variant')};
    text-align: center;
  }
  .footer {
    container-type: inline-size;
    display: flex;
    flex-wrap: wrap;
    grid-row: 3;
    gap: 0 8px;
    align-items: center;
    justify-content: end;
    box-sizing: border-box;
    min-height: calc(56px + var(--_density));
    padding-block: 4px;
    padding-inline: var(--_padding) 8px;
    border-top: var(--_divider);
    color: ${color('on-surface-variant')};
  }
  .count {
    flex-grow: 1;
    color: ${color('primary')};
    font: ${font('label-large')};
  }
  /* Its controls fit the footer's width, of which it has only a part. */
  md-paginator {
    container-type: normal;
    width: auto;
    color: inherit;
    font: inherit;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  @media print {
    #scroller:not(.virtual) {
      max-height: none;
    }
  }
`;
