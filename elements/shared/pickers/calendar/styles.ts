import { css } from '../../../../core/index.js';
import { color, duration, easing, font, shape } from '../../tokens.js';

export const calendarStyles = css`
  .popup {
    /* Seven days must fit across the screen, however large the text. */
    --_cell: min(2.5rem, (100vw - 40px) / 7);
  }
  .header {
    display: flex;
    align-items: center;
    gap: 4px;
    min-block-size: 40px;
    padding: 12px 12px 4px;
  }
  .title {
    display: flex;
    align-items: center;
    gap: 4px;
    min-block-size: 40px;
    margin-inline-end: auto;
    padding-inline: 12px 8px;
    border: none;
    border-radius: ${shape('full')};
    background-color: transparent;
    color: ${color('on-surface-variant')};
    font: ${font('label-large')};
    text-align: start;
  }
  .header md-icon-button {
    flex: none;
  }
  .title svg {
    flex: none;
    inline-size: 20px;
    fill: currentColor;
  }
  .title[aria-expanded='true'] svg {
    rotate: 180deg;
  }
  @media (prefers-reduced-motion: no-preference) {
    .title svg {
      transition: rotate ${duration('short4')} ${easing('standard')};
    }
  }
  :host(:dir(rtl)) .arrow {
    scale: -1 1;
  }

  .body {
    block-size: calc(7 * var(--_cell));
    font: ${font('body-large')};
    font-size: min(var(--md-sys-typescale-body-large-size, 1rem), var(--_cell) * 0.62);
    line-height: 1;
  }
  table {
    inline-size: calc(100% - 24px);
    margin-inline: 12px;
    border-spacing: 0;
    table-layout: fixed;
    color: inherit;
    font: inherit;
  }
  th,
  td {
    position: relative;
    block-size: var(--_cell);
    padding: 0;
    outline: none;
    font: inherit;
    text-align: center;
  }
  .day {
    display: grid;
    place-content: center;
    position: relative;
    inline-size: min(var(--_cell), 100%);
    block-size: var(--_cell);
    margin: auto;
    border-radius: ${shape('full')};
  }
  td:not([data-date]) .day {
    display: none;
  }
  .day[part~='today'] {
    border: 1px solid;
    color: var(--_accent);
  }
  .day[part~='selected']:not([part~='disabled']),
  .list [aria-selected='true'] {
    border-color: transparent;
    background-color: var(--_accent);
    color: var(--_on-accent);
    forced-color-adjust: none;
  }

  .list {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    align-content: space-evenly;
    gap: 12px 16px;
    box-sizing: border-box;
    block-size: 100%;
    padding: 8px 24px;
    border-block: 1px solid ${color('outline-variant')};
    overflow-y: auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    color: ${color('on-surface-variant')};
  }
  .list .choice {
    padding-block: 6px;
    line-height: 1.5;
    border-radius: ${shape('full')};
    text-align: center;
  }

  @media (orientation: landscape) and (max-height: 479px) {
    .popup:modal {
      --_cell: min(2.5rem, max(1.25rem, (100dvh - 72px) / 7));
    }
    :modal .header {
      padding-block: 8px 0;
    }
    :modal .scroller {
      inline-size: min(20.5rem, 55vw);
    }
  }
`;
