import { css } from '../../core/index.js';
import { color, duration, easing, font } from '../shared/tokens.js';

/*
 * A tall bar sticks with its extra height above the top edge, and its row sticks inside it. So it collapses in step
 * with the scrolling, and never changes the page's height, which would move the content under the reader.
 */
export const appBarStyles = css`
  :host {
    display: block;
    flex: none;
    position: sticky;
    top: calc(-1 * var(--_extra));
    z-index: 4;
    background-color: var(--md-app-bar-container-color, ${color('surface')});
    color: var(--md-app-bar-title-color, ${color('on-surface')});
    transition: background-color ${duration('short4')} ${easing('standard')};
    --_extra: 0px;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host([scrolled]) {
    background-color: var(
      --md-app-bar-scrolled-container-color,
      var(--md-app-bar-container-color, ${color('surface-container')})
    );
  }
  :host([variant='medium']) {
    --_extra: 3rem;
    --_expanded-font: ${font('headline-small')};
    --_expanded-margin: 1rem;
  }
  :host([variant='large']) {
    --_extra: 5.5rem;
    --_expanded-font: ${font('headline-medium')};
    --_expanded-margin: 1.25rem;
  }

  header {
    container-type: inline-size;
    contain-intrinsic-inline-size: 20rem;
  }
  .row {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    min-height: 64px;
    padding-inline: calc(4px + var(--_app-bar-inset, 0px));
  }
  .nav-icon,
  .icons {
    display: flex;
    align-items: center;
  }
  .nav-icon {
    min-width: 8px;
    --md-icon-button-icon-color: var(--md-app-bar-nav-icon-color, ${color('on-surface')});
    color: var(--md-icon-button-icon-color);
  }
  .icons {
    justify-content: end;
    min-width: 8px;
    --md-icon-button-icon-color: var(--md-app-bar-icon-color, ${color('on-surface-variant')});
    color: var(--md-icon-button-icon-color);
  }
  /* A 40px button takes the 48px of its touch target. */
  slot[name]::slotted(*) {
    flex: none;
    margin-inline: 4px;
  }
  slot[name]::slotted(md-icon) {
    margin-inline: 12px;
  }

  .middle {
    display: flex;
    align-items: center;
    gap: 16px;
    min-width: 0;
    padding-inline: 4px;
    font: ${font('title-large')};
    white-space: nowrap;
  }
  .title,
  .expanded span {
    overflow: hidden;
    text-overflow: ellipsis;
    unicode-bidi: plaintext;
    white-space: nowrap;
  }
  .middle ::slotted(:is(h1, h2, h3)) {
    margin: 0;
    font: inherit;
  }

  /* Equal sides centre the title on the bar, until it needs the room. */
  :host([variant^='cent']) .row {
    grid-template-columns: minmax(max-content, 1fr) minmax(0, auto) minmax(max-content, 1fr);
  }
  :host([variant^='cent']) .middle {
    justify-content: center;
  }

  .expanded {
    display: none;
  }
  .tall .row {
    position: sticky;
    top: 0;
    z-index: 1;
  }
  .tall .title {
    opacity: calc(var(--_collapse, 0) * 2.5 - 1.5);
  }
  .tall .expanded {
    display: flex;
    align-items: end;
    box-sizing: border-box;
    height: var(--_extra);
    padding: 0 calc(16px + var(--_app-bar-inset, 0px)) var(--_expanded-margin);
    font: var(--_expanded-font);
    opacity: calc(1 - var(--_collapse, 0) * 1.8);
    /* It slides under the row, not over its buttons. */
    clip-path: inset(calc(var(--_collapse, 0) * 100%) 0 0);
  }

  /* Only large text makes a bar this narrow. The title then grows less than other text, and wraps. */
  @container (max-width: 18rem) {
    .title,
    .expanded span {
      font-size: 1rem;
      line-height: 1.2;
      white-space: normal;
      overflow-wrap: anywhere;
    }
    .title {
      padding-block: 4px;
    }
    .tall .expanded {
      padding-bottom: 0.25rem;
    }
    .expanded span {
      display: -webkit-box;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: 2;
      font-size: 1.125rem;
    }
    :host([variant='large']) .expanded span {
      -webkit-line-clamp: 3;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    :host {
      transition: none;
    }
  }

  @media (forced-colors: active) {
    :host {
      border-bottom: 1px solid CanvasText;
    }
  }
`;
