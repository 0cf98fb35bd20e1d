import { css } from '../../../core/index.js';
import { color, font, shape } from '../tokens.js';
import { popupStyles } from '../fields/popup-styles.js';

export const pickerStyles = css`
  ${popupStyles}

  /* "9:30 PM" and "5. 3. 2024" keep their own order on a right-to-left page. */
  .input {
    unicode-bidi: plaintext;
    text-align: left;
  }
  :host(:dir(rtl)) .input {
    text-align: right;
  }

  .icon {
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
  }

  .popup {
    --md-elevation-level: 3;
    --_accent: var(--md-picker-selected-color, ${color('primary')});
    --_on-accent: var(--md-picker-selected-text-color, ${color('on-primary')});
    inline-size: 20.5rem;
    border-radius: var(--md-picker-container-shape, ${shape('large')});
    background: var(--md-picker-container-color, ${color('surface-container-high')});
  }
  .content {
    display: flex;
    flex-direction: column;
    min-block-size: 0;
    border-radius: inherit;
    overflow: hidden;
  }
  .scroller {
    min-block-size: 0;
    overflow: hidden auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }
  .actions {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    justify-content: flex-end;
    gap: 0 8px;
    padding: 4px 12px 12px;
  }

  .popup:modal {
    display: flex;
    max-inline-size: calc(100vw - 16px);
    max-block-size: calc(100dvh - 16px);
    border-radius: var(--md-picker-container-shape, ${shape('extra-large')});
  }
  .popup:modal::backdrop {
    background: ${color('scrim', 0.32)};
  }
  .heading {
    flex: none;
    padding: 16px 24px 0;
    color: ${color('on-surface-variant')};
    font: ${font('label-large')};
    overflow-wrap: anywhere;
  }
  .headline {
    margin-block-start: 8px;
    font: ${font('headline-small')};
    /* It repeats the field, and must leave the room to the calendar. */
    font-size: min(var(--md-sys-typescale-headline-small-size, 1.5rem), 6vmin);
    line-height: 1.33;
  }
  /* On a phone that lies on its side, the heading and the buttons move beside what is picked from. */
  @media (orientation: landscape) and (max-height: 479px) {
    .popup:modal {
      inline-size: 37rem;
    }
    :modal .content {
      display: grid;
      grid-template: 'heading body' minmax(0, 1fr) 'actions body' auto / minmax(0, 1fr) auto;
    }
    .heading {
      grid-area: heading;
      padding-inline-end: 8px;
      overflow-y: auto;
    }
    :modal .scroller {
      grid-area: body;
    }
    :modal .actions {
      grid-area: actions;
      justify-content: start;
    }
  }

  /* Anything that can be chosen: a state layer, and Material's focus ring. */
  .choice {
    --_layer: transparent;
    box-sizing: border-box;
    outline: none;
    background-image: linear-gradient(var(--_layer) 0 0);
    cursor: pointer;
  }
  @media (hover: hover) {
    .choice:hover {
      --_layer: color-mix(in srgb, currentColor 8%, transparent);
    }
  }
  .choice:active {
    --_layer: color-mix(in srgb, currentColor 12%, transparent);
  }
  .choice:focus-visible,
  td:focus-visible .choice {
    position: relative;
    z-index: 1;
    outline: var(--md-focus-ring-width, 3px) solid var(--md-focus-ring-color, ${color('secondary')});
    outline-offset: 2px;
  }
  .choice.choice:is([aria-disabled='true'], [aria-disabled='true'] > *) {
    --_layer: transparent;
    color: ${color('on-surface', 0.38)};
    cursor: default;
  }
  @media (forced-colors: active) {
    .popup {
      --_accent: Highlight;
      --_on-accent: HighlightText;
      --md-focus-ring-color: CanvasText;
    }
    .choice.choice:is([aria-disabled='true'], [aria-disabled='true'] > *) {
      color: GrayText;
    }
  }
`;
