import { css } from '../../core/index.js';
import { color, shape, typeface } from '../shared/tokens.js';

export const avatarStyles = css`
  :host {
    display: inline-flex;
    flex: none;
    width: var(--_size);
    height: var(--_size);
    border-radius: var(--md-avatar-container-shape, 50%);
    vertical-align: middle;
    --_size: var(--md-avatar-size, 40px);
    --_container-color: ${color('primary-container')};
    --_label-color: ${color('on-primary-container')};
  }
  :host([shape='square']) {
    border-radius: var(--md-avatar-container-shape, ${shape('small')});
  }
  :host([hidden]),
  .unused {
    display: none;
  }

  div {
    position: relative;
    flex: 1;
    display: flex;
    align-items: center;
    justify-content: center;
    overflow: hidden;
    border-radius: inherit;
    background-color: var(--md-avatar-container-color, var(--_container-color));
    color: var(--md-avatar-label-color, var(--_label-color));
    /* The initials are a picture: they follow its size and not that of text. */
    font: 500 calc(var(--_size) * 0.4) / 1 ${typeface()};
    white-space: nowrap;
    -webkit-user-select: none;
    user-select: none;
    --md-icon-size: calc(var(--_size) * 0.6);
  }
  /* The theme's lightness keeps the contrast, in light and dark. */
  @supports (color: oklch(from red l c h)) {
    :host([colorful]) div {
      --_container-color: oklch(from ${color('primary-container')} l 0.06 var(--_hue));
      --_label-color: oklch(from ${color('on-primary-container')} l 0.05 var(--_hue));
    }
  }
  span {
    unicode-bidi: plaintext;
  }
  svg,
  ::slotted(svg) {
    width: var(--md-icon-size);
    height: var(--md-icon-size);
    fill: currentColor;
  }
  img {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
  .pictured slot,
  :not(.pictured) > img {
    visibility: hidden;
  }

  @media (forced-colors: active) {
    div {
      outline: 1px solid CanvasText;
      outline-offset: -1px;
    }
  }
`;
