import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-date-picker.js';
import { fields, fixed } from '../../support/layout.js';
import { showSource } from '../../support/source.js';
import './demos/delivery-day.js';
import deliverySource from './demos/delivery-day.ts?raw';
import './demos/stay-dates.js';
import staySource from './demos/stay-dates.ts?raw';

interface Args {
  label: string;
  value: string;
  min: string;
  max: string;
  locale: string;
  variant: 'filled' | 'outlined';
  supportingText: string;
  required: boolean;
  disabled: boolean;
  open: boolean;
}

const meta: Meta<Args> = {
  title: 'Inputs/Date picker',
  component: 'md-date-picker',
  args: {
    label: 'Date',
    value: '',
    min: '',
    max: '',
    locale: 'en-US',
    variant: 'filled',
    supportingText: 'Try 3/5/27 or 5 March 2027',
    required: false,
    disabled: false,
    open: false,
  },
  render: (args) => html`
    <md-date-picker
      label=${args.label}
      value=${args.value}
      min=${args.min}
      max=${args.max}
      locale=${args.locale}
      variant=${args.variant}
      supporting-text=${args.supportingText}
      ?required=${args.required}
      ?disabled=${args.disabled}
      ?open=${args.open}
    ></md-date-picker>
  `,
};
export default meta;
type Story = StoryObj<Args>;

export const Basic: Story = {};

/** Days outside `min` and `max` cannot be picked. Typed, they are an error. */
export const OpenWithLimits: Story = {
  args: { value: '2027-03-17', min: '2027-03-08', max: '2027-04-16', variant: 'outlined', open: true },
  // On the docs page it would take the focus and cover the next story.
  tags: ['!autodocs'],
};

/** One value. The locale gives the order, the digits, the names and the first weekday. */
export const Locales: Story = {
  render: () => html`
    <div style="display: flex; flex-wrap: wrap; gap: 16px">
      <md-date-picker label="English (UK)" locale="en-GB" value="2027-03-05"></md-date-picker>
      <md-date-picker label="German" locale="de" value="2027-03-05"></md-date-picker>
      <md-date-picker label="Japanese" locale="ja" value="2027-03-05"></md-date-picker>
      <md-date-picker label="Arabic (Egypt)" locale="ar-EG" dir="rtl" value="2027-03-05"></md-date-picker>
    </div>
  `,
};

/** `is-date-disabled` takes days out. Here they are the weekends and a holiday. */
export const DisabledDays: Story = {
  render: () => html`<delivery-day></delivery-day>`,
  parameters: showSource(deliverySource),
};

export const Variants: Story = {
  parameters: fixed,
  render: () => html`
    <div style=${fields}>
      <md-date-picker label="Filled" value="2027-03-05"></md-date-picker>
      <md-date-picker label="Outlined" variant="outlined" value="2027-03-05"></md-date-picker>
      <md-date-picker label="Required" required></md-date-picker>
      <md-date-picker label="Wrong" value="2027-03-05" error error-text="Fully booked"></md-date-picker>
      <md-date-picker label="Read-only" value="2027-03-05" readonly></md-date-picker>
      <md-date-picker label="Disabled" value="2027-03-05" disabled></md-date-picker>
    </div>
  `,
};

/** Two pickers, each limited by the other. For one box and one calendar, see the date range picker. */
export const Range: Story = {
  render: () => html`<stay-dates></stay-dates>`,
  parameters: showSource(staySource),
};
