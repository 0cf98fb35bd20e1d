import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-tree.js';
import { fixed } from '../../support/layout.js';
import { showSource } from '../../support/source.js';
import './demos/drive-browser.js';
import driveSource from './demos/drive-browser.ts?raw';

interface Args {
  label: string;
  multiple: boolean;
}

const instruments = JSON.stringify([
  { label: 'Strings', children: [{ label: 'Bowed', children: ['Violin', 'Cello'] }, 'Harp'] },
  { label: 'Brass', children: ['Horn', 'Trumpet'] },
  { label: 'Organ', disabled: true },
]);

const meta: Meta<Args> = {
  title: 'Data/Tree',
  component: 'md-tree',
  args: { label: 'Instruments', multiple: false },
  render: (args) => html`
    <md-tree
      label=${args.label}
      items=${instruments}
      item-value="label"
      expanded='["Strings", "Bowed"]'
      selected="Cello"
      ?multiple=${args.multiple}
    ></md-tree>
  `,
};
export default meta;
type Story = StoryObj<Args>;

export const Basic: Story = {};

/** An item template, and children that load when a folder opens. Photos holds 10,000, and Shared fails at first. */
export const LazyChildren: Story = {
  render: () => html`<drive-browser></drive-browser>`,
  parameters: { ...fixed, ...showSource(driveSource) },
};

export const Variants: Story = {
  parameters: fixed,
  render: () => html`
    <div
      style="display: grid; grid-template-columns: repeat(auto-fill, minmax(min(14rem, 100%), 1fr)); gap: 24px"
    >
      <md-tree
        label="Single"
        items=${instruments}
        item-value="label"
        expanded='["Brass"]'
        selected="Horn"
      ></md-tree>
      <md-tree
        label="Multiple"
        items=${instruments}
        item-value="label"
        expanded='["Brass"]'
        selected="Horn"
        multiple
      ></md-tree>
      <md-tree
        label="Dense"
        items=${instruments}
        item-value="label"
        expanded='["Brass"]'
        style="--md-density: -3"
      ></md-tree>
    </div>
  `,
};
