import { css } from '../../core/index.js';
import { color, shape } from '../shared/tokens.js';

export const skeletonStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    border-radius: var(--md-skeleton-shape, ${shape('extra-small')});
  }
  :host([hidden]) {
    display: none;
  }
  div {
    height: 0.8em;
    margin-block: calc((1lh - 0.8em) / 2);
    border-radius: inherit;
    background-color: var(--md-skeleton-color, ${color('on-surface', 0.12)});
    animation: pulse 0.9s ease-in-out infinite alternate;
  }
  div + div:last-of-type {
    width: 60%;
  }

  :host([variant='circle']) {
    flex: none;
    width: 40px;
    aspect-ratio: 1;
    border-radius: var(--md-skeleton-shape, 50%);
  }
  :host([variant='rectangle']) {
    height: 120px;
    border-radius: var(--md-skeleton-shape, ${shape('medium')});
  }
  :host(:is([variant='circle'], [variant='rectangle'])) div {
    flex: 1;
    height: auto;
    margin: 0;
  }

  @keyframes pulse {
    to {
      opacity: 0.45;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    div {
      animation: none;
    }
  }

  @media (forced-colors: active) {
    div {
      outline: 1px solid GrayText;
      outline-offset: -1px;
    }
  }
`;
