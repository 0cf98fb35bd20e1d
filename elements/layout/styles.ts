import { css } from '../../core/index.js';
import { color, typeface } from '../shared/tokens.js';

/* Nothing here scrolls or clips: the bars stick while the document, or a box around the layout, scrolls. */
export const layoutStyles = css`
  :host {
    display: flex;
    min-height: var(--_height);
    background-color: var(--md-layout-container-color, ${color('surface')});
    color: ${color('on-surface')};
    font-family: ${typeface()};
    --_height: var(--md-layout-height, 100dvh);
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  md-nav-rail,
  md-nav-drawer {
    position: sticky;
    top: 0;
    height: var(--_height);
  }
  md-nav-drawer {
    --_width: var(--md-nav-drawer-width, min(17.5rem, max(280px, 40vw)));
    --md-fab-container-elevation: 0;
    --md-fab-focus-container-elevation: 0;
    --md-fab-pressed-container-elevation: 0;
    --md-fab-hover-container-elevation: 1;
  }
  md-nav-drawer slot[name='fab']::slotted(*) {
    margin-bottom: 16px;
  }

  .column {
    flex: 1;
    min-width: 0;
    display: flex;
    flex-direction: column;
  }
  /* The title lines up with the wider margin of the content. */
  :host(:not([mode='bar'])) slot[name='app-bar'] {
    --_app-bar-inset: 8px;
  }
  .content {
    flex: 1;
    padding: var(--md-layout-content-padding, 16px 24px 24px);
  }
  :host([mode='bar']) .content {
    padding: var(--md-layout-content-padding, 16px);
  }

  .bottom {
    position: sticky;
    bottom: 0;
    z-index: 4;
    display: flex;
    flex-direction: column;
    pointer-events: none;
  }
  .bottom ::slotted(*),
  md-nav-bar {
    pointer-events: auto;
  }
  /* The button keeps room of its own, so the end of the content can be scrolled clear of it. */
  .bottom slot[name='fab']::slotted(*) {
    align-self: end;
    margin: 0 16px 16px;
  }
`;
