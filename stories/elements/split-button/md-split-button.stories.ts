import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-split-button.js';
import { fixed, row } from '../../support/layout.js';

interface Args {
  variant: 'filled' | 'tonal' | 'outlined' | 'elevated';
  size: 'xs' | 's' | 'm' | 'l' | 'xl';
  disabled: boolean;
}

const args: Args = { variant: 'filled', size: 's', disabled: false };

const splitButton = ({ variant, size, disabled }: Args) =>
  html`<md-split-button variant=${variant} size=${size} ?disabled=${disabled}>
    <md-button>Send</md-button>
    <md-menu>
      <md-menu-item>Send later</md-menu-item>
      <md-menu-item>Save as a draft</md-menu-item>
    </md-menu>
  </md-split-button>`;

const meta: Meta<Args> = {
  title: 'Actions/Split button',
  component: 'md-split-button',
  args,
  render: splitButton,
};
export default meta;

export const Send: StoryObj<Args> = {};

const variations: Partial<Args>[] = [
  {},
  { variant: 'tonal' },
  { variant: 'outlined' },
  { variant: 'elevated' },
  { disabled: true },
  { size: 'xs' },
  { size: 'm' },
  { size: 'l' },
];

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    html`<div style=${row}>${variations.map((variation) => splitButton({ ...args, ...variation }))}</div>`,
};
