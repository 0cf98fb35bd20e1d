import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { showSource } from '../support/source.js';
import './demos/fruit-search.js';
import source from './demos/fruit-search.ts?raw';

/** A golymer element is a Lit `ReactiveElement`, so controllers such as `@lit/task` work unchanged. */
const meta: Meta = { title: 'Core/Lit controller' };
export default meta;

export const LitController: StoryObj = {
  render: () => html`<fruit-search></fruit-search>`,
  parameters: showSource(source),
};
