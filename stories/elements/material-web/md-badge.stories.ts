import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-badge.js';
import 'golymer/elements/md-icon.js';
import { captioned, fixed } from '../../support/layout.js';

interface Args {
  value: string;
}

const meta: Meta<Args> = {
  title: 'Feedback/Badge',
  component: 'md-badge',
  args: { value: '3' },
  render: ({ value }) =>
    html`<span style="position: relative; display: inline-flex; padding: 4px"
      ><md-icon>mail</md-icon><md-badge value=${value}></md-badge
    ></span>`,
};
export default meta;

export const Badge: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('6rem', {
      Dot: html`<span style="position: relative; display: inline-flex; padding: 4px"
        ><md-icon>mail</md-icon><md-badge></md-badge
      ></span>`,
      Count: html`<span style="position: relative; display: inline-flex; padding: 4px"
        ><md-icon>mail</md-icon><md-badge value="7"></md-badge
      ></span>`,
      Long: html`<span style="position: relative; display: inline-flex; padding: 4px"
        ><md-icon>mail</md-icon><md-badge value="999+"></md-badge
      ></span>`,
    }),
};
