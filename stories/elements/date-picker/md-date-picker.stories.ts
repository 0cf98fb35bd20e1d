import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-date-picker.js';
import { showSource } from '../../support/source.js';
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
  title: 'Pickers/Date picker',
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

/** Two pickers make a range, each limited by the other. */
export const Range: Story = {
  render: () => html`<stay-dates></stay-dates>`,
  parameters: showSource(staySource),
};
