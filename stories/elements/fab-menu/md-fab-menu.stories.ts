import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-fab-menu.js';
import 'golymer/elements/md-icon.js';
import { fixed, row } from '../../support/layout.js';

interface Args {
  open: boolean;
  variant: 'primary' | 'secondary' | 'tertiary';
}

const corner = `${row}; justify-content: end; align-items: end; min-height: 280px`;

const fabMenu = ({ open, variant }: Args) =>
  html`<md-fab-menu label="Create" variant=${variant} ?open=${open}>
    <md-menu-item><md-icon slot="start">edit_note</md-icon>Note</md-menu-item>
    <md-menu-item><md-icon slot="start">checklist</md-icon>Checklist</md-menu-item>
    <md-menu-item><md-icon slot="start">mic</md-icon>Recording</md-menu-item>
  </md-fab-menu>`;

const meta: Meta<Args> = {
  title: 'Actions/FAB menu',
  component: 'md-fab-menu',
  args: { open: false, variant: 'primary' },
  render: (args) => html`<div style=${corner}>${fabMenu(args)}</div>`,
};
export default meta;

export const Create: StoryObj<Args> = {};

export const Open: StoryObj<Args> = { args: { open: true }, tags: ['!autodocs'] };

const variants = ['primary', 'secondary', 'tertiary'] as const;

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    html`<div style=${corner}>${variants.map((variant) => fabMenu({ open: false, variant }))}</div>`,
};
