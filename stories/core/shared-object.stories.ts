import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { showSource } from '../support/source.js';
import './demos/shared-object.js';
import source from './demos/shared-object.ts?raw';

/** Objects pass by identity and are observed at any depth, so two elements can work on one. */
const meta: Meta = { title: 'Core/Shared object' };
export default meta;

export const SharedObject: StoryObj = {
  render: () => html`<shared-profile></shared-profile>`,
  parameters: showSource(source),
};
