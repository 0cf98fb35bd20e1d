import { css } from '../../../core/index.js';
import { color, duration, easing, font, shape } from '../../shared/tokens.js';

export const headerStyles = css`
  th {
    position: sticky;
    z-index: 1;
    top: 0;
    height: var(--_header-height);
    padding: 0;
    border-bottom: var(--_divider);
    background: var(--md-data-table-header-color, var(--_container));
    color: ${color('on-surface-variant')};
    font: ${font('title-small')};
    white-space: nowrap;
  }
  th[data-sort] {
    color: ${color('on-surface')};
  }
  .heading {
    display: flex;
    align-items: center;
  }
  .end > .heading {
    flex-direction: row-reverse;
  }
  .heading > :is(.label, slot) {
    display: block;
    flex-grow: 1;
    padding-inline: var(--_start, var(--_padding)) var(--_padding);
  }
  .sort {
    all: unset;
    position: relative;
    display: flex;
    flex-grow: 1;
    gap: 4px;
    align-items: center;
    box-sizing: border-box;
    min-height: calc(var(--_header-height) - 1px);
    padding-inline: var(--_start, var(--_padding)) 4px;
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
  }
  .sort:focus-visible {
    border-radius: ${shape('small')};
    outline: var(--_focus-ring);
    outline-offset: calc(-1 * var(--md-focus-ring-width, 3px));
  }
  .end .sort {
    flex-direction: row-reverse;
    padding-inline: 4px var(--_padding);
  }
  .center .sort {
    justify-content: center;
    padding-inline: 26px 4px;
  }
  .heading > slot:has(+ .sort) {
    flex-grow: 0;
    margin-inline: 0 calc(-1 * var(--_padding));
    cursor: pointer;
  }
  .end > .heading > slot:has(+ .sort) {
    margin-inline: calc(-1 * var(--_padding)) 0;
  }
  .heading > slot + .sort {
    padding-inline: 4px;
  }
  /* The level takes no room of its own, or a second sort would move the columns. */
  .sort[data-rank]::before {
    content: attr(data-rank);
    display: flex;
    order: 1;
    width: 0;
    margin-inline: -7px 3px;
    font-size: 0.75em;
    translate: 0 0.5em;
  }
  .end .sort[data-rank]::before {
    justify-content: end;
    margin-inline: 3px -7px;
  }
  /* The arrow is a shape, not an image, so a content security policy has nothing to block. */
  .sort::after {
    content: '';
    flex: none;
    width: 0.75rem;
    height: 0.75rem;
    margin: 3px;
    background: currentColor;
    clip-path: polygon(50% 0, 100% 50%, 91% 59%, 56.5% 24%, 56.5% 100%, 43.5% 100%, 43.5% 24%, 9% 59%, 0 50%);
    opacity: 0;
    transition:
      opacity ${duration('short3')} linear,
      rotate ${duration('short4')} ${easing('standard')};
  }
  .sort:focus-visible::after {
    opacity: 0.5;
  }
  @media (hover: hover) {
    .sort:hover {
      color: ${color('on-surface')};
    }
    .sort:hover::after {
      opacity: 0.5;
    }
  }
  th[data-sort] .sort::after {
    opacity: 1;
  }
  th[data-sort='desc'] .sort::after {
    rotate: 180deg;
  }
  @media (prefers-reduced-motion: reduce) {
    .sort::after,
    tbody {
      transition: none;
    }
  }
  @media (forced-colors: active) {
    .sort::after {
      background: CanvasText;
    }
  }
`;
