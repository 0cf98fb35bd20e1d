import { css } from '../../../../core/index.js';
import { color, font, shape } from '../../../shared/tokens.js';

export const buttonStyles = css`
  .icon {
    all: unset;
    display: grid;
    flex: none;
    place-items: center;
    width: max(32px, 40px + var(--_density));
    height: max(32px, 40px + var(--_density));
    border-radius: ${shape('full')};
    color: ${color('on-surface-variant')};
    cursor: pointer;
  }
  .icon > svg {
    width: 24px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
  }
  .text {
    all: unset;
    box-sizing: border-box;
    min-height: 40px;
    padding-inline: 12px;
    border-radius: ${shape('full')};
    color: ${color('primary')};
    font: ${font('label-large')};
    cursor: pointer;
  }
  .message > .text {
    margin-top: 8px;
  }
  :is(.icon, .text):focus-visible {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }
  .icon[aria-disabled='true'] {
    opacity: 0.38;
    cursor: default;
  }
  @media (hover: hover) {
    :is(.icon, .text):hover:not([aria-disabled='true']) {
      background-image: linear-gradient(color-mix(in srgb, currentColor 8%, transparent) 0 0);
    }
  }
  .icon.columns {
    margin: 8px;
  }
  .icon.filter {
    width: 32px;
    height: 32px;
    margin-inline: 0 12px;
  }
  .end .filter {
    margin-inline: 12px 0;
  }
  .filter > svg {
    width: 20px;
  }
  .filter.active {
    background-color: ${color('primary')};
    color: ${color('on-primary')};
  }
  .filter.active:focus-visible {
    outline-offset: 1px;
  }
  :not(.end) > .heading:has(> .filter) > :is(.sort, .label) {
    padding-inline-end: 8px;
  }
  .end > .heading:has(> .filter) > :is(.sort, .label) {
    padding-inline-start: 8px;
  }
  /* A line between the headings shows which one a filter belongs to. */
  #header:has(.filter) > :not(:last-child, :has(.resizer)) > .heading::after {
    content: '';
    position: absolute;
    inset-block: 30%;
    inset-inline-end: 0;
    border-inline-end: var(--_divider);
  }
  @media (forced-colors: active) {
    .filter.active {
      outline: 2px solid Highlight;
    }
  }
`;
