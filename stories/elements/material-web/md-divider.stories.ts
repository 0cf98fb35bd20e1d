import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-divider.js';
import { captioned, fixed } from '../../support/layout.js';

interface Args {
  inset: boolean;
}

const meta: Meta<Args> = {
  title: 'Containment/Divider',
  component: 'md-divider',
  args: { inset: false },
  render: ({ inset }) =>
    html`<p>Today</p>
      <md-divider ?inset=${inset}></md-divider>
      <p>Yesterday</p>`,
};
export default meta;

export const Divider: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('10rem', {
      'Full width': html`<md-divider></md-divider>`,
      Inset: html`<md-divider inset></md-divider>`,
      'Inset at the start': html`<md-divider inset-start></md-divider>`,
      'Inset at the end': html`<md-divider inset-end></md-divider>`,
    }),
};
