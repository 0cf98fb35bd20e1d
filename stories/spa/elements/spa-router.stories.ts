import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { showSource } from '../../support/source.js';
import './demos/guards.js';
import guardsSource from './demos/guards.ts?raw';
import './demos/people-app.js';
import appSource from './demos/people-app.ts?raw';
import { forgetHash, ownFrame } from '../own-address.js';

const meta: Meta = {
  title: 'Routing/Router element',
  component: 'spa-router',
  subcomponents: { 'spa-route': 'spa-route' },
  parameters: { docs: ownFrame },
  beforeEach: forgetHash,
};
export default meta;

/** Params, a redirect, a nested router and a page for unknown paths. The browser's Back button works too. */
export const App: StoryObj = {
  render: () => html`<people-app-demo></people-app-demo>`,
  parameters: { layout: 'fullscreen', ...showSource(appSource) },
};

/** A guard that redirects, a page that refuses to be left, and a `load` that fails until it is retried. */
export const Guards: StoryObj = {
  render: () => html`<route-guards-demo></route-guards-demo>`,
  parameters: showSource(guardsSource),
};
