import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { showSource } from '../../support/source.js';
import './demos/folders.js';
import source from './demos/folders.ts?raw';
import { forgetHash, ownFrame } from '../own-address.js';

const meta: Meta = {
  title: 'Routing/Route list',
  component: 'route-list',
  parameters: { docs: ownFrame },
  beforeEach: forgetHash,
};
export default meta;

/** Each segment of the path drives a part of the page, with no table of routes. */
export const Folders: StoryObj = {
  render: () => html`<route-list-demo></route-list-demo>`,
  parameters: showSource(source),
};
