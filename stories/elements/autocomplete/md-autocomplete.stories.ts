import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-autocomplete.js';
import { fields, fixed } from '../../support/layout.js';
import { showSource } from '../../support/source.js';
import './demos/currency-search.js';
import currencySource from './demos/currency-search.ts?raw';

interface Args {
  label: string;
  items: unknown[];
  value: string;
  strict: boolean;
  variant: 'filled' | 'outlined';
  supportingText: string;
  required: boolean;
  disabled: boolean;
  open: boolean;
}

const meta: Meta<Args> = {
  title: 'Inputs/Autocomplete',
  component: 'md-autocomplete',
  args: {
    label: 'City',
    items: ['Bogotá', 'Kraków', 'Łódź', 'Malmö', 'Montréal', 'Osaka', 'Reykjavík', 'São Paulo', 'Zürich'],
    value: '',
    strict: false,
    variant: 'filled',
    supportingText: 'Try sao or lodz',
    required: false,
    disabled: false,
    open: false,
  },
  render: (args) => html`
    <md-autocomplete
      label=${args.label}
      .items=${args.items}
      value=${args.value}
      ?strict=${args.strict}
      variant=${args.variant}
      supporting-text=${args.supportingText}
      ?required=${args.required}
      ?disabled=${args.disabled}
      ?open=${args.open}
    ></md-autocomplete>
  `,
};
export default meta;
type Story = StoryObj<Args>;

export const Basic: Story = {};

export const Open: Story = {
  args: { value: 'Malmö', variant: 'outlined', open: true },
  // On the docs page it would cover the next story.
  tags: ['!autodocs'],
};

/** The box shows an item's label and the form gets its value. With `strict`, other text is an error. */
export const Objects: Story = {
  args: {
    label: 'Language',
    items: [
      { value: 'cs', label: 'Čeština' },
      { value: 'es', label: 'Español' },
      { value: 'fr', label: 'Français' },
      { value: 'is', label: 'Íslenska', disabled: true },
      { value: 'tr', label: 'Türkçe' },
    ],
    value: 'fr',
    strict: true,
    supportingText: '',
  },
};

/** A slow `source`, which can be made to fail. */
export const Source: Story = {
  render: () => html`<currency-search></currency-search>`,
  parameters: showSource(currencySource),
};

export const Variants: Story = {
  parameters: fixed,
  render: () => html`
    <div style=${fields}>
      <md-autocomplete label="Filled" items='["Oslo", "Porto"]' supporting-text="Any city"></md-autocomplete>
      <md-autocomplete
        label="Outlined"
        variant="outlined"
        items='["Oslo", "Porto"]'
        value="Porto"
      ></md-autocomplete>
      <md-autocomplete
        label="With an error"
        items='["Oslo", "Porto"]'
        value="Oslo"
        custom-error="Fully booked"
      ></md-autocomplete>
      <md-autocomplete label="Disabled" variant="outlined" value="Oslo" disabled></md-autocomplete>
    </div>
  `,
};
