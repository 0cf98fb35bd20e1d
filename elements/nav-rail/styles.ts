import { css } from '../../core/index.js';
import { color, duration, easing } from '../shared/tokens.js';

export const navRailStyles = css`
  :host {
    display: flex;
    flex: none;
    width: var(--md-nav-rail-width, min(5rem, max(80px, 30vw)));
    background-color: var(--md-nav-rail-container-color, ${color('surface')});
  }
  :host([hidden]) {
    display: none;
  }
  nav {
    position: relative;
    flex: 1;
    container-type: inline-size;
    display: flex;
    flex-direction: column;
    align-items: center;
    padding-block: 12px;
    overflow: hidden auto;
    scrollbar-width: thin;
  }
  ::slotted([slot]) {
    flex: none;
  }
  slot[name='menu']::slotted(*) {
    margin-bottom: 16px;
  }
  slot[name='fab']::slotted(*) {
    margin-bottom: 32px;
    --md-fab-container-elevation: 0;
    --md-fab-focus-container-elevation: 0;
    --md-fab-pressed-container-elevation: 0;
    --md-fab-hover-container-elevation: 1;
  }
  .items {
    flex: 1 0 auto;
    align-self: stretch;
    display: flex;
    flex-direction: column;
  }
  .stacked {
    gap: 12px;
    --_indicator-width: 56px;
    --_nav-padding: var(--_badge-room) 0 4px;
  }

  :host([expanded]) {
    width: var(--md-nav-rail-expanded-width, 13.75rem);
    max-width: 100%;
  }
  /* The menu button and the FAB stay where they were, and the icons line up under them. */
  :host([expanded]) nav {
    align-items: start;
    padding-inline: 12px;
  }
  :host([expanded]) :is(slot[name='menu'], slot[name='footer'])::slotted(*) {
    margin-inline-start: 8px;
  }
  @media (prefers-reduced-motion: no-preference) {
    :host {
      transition: width ${duration('medium2')} ${easing('emphasized')};
    }
  }

  :host([alignment='center']) .items {
    justify-content: center;
  }
  :host([alignment='bottom']) .items {
    justify-content: end;
  }
  @media (forced-colors: active) {
    :host {
      border-inline-end: 1px solid CanvasText;
    }
  }
`;
