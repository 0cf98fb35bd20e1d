import { css } from '../../core/index.js';
import { color, duration, easing, font, shape } from '../shared/tokens.js';

export const navDrawerStyles = css`
  :host {
    display: contents;
    --_width: var(--md-nav-drawer-width, min(22.5rem, max(360px, 50vw)));
    --_enter: ${duration('medium4')} ${easing('emphasized-decelerate')};
    --_exit: ${duration('short4')} ${easing('emphasized-accelerate')};
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  nav {
    position: relative;
    flex: none;
    box-sizing: border-box;
    display: flex;
    flex-direction: column;
    width: 100%;
    height: 100%;
    padding: 12px;
    container-type: inline-size;
    overflow: hidden auto;
    scrollbar-width: thin;
    color: ${color('on-surface-variant')};
    font: ${font('body-medium')};
  }
  nav > * {
    display: block;
    flex: none;
  }
  .items {
    flex-grow: 1;
  }

  /* Standard: the sheet keeps its width and slides out as the host narrows. */
  :host([variant='standard']) {
    display: flex;
    flex: none;
    justify-content: flex-end;
    width: var(--_width);
    overflow: hidden;
    background-color: var(--md-nav-drawer-container-color, ${color('surface')});
    transition: width var(--_enter);
  }
  :host([variant='standard']) nav {
    width: var(--_width);
    height: auto;
  }
  :host([variant='standard']:not([visible])) {
    width: 0 !important;
    visibility: hidden;
    transition:
      width var(--_exit),
      visibility var(--_exit);
  }

  /* Modal: the dialog covers the window. It can scroll by one pixel, which lets it keep scrolling from the page. */
  dialog {
    position: fixed;
    inset: 0;
    width: 100%;
    height: 100%;
    max-width: none;
    max-height: none;
    margin: 0;
    padding: 0;
    border: none;
    outline: none;
    background: none;
    overflow: hidden scroll;
    overscroll-behavior: contain;
    scrollbar-width: none;
    --_away: -100%;
  }
  dialog:dir(rtl) {
    --_away: 100%;
  }
  dialog::backdrop {
    background: none;
  }
  /* A closed dialog may linger for its exit only where it can stay in the top layer meanwhile. */
  @supports (overlay: auto) {
    dialog {
      transition:
        display var(--_exit) allow-discrete,
        overlay var(--_exit) allow-discrete;
    }
  }
  dialog:not([open]) {
    pointer-events: none;
  }
  .scrim,
  .sheet {
    position: absolute;
    inset: 0 0 -1px;
  }
  .scrim {
    background-color: var(--md-nav-drawer-scrim-color, ${color('scrim', 0.32)});
    opacity: 0;
    transition: opacity var(--_exit);
  }
  .sheet {
    inset-inline-end: auto;
    width: min(var(--_width), 100% - 56px);
    border-start-end-radius: var(--md-nav-drawer-container-shape, ${shape('large')});
    border-end-end-radius: var(--md-nav-drawer-container-shape, ${shape('large')});
    background-color: var(--md-nav-drawer-container-color, ${color('surface-container-low')});
    translate: var(--_away);
    transition: translate var(--_exit);
  }
  md-elevation {
    --md-elevation-level: 1;
  }
  [open] .scrim {
    opacity: 1;
    transition: opacity var(--_enter);
  }
  [open] .sheet {
    translate: none;
    transition: translate var(--_enter);
  }
  @starting-style {
    [open] .scrim {
      opacity: 0;
    }
    [open] .sheet {
      translate: var(--_away);
    }
  }

  @media (prefers-reduced-motion: reduce) {
    :host {
      --_enter: 0s;
      --_exit: 0s;
    }
  }

  @media (forced-colors: active) {
    .sheet,
    :host([variant='standard']) nav {
      border-inline-end: 1px solid CanvasText;
    }
    .scrim {
      background-color: color-mix(in srgb, Canvas 70%, transparent);
      forced-color-adjust: none;
    }
  }
`;
