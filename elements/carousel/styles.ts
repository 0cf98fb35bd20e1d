import { css } from '../../core/index.js';
import { color, font, shape } from '../shared/tokens.js';

export const carouselStyles = css`
  :host {
    --_slide-shape: var(--md-carousel-item-shape, ${shape('extra-large')});
    --_slide-gap: var(--md-carousel-gap, 8px);
    /* A small item of the next slide shows beside the large one. */
    --_large: calc(100% - 56px - var(--_slide-gap));
    --_slide-width: var(--md-carousel-item-width, var(--_large));
    display: flex;
    min-inline-size: 0;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host([variant='multi-browse']),
  :host([variant='uncontained']) {
    --_slide-width: min(var(--md-carousel-item-width, 15rem), var(--_large));
  }
  :host([variant='full-width']) {
    --_slide-width: 100%;
  }
  .container {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-inline-size: 0;
  }

  .track {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    gap: var(--_slide-gap);
    min-block-size: 0;
    /* Or a grid's column would grow to hold all the slides. */
    contain: inline-size;
    border-radius: var(--_slide-shape);
    overflow: auto hidden;
    overscroll-behavior-x: contain;
    scroll-snap-type: x mandatory;
    scrollbar-width: none;
  }
  .track:focus-visible {
    outline: var(--md-focus-ring-width, 3px) solid var(--md-focus-ring-color, ${color('secondary')});
    outline-offset: 2px;
  }
  .slide {
    display: grid;
    flex: 0 0 var(--_slide-width);
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-inline-size: 0;
    border-radius: var(--_slide-shape);
    overflow: clip;
    background: var(--md-carousel-item-color, ${color('surface-container-high')});
    scroll-snap-align: start;
  }
  .slide:only-of-type {
    flex-basis: 100%;
  }
  ::slotted(*) {
    --md-card-container-shape: var(--_slide-shape);
    box-sizing: border-box;
    inline-size: 100%;
    min-block-size: 100%;
    margin: 0;
    border-radius: var(--_slide-shape);
    outline-offset: -3px;
    overflow-wrap: break-word;
  }
  ::slotted(:is(img, video, svg)) {
    block-size: 100%;
    object-fit: cover;
  }

  :host([variant='uncontained']) .track {
    border-radius: 0;
  }
  :host(:not([variant='uncontained'])) .slide {
    clip-path: inset(0 var(--_cut-right, 0) 0 var(--_cut-left, 0) round var(--_slide-shape));
  }
  @media (prefers-reduced-motion: no-preference) {
    .track {
      scroll-behavior: smooth;
    }
    /* A picture keeps its middle in what shows of it. Text would be hard to follow that way. */
    :host(:not([variant='uncontained'])) ::slotted(:is(img, video, svg)) {
      translate: calc((var(--_cut-left, 0px) - var(--_cut-right, 0px)) / 2);
    }
  }

  .controls {
    display: flex;
    align-items: center;
    justify-content: end;
    gap: 8px;
    padding-block: 4px;
    color: ${color('on-surface-variant')};
    font: ${font('label-large')};
    font-variant-numeric: tabular-nums;
  }
  .controls svg {
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
  }
  :host(:dir(rtl)) .controls svg {
    scale: -1 1;
  }

  @media (forced-colors: active) {
    .slide {
      border: 1px solid CanvasText;
      box-sizing: border-box;
    }
  }
`;
