import { css } from '../../core/index.js';
import { color, font, shape } from '../shared/tokens.js';

export const toolbarStyles = css`
  :host {
    --_thickness: calc(64px + var(--md-density, 0) * 4px);
    --_fill: ${color('surface-container')};
    --_ink: ${color('on-surface-variant')};
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--md-toolbar-gap, 8px);
    box-sizing: border-box;
    min-height: var(--_thickness);
    padding: 8px 16px;
    border-radius: var(--md-toolbar-container-shape, ${shape('none')});
    outline: 1px solid transparent;
    outline-offset: -1px;
    background: var(--md-toolbar-container-color, var(--_fill));
    color: var(--_ink);
    font: ${font('label-large')};
  }
  :host([variant='floating']) {
    display: inline-flex;
    justify-content: center;
    gap: var(--md-toolbar-gap, 4px);
    max-width: 100%;
    padding: 8px 12px;
    border-radius: var(--md-toolbar-container-shape, 32px);
    vertical-align: top;
  }
  :host([variant='floating']) md-elevation {
    --md-elevation-level: 3;
  }
  :host([vertical]) {
    display: inline-flex;
    flex-flow: column nowrap;
    min-width: var(--_thickness);
    padding: 12px 8px;
  }
  :host([hidden]) {
    display: none;
  }
  :host([vibrant]) {
    --_fill: ${color('primary-container')};
    --_ink: ${color('on-primary-container')};
    --md-icon-button-icon-color: var(--_ink);
    --md-icon-button-hover-icon-color: var(--_ink);
    --md-icon-button-focus-icon-color: var(--_ink);
    --md-text-button-label-text-color: var(--_ink);
    --md-text-button-icon-color: var(--_ink);
  }
  ::slotted(md-icon-button[selected]) {
    border-radius: ${shape('full')};
    outline: 2px solid transparent;
    outline-offset: -2px;
    background: ${color('secondary-container')};
  }
  :host([vibrant]) ::slotted(md-icon-button[selected]) {
    background: ${color('surface-container')};
  }
  ::slotted(:is(md-divider, hr)) {
    width: 1px;
    height: 24px;
    margin: 0 4px;
  }
  :host([vertical]) ::slotted(:is(md-divider, hr)) {
    width: 24px;
    height: 1px;
    margin: 4px 0;
  }
`;
