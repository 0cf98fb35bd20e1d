import { css } from 'golymer';

/** What the elements of the app have in common. Browsers parse it once. */
export const styles = css`
  :host {
    display: block;
  }
  [hidden] {
    display: none !important;
  }
  h2,
  h3,
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: 1.75rem;
    font-weight: 400;
    line-height: 2.25rem;
  }
  h3 {
    font-size: 1rem;
    font-weight: 500;
    line-height: 1.5rem;
  }
  a {
    color: var(--md-sys-color-primary);
    text-decoration: none;
  }
  a:hover {
    text-decoration: underline;
  }
  /* Where the text is too large for the choices to stand side by side, they stack. */
  md-segmented-button {
    container-type: inline-size;
  }
  @container (width < 18rem) {
    md-segmented-button::part(group) {
      grid-auto-flow: row;
      gap: 8px;
    }
    md-segmented-button::part(segment) {
      border: 1px solid var(--md-sys-color-outline);
      border-radius: 9999px;
    }
  }
  .muted {
    color: var(--md-sys-color-on-surface-variant);
    font-size: 0.875rem;
    line-height: 1.25rem;
  }
  .row {
    display: flex;
    align-items: center;
    gap: 12px;
  }
  .grow {
    flex: 1;
    min-width: 0;
  }
  .panel {
    padding: clamp(16px, 4vw, 24px);
    border-radius: 24px;
    background: var(--md-sys-color-surface-container-low);
  }
  .tag {
    display: inline-block;
    padding: 2px 10px;
    border-radius: 8px;
    background: var(--md-sys-color-surface-container-highest);
    color: var(--md-sys-color-on-surface-variant);
    font-size: 0.75rem;
    font-weight: 500;
    line-height: 1.25rem;
  }
  .tag[data-group='Work'] {
    background: var(--md-sys-color-primary-container);
    color: var(--md-sys-color-on-primary-container);
  }
  .tag[data-group='Family'] {
    background: var(--md-sys-color-tertiary-container);
    color: var(--md-sys-color-on-tertiary-container);
  }
`;
