import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { showSource } from '../support/source.js';
import './demos/order-form.js';
import source from './demos/order-form.ts?raw';

/** Every kind of native control, bound two ways to one object. Each value keeps its type. */
const meta: Meta = { title: 'Core/Form' };
export default meta;

export const Form: StoryObj = {
  render: () => html`<order-form></order-form>`,
  parameters: showSource(source),
};
