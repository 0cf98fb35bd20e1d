import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { showSource } from '../support/source.js';
import './demos/clock.js';
import source from './demos/clock.ts?raw';

/** The clock starts its timer when it is connected and stops it when it is removed. */
const meta: Meta = { title: 'Core/Clock' };
export default meta;

export const Clock: StoryObj = {
  render: () => html`<clock-demo></clock-demo>`,
  parameters: showSource(source),
};
