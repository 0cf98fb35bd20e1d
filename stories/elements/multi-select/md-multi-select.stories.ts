import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-multi-select.js';
import { fields, fixed } from '../../support/layout.js';
import { showSource } from '../../support/source.js';
import './demos/part-picker.js';
import partSource from './demos/part-picker.ts?raw';

interface Args {
  label: string;
  variant: 'filled' | 'outlined';
  required: boolean;
  disabled: boolean;
  open: boolean;
}

const meta: Meta<Args> = {
  title: 'Inputs/Multi-select',
  component: 'md-multi-select',
  args: { label: 'Toppings', variant: 'filled', required: false, disabled: false, open: false },
  render: (args) => html`
    <md-multi-select
      label=${args.label}
      items='["Artichoke", "Basil", "Jalapeño", "Mozzarella", "Mushroom", "Olive", "Onion", "Tomato"]'
      value="Basil, Tomato"
      variant=${args.variant}
      ?required=${args.required}
      ?disabled=${args.disabled}
      ?open=${args.open}
    ></md-multi-select>
  `,
};
export default meta;
type Story = StoryObj<Args>;

export const Basic: Story = {};

export const Open: Story = {
  args: { variant: 'outlined', open: true },
  // On the docs page it would cover the next story.
  tags: ['!autodocs'],
};

/** 10,000 objects, whose ids are the value. */
export const ManyItems: Story = {
  render: () => html`<part-picker></part-picker>`,
  parameters: { ...fixed, ...showSource(partSource) },
};

export const Variants: Story = {
  parameters: fixed,
  render: () => html`
    <div style=${fields}>
      <md-multi-select
        label="Filled"
        items='["Red", "Green", "Blue"]'
        supporting-text="Choose any"
      ></md-multi-select>
      <md-multi-select
        label="Outlined"
        variant="outlined"
        items='["Red", "Green", "Blue"]'
        value="Red"
      ></md-multi-select>
      <md-multi-select
        label="With an error"
        items='["Red", "Green", "Blue"]'
        value="Red, Green, Blue"
        custom-error="Choose two at most"
      ></md-multi-select>
      <md-multi-select label="Read-only" variant="outlined" value="Red, Green" readonly></md-multi-select>
      <md-multi-select label="Disabled" value="Red" disabled></md-multi-select>
    </div>
  `,
};
