import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { showSource } from '../../support/source.js';
import './demos/handlers.js';
import source from './demos/handlers.ts?raw';
import { forgetHash, ownFrame } from '../own-address.js';

/** `Router` calls a handler for each address, and leaves the rendering to you. */
const meta: Meta = { title: 'Routing/Router class', parameters: { docs: ownFrame }, beforeEach: forgetHash };
export default meta;

export const Handlers: StoryObj = {
  render: () => html`<route-handlers-demo></route-handlers-demo>`,
  parameters: showSource(source),
};
