import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-time-picker.js';
import { fields, fixed } from '../../support/layout.js';

interface Args {
  label: string;
  value: string;
  min: string;
  max: string;
  locale: string;
  hourCycle: string;
  variant: 'filled' | 'outlined';
  supportingText: string;
  required: boolean;
  disabled: boolean;
  open: boolean;
}

const meta: Meta<Args> = {
  title: 'Inputs/Time picker',
  component: 'md-time-picker',
  argTypes: { hourCycle: { control: 'select', options: ['', '12', '24'] } },
  args: {
    label: 'Time',
    value: '',
    min: '',
    max: '',
    locale: 'en-US',
    hourCycle: '',
    variant: 'filled',
    supportingText: 'Try 9, 930 or 9:30 pm',
    required: false,
    disabled: false,
    open: false,
  },
  render: (args) => html`
    <md-time-picker
      label=${args.label}
      value=${args.value}
      min=${args.min}
      max=${args.max}
      locale=${args.locale}
      hour-cycle=${args.hourCycle}
      variant=${args.variant}
      supporting-text=${args.supportingText}
      ?required=${args.required}
      ?disabled=${args.disabled}
      ?open=${args.open}
    ></md-time-picker>
  `,
};
export default meta;
type Story = StoryObj<Args>;

export const Basic: Story = {};

export const Open: Story = {
  args: { value: '09:30', variant: 'outlined', open: true },
  // On the docs page it would take the focus and cover the next story.
  tags: ['!autodocs'],
};

/** The locale chooses the clock. The dial of a 24-hour one has an inner ring. */
export const TwentyFourHours: Story = { args: { locale: 'en-GB', value: '21:30' } };

/** A `min` after `max` is a range over midnight. */
export const NightShift: Story = {
  args: { label: 'Break', value: '01:00', min: '22:00', max: '06:00', supportingText: 'From 10 PM to 6 AM' },
};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () => html`
    <div style=${fields}>
      <md-time-picker label="Filled" value="09:30"></md-time-picker>
      <md-time-picker label="Outlined" variant="outlined" value="09:30"></md-time-picker>
      <md-time-picker label="24 hours" hour-cycle="24" value="21:30"></md-time-picker>
      <md-time-picker label="Wrong" value="09:30" error error-text="Fully booked"></md-time-picker>
      <md-time-picker label="Read-only" value="09:30" readonly></md-time-picker>
      <md-time-picker label="Disabled" value="09:30" disabled></md-time-picker>
    </div>
  `,
};
