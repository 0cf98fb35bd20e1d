import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-carousel.js';
import { fixed } from '../../support/layout.js';

interface Args {
  variant: 'hero' | 'multi-browse' | 'uncontained' | 'full-width';
  index: number;
}

const walks = [
  ['Harbour', 'primary'],
  ['Headland', 'tertiary'],
  ['Cove', 'secondary'],
  ['Beacon', 'primary'],
  ['Lane', 'tertiary'],
];

const slides = walks.map(
  ([name, role]) => html`
    <div
      style="display: flex; align-items: end; height: 10rem; padding: 16px; font-size: 1.25rem; background: var(--md-sys-color-${role}-container); color: var(--md-sys-color-on-${role}-container)"
    >
      ${name}
    </div>
  `,
);

const meta: Meta<Args> = {
  title: 'Containment/Carousel',
  component: 'md-carousel',
  args: { variant: 'hero', index: 0 },
  render: ({ variant, index }) =>
    html`<md-carousel label="Walks" variant=${variant} index=${index} style="max-width: 640px"
      >${slides}</md-carousel
    >`,
};
export default meta;

export const Basic: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () => html`
    <div style="display: grid; gap: 16px; max-width: 640px">
      ${['hero', 'multi-browse', 'uncontained', 'full-width'].map(
        (variant) => html`<md-carousel label=${variant} variant=${variant}>${slides}</md-carousel>`,
      )}
    </div>
  `,
};
