import { css } from '../../../../core/index.js';
import { color, font, shape } from '../../../shared/tokens.js';

export const panelStyles = css`
  .panel {
    flex-direction: column;
    box-sizing: border-box;
    width: 18em;
    max-width: var(--_available-width, 100vw);
    max-height: min(var(--_available-height, 100vh), 40em);
    padding: 0;
    overflow: auto;
    border: 1px solid transparent;
    border-radius: ${shape('medium')};
    outline: none;
    background: ${color('surface-container')};
    box-shadow:
      0 1px 2px ${color('shadow', 0.3)},
      0 2px 6px 2px ${color('shadow', 0.15)};
    color: ${color('on-surface')};
    font: ${font('body-medium')};
    overflow-wrap: anywhere;
  }
  .panel:popover-open {
    display: flex;
  }
  .title {
    margin: 16px 16px 8px;
    color: ${color('on-surface-variant')};
    font: ${font('title-small')};
  }
  .list {
    min-height: 5em;
    overflow: auto;
  }
  .entry {
    display: flex;
    align-items: center;
    padding-inline-end: 8px;
  }
  .option {
    display: flex;
    flex: 1;
    gap: 12px;
    align-items: center;
    min-height: max(32px, 40px + var(--_density));
    padding-inline: 16px 8px;
    cursor: pointer;
  }
  @media (hover: hover) {
    :is(.entry, .list > .option):hover {
      background: ${color('on-surface', 0.08)};
    }
  }
  .option > input:focus-visible {
    outline: var(--_focus-ring);
    outline-offset: 2px;
  }
  .option small {
    color: ${color('primary')};
    font: ${font('label-small')};
  }
  .field {
    position: relative;
    margin: 8px 16px;
  }
  .field > span {
    position: absolute;
    inset-inline-start: 12px;
    padding-inline: 4px;
    background: ${color('surface-container')};
    color: ${color('on-surface-variant')};
    font: ${font('body-small')};
    translate: 0 -50%;
  }
  .field > input {
    box-sizing: border-box;
    width: 100%;
    min-height: calc(48px + var(--_density));
    padding: 0.5em 15px;
    border: 1px solid ${color('outline')};
    border-radius: ${shape('extra-small')};
    outline: none;
    background: none;
    color: inherit;
    font: ${font('body-large')};
  }
  .field:focus-within > span {
    z-index: 1;
    color: ${color('primary')};
  }
  .field:focus-within > input {
    outline: 2px solid ${color('primary')};
    outline-offset: -1px;
  }
  .field > input:invalid {
    border-color: ${color('error')};
    outline-color: ${color('error')};
  }
  .error {
    margin: 0 16px;
    color: ${color('error')};
    font: ${font('body-small')};
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    padding: 8px;
  }
`;
