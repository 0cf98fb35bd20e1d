import { css } from '../../core/index.js';
import { color } from './tokens.js';

/** Draws a checkbox in an empty `.checkbox`, for rows that tell of their own state. It is ticked in a `.chosen`. */
export const checkboxStyles = css`
  .checkbox {
    display: grid;
    flex: none;
    place-content: center;
    box-sizing: border-box;
    inline-size: 18px;
    block-size: 18px;
    border: 2px solid ${color('on-surface-variant')};
    border-radius: 2px;
  }
  .chosen .checkbox {
    border-color: ${color('primary')};
    background: ${color('primary')};
  }
  .chosen .checkbox::after {
    content: '';
    width: 4px;
    height: 9px;
    border: solid ${color('on-primary')};
    border-width: 0 2px 2px 0;
    transform: translateY(-1px) rotate(45deg);
  }
  [aria-disabled] .checkbox {
    opacity: 0.38;
  }
`;
