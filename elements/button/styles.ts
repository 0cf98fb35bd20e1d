import { unsafeCSS, type CSSResult } from '@lit/reactive-element/css-tag.js';
import { css } from '../../core/index.js';
import { color, duration, easing, font, shape } from '../shared/tokens.js';
import { faceTags } from './face.js';

// Names such as --_container-height are the private properties of Material Web's buttons.

function forEach(names: string[], rule: (name: string) => string): CSSResult {
  return unsafeCSS(names.map(rule).join(''));
}

const raisable = [faceTags.elevated, faceTags.filled, faceTags.tonal];
const states = ['', 'hover-', 'focus-', 'pressed-'];

const base = css`
  :host {
    position: relative;
    display: inline-flex;
    vertical-align: top;
    outline: none;
    border-radius: ${shape('full')};
    -webkit-tap-highlight-color: transparent;
  }
  :host([hidden]) {
    display: none;
  }
  .button {
    flex: 1;
    min-inline-size: 0;
  }
  ${forEach(
    Object.values(faceTags),
    (tag) =>
      `${tag} { --_container-height: var(--${tag}-container-height, calc(40px + var(--md-density, 0) * 4px)); }`,
  )}
  /* What holds the ripple's place has the ripple's box. */
  .button::part(ripple) {
    position: absolute;
    border-radius: inherit;
    pointer-events: none;
    inset: 0;
  }
  .lifted {
    --_hover-level: min(var(--_level) + 1, 5);
    ${forEach(raisable, (tag) =>
      states
        .map(
          (state) => `--${tag}-${state}container-elevation: var(--_${state === 'hover-' ? state : ''}level);`,
        )
        .join(''),
    )}
  }
  md-outlined-button.lifted:not([disabled]) {
    --md-elevation-level: var(--_level);
  }
`;

const sizes = css`
  :host([size='xs']) .button {
    --_height: 32px;
    --_space: 12px;
    --_icon-size: 20px;
  }
  :host([size='m']) .button {
    --_height: 56px;
    --_space: 24px;
    --_icon-size: 24px;
    --_square: ${shape('large')};
    --_label-text-line-height: 1.5rem;
    font: ${font('title-medium')};
  }
  :host([size='l']) .button {
    --_height: 96px;
    --_space: min(48px, 8vw);
    --_icon-size: 32px;
    --_square: ${shape('extra-large')};
    --_outline-width: 2px;
    --_label-text-line-height: 2rem;
    gap: 12px;
    font: ${font('headline-small')};
  }
  :host([size='xl']) .button {
    --_height: 136px;
    --_space: min(64px, 8vw);
    --_icon-size: 40px;
    --_square: ${shape('extra-large')};
    --_outline-width: 3px;
    --_label-text-line-height: 2.5rem;
    gap: 16px;
    font: ${font('headline-large')};
  }
  :host(:is([size='xs'], [size='m'], [size='l'], [size='xl'])) .button {
    --_container-height: max(24px, var(--_height) + var(--md-density, 0) * 4px);
    ${forEach(
      ['', 'with-leading-icon-', 'with-trailing-icon-'],
      (kind) => `--_${kind}leading-space: var(--_space); --_${kind}trailing-space: var(--_space);`,
    )}
  }
  /* A label this large has no room on one line of a phone. */
  :host(:is([size='l'], [size='xl'])) .button {
    text-wrap: balance;
    overflow-wrap: anywhere;
  }
`;

/** A group that joins its buttons marks them with `data-joined`, and gives the corners where they meet. */
const shapes = css`
  :host(:is([shape='square'], [toggle], [data-joined])) .button {
    /* Beside a small corner, an endless radius would shrink that to nothing. */
    --_round: min(${shape('full')}, max(var(--_container-height), var(--_label-text-line-height)) / 2);
    --_corner: var(--_round);
    --_container-shape-start-start: var(--_start-corner, var(--_corner));
    --_container-shape-end-start: var(--_start-corner, var(--_corner));
    --_container-shape-start-end: var(--_end-corner, var(--_corner));
    --_container-shape-end-end: var(--_end-corner, var(--_corner));
  }
  :host([shape='square']:not([toggle][selected])) .button,
  :host([toggle][selected]:not([shape='square'], [data-joined])) .button {
    --_corner: var(--_square, ${shape('medium')});
  }
  @media (prefers-reduced-motion: no-preference) {
    :host(:is([toggle], [data-joined])) .button {
      transition: border-radius ${duration('short4')} ${easing('standard')};
    }
  }
`;

const toggles = css`
  :host([toggle]) .button {
    --_ink: ${color('on-surface-variant')};
    ${forEach(states, (state) => `--_${state}label-text-color: var(--_ink); --_${state}icon-color: var(--_ink);`)}
    --_hover-state-layer-color: var(--_ink);
    --_pressed-state-layer-color: var(--_ink);
    --_selected-fill: ${color('primary')};
    --_selected-ink: ${color('on-primary')};
  }
  :host([toggle]) md-filled-button.button {
    --_container-color: ${color('surface-container')};
  }
  :host([toggle]) md-elevated-button.button {
    --_ink: ${color('primary')};
  }
  :host([toggle]) md-filled-tonal-button.button {
    --_ink: ${color('on-secondary-container')};
    --_selected-fill: ${color('secondary')};
    --_selected-ink: ${color('on-secondary')};
  }
  :host([toggle]) md-outlined-button.button {
    --_selected-fill: ${color('inverse-surface')};
    --_selected-ink: ${color('inverse-on-surface')};
  }
  :host([toggle]) md-text-button.button {
    --_selected-fill: ${color('secondary-container')};
    --_selected-ink: ${color('on-secondary-container')};
  }
  :host([toggle][selected]) .button[part] {
    --_container-color: var(--md-button-selected-container-color, var(--_selected-fill));
    --_ink: var(--md-button-selected-label-color, var(--_selected-ink));
    --_outline-color: transparent;
    --_disabled-container-color: ${color('on-surface')};
    --_disabled-container-opacity: 0.12;
  }
  @media (forced-colors: active) {
    :host([toggle][selected]:not(:disabled)) .button[part] {
      --_container-color: Highlight;
      --_ink: HighlightText;
      --md-focus-ring-color: CanvasText;
      forced-color-adjust: none;
    }
  }
`;

/** The label keeps its room and its place in the button's name. */
const loading = css`
  :host([loading]) .button {
    cursor: progress;
  }
  :host([loading]) #label {
    display: block;
    opacity: 0;
  }
  :host([loading]) ::slotted([slot='icon']) {
    opacity: 0;
  }
  .spinner {
    position: absolute;
    inset: 0;
    box-sizing: border-box;
    inline-size: var(--_icon-size);
    block-size: var(--_icon-size);
    margin: auto;
    border: calc(var(--_icon-size) / 9) solid;
    border-inline-end-color: transparent;
    border-radius: 50%;
    forced-color-adjust: preserve-parent-color;
  }
  @media (prefers-reduced-motion: no-preference) {
    .spinner {
      animation: spin 1s linear infinite;
    }
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
`;

export const buttonStyles = css`
  ${base}
  ${sizes}
  ${shapes}
  ${toggles}
  ${loading}
`;
