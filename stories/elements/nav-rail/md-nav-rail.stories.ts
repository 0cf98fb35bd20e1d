import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-fab.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-nav-rail.js';
import { fixed } from '../../support/layout.js';
import { showSource } from '../../support/source.js';
import './demos/expanding-rail.js';
import railSource from './demos/expanding-rail.ts?raw';
import { destinations, frame } from '../../support/shell-samples.js';

interface Args {
  label: string;
  alignment: string;
}

const meta: Meta<Args> = {
  title: 'Navigation/Navigation rail',
  component: 'md-nav-rail',
  args: { label: 'Mail', alignment: 'top' },
  argTypes: { alignment: { control: 'inline-radio', options: ['top', 'center', 'bottom'] } },
  render: ({ label, alignment }) => html`
    <md-nav-rail label=${label} alignment=${alignment} style="height: 520px; ${frame}">
      <md-icon-button slot="menu" aria-label="Menu"><md-icon>menu</md-icon></md-icon-button>
      <md-fab slot="fab" variant="tertiary" aria-label="Compose"><md-icon slot="icon">edit</md-icon></md-fab>
      ${destinations}
    </md-nav-rail>
  `,
};
export default meta;

export const Rail: StoryObj<Args> = {};

/** The menu button toggles `expanded`. */
export const Expanding: StoryObj<Args> = {
  render: () => html`<expanding-rail></expanding-rail>`,
  parameters: showSource(railSource),
};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () => html`
    <div style="display: flex; flex-wrap: wrap; gap: 16px">
      <md-nav-rail label="Collapsed" style=${frame}>${destinations}</md-nav-rail>
      <md-nav-rail label="Expanded" expanded style=${frame}>${destinations}</md-nav-rail>
    </div>
  `,
};
