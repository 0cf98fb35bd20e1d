import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fixed } from '../../support/layout.js';
import { showSource } from '../../support/source.js';
import './demos/album-actions.js';
import source from './demos/album-actions.ts?raw';

const meta: Meta = {
  title: 'Containment/Dialog',
  component: 'md-dialog',
  parameters: { ...fixed, ...showSource(source) },
};
export default meta;

/** "Rename" opens a dialog of the template, and "Delete the photos" calls `showConfirm()`. */
export const Dialog: StoryObj = { render: () => html`<album-actions></album-actions>` };

/** With `fullscreen`, "Rename" fills the window. */
export const FullScreen: StoryObj = { render: () => html`<album-actions fullscreen></album-actions>` };

export const Open: StoryObj = {
  render: () => html`<album-actions is-editing draft="Coast walk"></album-actions>`,
  tags: ['!autodocs'],
};
