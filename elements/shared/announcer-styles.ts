import { css } from '../../core/index.js';

/** Hides a live region from the eye, and not from a screen reader. Its host needs a `position`. */
export const announcerStyles = css`
  .announcer {
    position: absolute;
    inset-block-start: 0;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
