import { css } from '../../core/index.js';
import { color, duration, easing, font, shape } from '../shared/tokens.js';

/*
 * An item is a row, as in a drawer, unless it inherits the --_nav-* properties that `stackedItems` sets. Inheritance
 * reaches it through any slot or wrapper, and follows at once when md-layout moves it to another container.
 */
export const navItemStyles = css`
  :host {
    display: flex;
    flex: var(--_nav-flex, none);
    min-width: var(--_nav-min-width, 0);
    outline: none;
    -webkit-tap-highlight-color: transparent;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  a {
    flex: 1;
    min-width: var(--_nav-link-min-width, 0);
    display: grid;
    grid-template: var(
      --_nav-grid,
      '. icon . label count' minmax(56px, auto) / 16px auto auto minmax(0, 1fr) auto
    );
    align-content: start;
    padding: var(--_nav-padding, 0);
    color: var(--md-nav-item-color, ${color('on-surface-variant')});
    font: var(--_nav-font, ${font('label-large')});
    text-decoration: none;
    outline: none;
    cursor: pointer;
    user-select: none;
    -webkit-user-select: none;
    --_shape: var(--md-nav-item-indicator-shape, ${shape('full')});
    --_active-color: var(--md-nav-item-active-color, ${color('on-secondary-container')});
  }
  a:hover,
  a:focus-visible {
    color: var(--md-nav-item-color, ${color('on-surface')});
  }
  a.active {
    color: var(--_active-color);
    font-weight: var(--md-ref-typeface-weight-bold, 700);
  }

  .indicator {
    grid-area: var(--_nav-indicator-area, 1 / 1 / -1 / -1);
    position: relative;
    border-radius: var(--_shape);
    --md-focus-ring-shape: var(--_shape);
  }
  .indicator::before {
    content: '';
    position: absolute;
    inset: 0 25%;
    border-radius: inherit;
    background-color: var(--md-nav-item-indicator-color, ${color('secondary-container')});
    opacity: 0;
    transition:
      inset ${duration('medium2')} ${easing('emphasized')},
      opacity ${duration('short2')} linear;
  }
  .active .indicator::before {
    inset: 0;
    opacity: 1;
  }

  .icon,
  .label,
  .count {
    position: relative;
    align-self: center;
  }
  .icon {
    grid-area: icon;
    justify-self: center;
    display: flex;
  }
  .icon md-icon,
  ::slotted([slot='icon']) {
    width: var(--md-icon-size, 24px);
    height: var(--md-icon-size, 24px);
    margin-inline-end: var(--_nav-icon-gap, 12px);
    fill: currentColor;
  }
  .active .icon {
    font-variation-settings: 'FILL' 1;
  }

  .label {
    grid-area: label;
    padding-inline: var(--_nav-label-padding, 0 12px);
    overflow: hidden;
    text-align: var(--_nav-text-align, start);
    text-overflow: ellipsis;
    white-space: var(--_nav-wrap, nowrap);
    overflow-wrap: var(--_nav-overflow-wrap, normal);
  }
  .active .label {
    color: var(--_nav-active-label-color, inherit);
  }

  /* A row ends with its badge; stacked, the badge sits on the icon. */
  .count {
    grid-area: count;
    display: var(--_nav-count-display, block);
    padding-inline-end: var(--_nav-count-padding, 24px);
  }
  .count.dot::before {
    content: '';
    display: block;
    border: 3px solid var(--md-badge-color, ${color('error')});
    border-radius: 50%;
  }
  md-badge {
    display: var(--_nav-badge-display, none);
    position: absolute;
    inset: -4px 0 0;
    white-space: nowrap;
  }

  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  a[aria-disabled] {
    cursor: default;
    opacity: 0.38;
    pointer-events: none;
  }

  @media (prefers-reduced-motion: reduce) {
    .indicator::before {
      transition: none;
    }
  }

  @media (forced-colors: active) {
    .indicator::before {
      border: 2px solid Highlight;
    }
    a:hover .label {
      text-decoration: underline;
    }
    md-badge {
      forced-color-adjust: none;
      --md-badge-color: CanvasText;
      --md-badge-large-color: CanvasText;
      --md-badge-large-label-text-color: Canvas;
    }
    a[aria-disabled] {
      color: GrayText;
      opacity: 1;
    }
  }
`;
