import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-search.js';
import { fields, fixed } from '../../support/layout.js';
import { showSource } from '../../support/source.js';
import './demos/place-search.js';
import placeSource from './demos/place-search.ts?raw';

interface Args {
  label: string;
  disabled: boolean;
  open: boolean;
}

const meta: Meta<Args> = {
  title: 'Inputs/Search',
  component: 'md-search',
  args: { label: 'Search recipes', disabled: false, open: false },
  render: (args) => html`
    <md-search
      label=${args.label}
      items='["Apple pie", "Crème brûlée", "Lentil soup", "Pad thai", "Tomato soup"]'
      ?disabled=${args.disabled}
      ?open=${args.open}
    ></md-search>
  `,
};
export default meta;
type Story = StoryObj<Args>;

export const Basic: Story = {};

/** On a phone this fills the screen. */
export const Open: Story = {
  args: { open: true },
  // On the docs page it would cover the next story.
  tags: ['!autodocs'],
};

/** A slow `source`, and the `search` event. */
export const Source: Story = {
  render: () => html`<place-search></place-search>`,
  parameters: { ...fixed, ...showSource(placeSource) },
};

export const Variants: Story = {
  parameters: fixed,
  render: () => html`
    <div style=${fields}>
      <md-search label="Search"></md-search>
      <md-search label="Search notes" value="soup" supporting-text="4 notes match"></md-search>
      <md-search label="Search mail">
        <md-icon-button slot="leading-icon" aria-label="Menu"><md-icon>menu</md-icon></md-icon-button>
        <md-icon-button slot="trailing-icon" aria-label="Options"
          ><md-icon>more_vert</md-icon></md-icon-button
        >
      </md-search>
      <md-search label="Search orders" value="a" custom-error="Type at least two letters"></md-search>
      <md-search label="Disabled" disabled></md-search>
    </div>
  `,
};
