import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-icon.js';
import { captioned, fixed } from '../../support/layout.js';

interface Args {
  name: string;
  size: number;
}

const meta: Meta<Args> = {
  title: 'Data/Icon',
  component: 'md-icon',
  args: { name: 'sailing', size: 48 },
  render: ({ name, size }) => html`<md-icon style="--md-icon-size: ${size}px">${name}</md-icon>`,
};
export default meta;

export const Icon: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('6rem', {
      Outlined: html`<md-icon>favorite</md-icon>`,
      Filled: html`<md-icon style="font-variation-settings: 'FILL' 1">favorite</md-icon>`,
      Coloured: html`<md-icon style="color: var(--md-sys-color-primary)">favorite</md-icon>`,
      Large: html`<md-icon style="--md-icon-size: 48px">favorite</md-icon>`,
      'Your own SVG': html`<md-icon
        ><svg viewBox="0 0 24 24"><path d="M12 3l9 18H3z" /></svg
      ></md-icon>`,
    }),
};
