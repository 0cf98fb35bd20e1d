import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { showSource } from '../../support/source.js';
import './demos/weather-forecast.js';
import source from './demos/weather-forecast.ts?raw';

const meta: Meta = { title: 'Structure/Await', component: 'dom-await' };
export default meta;

/** Each city starts a new promise, and a late answer to an older one is ignored. Atlantis fails. */
export const PendingThenCatch: StoryObj = {
  name: 'Pending, then and catch',
  render: () => html`<weather-forecast></weather-forecast>`,
  parameters: showSource(source),
};
