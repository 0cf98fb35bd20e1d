import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-divider.js';

interface Args {
  inset: boolean;
}

const meta: Meta<Args> = {
  title: 'Material Web/Divider',
  component: 'md-divider',
  args: { inset: false },
  render: ({ inset }) =>
    html`<p>Today</p>
      <md-divider ?inset=${inset}></md-divider>
      <p>Yesterday</p>`,
};
export default meta;

export const Divider: StoryObj<Args> = {};
