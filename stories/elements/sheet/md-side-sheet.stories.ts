import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-side-sheet.js';
import { fixed } from '../../support/layout.js';
import { showSource } from '../../support/source.js';
import './demos/stay-filters.js';
import source from './demos/stay-filters.ts?raw';

const meta: Meta = { title: 'Containment/Side sheet', component: 'md-side-sheet', parameters: fixed };
export default meta;

/** A standard sheet takes room beside the content. */
export const Standard: StoryObj = {
  render: () => html`<stay-filters shows-filters></stay-filters>`,
  parameters: showSource(source),
};

/** With `modal` it lies over the page, which suits a phone. */
export const Modal: StoryObj = {
  render: () => html`<stay-filters modal></stay-filters>`,
  parameters: showSource(source),
};

export const Variants: StoryObj = {
  render: () =>
    html`<div style="display: flex; flex-wrap: wrap; justify-content: space-between; gap: 16px">
      <md-side-sheet open side="start" headline="Contents" style="--md-side-sheet-width: 256px">
        At the start of the row.
      </md-side-sheet>
      <md-side-sheet open headline="Details">
        At the end of the row, with actions.
        <md-button slot="actions" variant="filled">Save</md-button>
        <md-button slot="actions" variant="outlined">Cancel</md-button>
      </md-side-sheet>
    </div>`,
};
