import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-spinner.js';
import { captioned, fixed } from '../../support/layout.js';

interface Args {
  active: boolean;
}

const meta: Meta<Args> = {
  title: 'Feedback/Spinner',
  component: 'md-spinner',
  args: { active: true },
  render: ({ active }) => html`<md-spinner .active=${active}></md-spinner>`,
};
export default meta;

export const Spinner: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('8rem', {
      Default: html`<md-spinner></md-spinner>`,
      Small: html`<md-spinner style="--md-spinner-size: 24px"></md-spinner>`,
      'Large, tertiary': html`<md-spinner
        aria-label="Saving"
        style="--md-spinner-size: 72px; --md-spinner-color: var(--md-sys-color-tertiary)"
      ></md-spinner>`,
    }),
};
