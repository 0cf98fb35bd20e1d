import { css } from '../../core/index.js';
import { color, font, shape } from '../shared/tokens.js';

export const clockStyles = css`
  .header {
    display: flex;
    justify-content: center;
    gap: 12px;
    padding: 24px 24px 0;
  }
  /* Clocks read from left to right in every language. */
  .digits {
    display: flex;
    flex: 0 1 13.5rem;
    container-type: inline-size;
    min-inline-size: 0;
    direction: ltr;
  }
  /* Large text grows as far as the boxes can, and no further. */
  .digits > * {
    font: ${font('display-large')};
    font-size: min(var(--md-sys-typescale-display-large-size, 3.5625rem), 33cqi);
    line-height: 1;
  }
  .unit {
    display: grid;
    flex: 1;
    place-content: center;
    min-inline-size: 0;
    min-block-size: min(5rem, 40cqi);
    border-radius: ${shape('small')};
    background-color: ${color('surface-container-highest')};
    font-variant-numeric: tabular-nums;
  }
  .unit[data-current] {
    background-color: ${color('primary-container')};
    color: ${color('on-primary-container')};
  }
  .colon {
    flex: 0 0 11%;
    align-self: center;
    margin-block-start: -0.14em;
    text-align: center;
  }

  .periods {
    display: grid;
    flex: none;
    min-inline-size: 52px;
    color: ${color('on-surface-variant')};
    font: ${font('title-medium')};
  }
  .periods .choice {
    display: grid;
    place-content: center;
    padding-inline: 6px;
    border: 1px solid ${color('outline')};
    border-radius: ${shape('small')} ${shape('small')} 0 0;
  }
  .periods .choice + .choice {
    border-block-start: none;
    border-radius: 0 0 ${shape('small')} ${shape('small')};
  }
  .periods [aria-checked='true'] {
    background-color: ${color('tertiary-container')};
    color: ${color('on-tertiary-container')};
  }

  .dial {
    position: relative;
    container-type: inline-size;
    inline-size: min(16rem, max(256px, 45dvh), 100% - 16px);
    aspect-ratio: 1;
    margin: 24px auto 12px;
    border-radius: 50%;
    background: var(--md-time-picker-dial-color, ${color('surface-container-highest')});
    cursor: pointer;
    touch-action: none;
  }
  .mark,
  .hand {
    --_radius: 39.85cqi;
    --_size: 18.75cqi;
    position: absolute;
    top: 50%;
    left: 50%;
  }
  .inner {
    --_radius: 25cqi;
    --_size: 14cqi;
  }
  .mark {
    display: grid;
    place-content: center;
    inline-size: var(--_size);
    block-size: var(--_size);
    border-radius: 50%;
    font: ${font('body-large')};
    font-size: min(var(--md-sys-typescale-body-large-size, 1rem), 10cqi);
    line-height: 1;
    transform: translate(-50%, -50%) rotate(calc(var(--_turn) * 1turn)) translateY(calc(var(--_radius) * -1))
      rotate(calc(var(--_turn) * -1turn));
  }
  .mark.inner {
    color: ${color('on-surface-variant')};
    font-size: min(var(--md-sys-typescale-body-medium-size, 0.875rem), 8cqi);
  }
  .mark[aria-selected='true'] {
    background-color: var(--_accent);
    color: var(--_on-accent);
    forced-color-adjust: none;
  }
  .hand {
    width: 2px;
    height: calc(var(--_radius) - var(--_size) / 2 + 1px);
    background: var(--_accent);
    transform: translateX(-50%) rotate(calc((var(--_turn) + 0.5) * 1turn));
    transform-origin: top;
    forced-color-adjust: none;
  }
  .hand.between {
    height: var(--_radius);
  }
  .hand::before,
  .hand.between::after {
    content: '';
    position: absolute;
    left: 50%;
    width: 8px;
    aspect-ratio: 1;
    border-radius: 50%;
    background: inherit;
    translate: -50% -50%;
  }
  /* A minute with no number ends in a knob small enough to leave its neighbours readable. */
  .hand.between::after {
    top: 100%;
    width: 14px;
  }

  :modal .header {
    padding-block-start: 16px;
  }
  /* On its side, a phone has the dial at the end, and the label, the digits and the buttons beside it. */
  @media (orientation: landscape) and (max-height: 479px) {
    :modal .content {
      grid-template: 'heading dial' auto 'header dial' 1fr 'actions dial' auto / minmax(0, 1fr) auto;
      overflow-y: auto;
    }
    :modal .scroller {
      display: contents;
    }
    :modal .header {
      grid-area: header;
      align-self: center;
      padding-block: 4px;
      padding-inline-end: 0;
    }
    :modal .actions {
      justify-content: end;
      padding-inline-end: 0;
    }
    :modal .dial {
      grid-area: dial;
      align-self: center;
      inline-size: min(16rem, 100dvh - 48px, 42vw);
      margin: 16px 24px;
    }
  }

  @media (forced-colors: active) {
    .dial,
    .unit {
      border: 1px solid;
    }
    .unit[data-current],
    .periods [aria-checked='true'] {
      background-color: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
  }
`;
