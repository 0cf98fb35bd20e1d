import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-bottom-sheet.js';
import { fixed } from '../../support/layout.js';
import { showSource } from '../../support/source.js';
import './demos/route-steps.js';
import source from './demos/route-steps.ts?raw';

const meta: Meta = { title: 'Containment/Bottom sheet', component: 'md-bottom-sheet', parameters: fixed };
export default meta;

/** Drag the handle up to expand the sheet, and down to close it. */
export const Modal: StoryObj = {
  render: () => html`<route-steps modal></route-steps>`,
  parameters: showSource(source),
};

/** Without `modal` the page stays in use. */
export const Standard: StoryObj = {
  render: () => html`<route-steps></route-steps>`,
  parameters: showSource(source),
};

/** A transform keeps a standard sheet inside a box. */
export const Variants: StoryObj = {
  render: () =>
    html`<div
      style="display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: 16px"
    >
      <div style="height: 14rem; transform: scale(1)">
        <md-bottom-sheet open headline="Now playing">With a headline and a close button.</md-bottom-sheet>
      </div>
      <div style="height: 14rem; transform: scale(1)">
        <md-bottom-sheet open aria-label="Tip">With the handle alone.</md-bottom-sheet>
      </div>
    </div>`,
};
