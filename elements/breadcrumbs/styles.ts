import { css } from '../../core/index.js';
import { color, font, shape } from '../shared/tokens.js';

export const breadcrumbsStyles = css`
  :host {
    display: block;
    color: ${color('on-surface-variant')};
    font: ${font('label-large')};
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  ol {
    display: flex;
    flex-wrap: wrap;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    min-inline-size: 0;
  }
  .separator {
    flex: none;
    inline-size: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
  }
  :host(:dir(rtl)) .separator {
    scale: -1 1;
  }
  li:last-of-type .separator {
    display: none;
  }

  ::slotted(*),
  button {
    --md-icon-size: 1.25em;
    display: inline-flex;
    align-items: center;
    gap: 4px;
    box-sizing: border-box;
    min-inline-size: 0;
    min-block-size: calc(40px + var(--md-density, 0) * 4px);
    margin: 0;
    padding: 0 8px;
    border: none;
    border-radius: ${shape('small')};
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    text-decoration: none;
    overflow-wrap: anywhere;
  }
  ::slotted(:is([href], button)),
  button {
    color: var(--md-breadcrumbs-link-color, ${color('primary')});
    cursor: pointer;
  }
  ::slotted([aria-current]:not([aria-current='false'])) {
    color: var(--md-breadcrumbs-current-color, ${color('on-surface')});
  }
  @media (hover: hover) {
    ::slotted(:is([href], button):hover),
    button:hover {
      background: color-mix(in srgb, currentColor 8%, transparent);
      text-decoration: underline;
    }
  }
  ::slotted(:focus-visible),
  button:focus-visible {
    outline: var(--md-focus-ring-width, 3px) solid var(--md-focus-ring-color, ${color('secondary')});
    outline-offset: -3px;
  }
  button svg {
    inline-size: 1.25em;
    fill: currentColor;
  }
`;
