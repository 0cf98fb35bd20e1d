import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-loading-indicator.js';
import { fixed, row } from '../../support/layout.js';

interface Args {
  variant: 'uncontained' | 'contained';
}

const meta: Meta<Args> = {
  title: 'Feedback/Loading indicator',
  component: 'md-loading-indicator',
  args: { variant: 'uncontained' },
  render: ({ variant }) =>
    html`<md-loading-indicator variant=${variant} aria-label="Loading messages"></md-loading-indicator>`,
};
export default meta;

export const Basic: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () => html`
    <div style=${row}>
      <md-loading-indicator style="--md-loading-indicator-size: 24px"></md-loading-indicator>
      <md-loading-indicator></md-loading-indicator>
      <md-loading-indicator variant="contained"></md-loading-indicator>
      <md-loading-indicator
        style="--md-loading-indicator-size: 96px; --md-loading-indicator-color: var(--md-sys-color-tertiary)"
      ></md-loading-indicator>
    </div>
  `,
};
