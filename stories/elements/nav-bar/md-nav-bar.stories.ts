import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-nav-bar.js';
import { choose, destinations } from '../../support/shell-samples.js';

interface Args {
  label: string;
}

const meta: Meta<Args> = {
  title: 'Navigation/Navigation bar',
  component: 'md-nav-bar',
  args: { label: 'Mail' },
  render: ({ label }) => html`
    <md-nav-bar label=${label} style="max-width: 412px" @click=${choose}>${destinations}</md-nav-bar>
  `,
};
export default meta;

export const Bar: StoryObj<Args> = {};
