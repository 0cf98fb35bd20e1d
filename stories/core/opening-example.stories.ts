import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { showSource } from '../support/source.js';
import './demos/my-awesome-element.js';
import source from './demos/my-awesome-element.ts?raw';

/** An element is a class with plain fields. Each field is reactive, and has an attribute typed by its default. */
const meta: Meta = { title: 'Core/Opening example' };
export default meta;

export const OpeningExample: StoryObj = {
  args: { fooAttr: 80, barAttr: 'Hello' },
  render: ({ fooAttr, barAttr }) =>
    html`<my-awesome-element foo-attr=${fooAttr} bar-attr=${barAttr}></my-awesome-element>`,
  parameters: showSource(source),
};
