import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-date-range-picker.js';
import { fields, fixed } from '../../support/layout.js';
import { showSource } from '../../support/source.js';
import './demos/room-booking.js';
import bookingSource from './demos/room-booking.ts?raw';

interface Args {
  label: string;
  start: string;
  end: string;
  locale: string;
  variant: 'filled' | 'outlined';
  open: boolean;
}

const meta: Meta<Args> = {
  title: 'Inputs/Date range picker',
  component: 'md-date-range-picker',
  args: {
    label: 'Trip',
    start: '2027-03-05',
    end: '2027-03-18',
    locale: 'en-US',
    variant: 'filled',
    open: false,
  },
  render: (args) => html`
    <md-date-range-picker
      label=${args.label}
      start=${args.start}
      end=${args.end}
      locale=${args.locale}
      variant=${args.variant}
      supporting-text="Try March 5-9, 2027"
      ?open=${args.open}
    ></md-date-range-picker>
  `,
};
export default meta;
type Story = StoryObj<Args>;

export const Basic: Story = {};

/** `start` and `end` bind both ways. A span may cross a disabled day, but not end on one. */
export const Booking: Story = {
  render: () => html`<room-booking></room-booking>`,
  parameters: showSource(bookingSource),
};

export const Open: Story = {
  args: { open: true },
  // On the docs page it would take the focus and cover the next story.
  tags: ['!autodocs'],
};

export const Variants: Story = {
  parameters: fixed,
  render: () => html`
    <div style=${fields}>
      <md-date-range-picker label="Filled" start="2027-03-05" end="2027-03-09"></md-date-range-picker>
      <md-date-range-picker
        label="Outlined"
        variant="outlined"
        start="2027-03-05"
        end="2027-03-09"
      ></md-date-range-picker>
      <md-date-range-picker
        label="German"
        locale="de"
        start="2027-03-05"
        end="2027-03-09"
      ></md-date-range-picker>
      <md-date-range-picker label="Required" required></md-date-range-picker>
      <md-date-range-picker
        label="Disabled"
        start="2027-03-05"
        end="2027-03-09"
        disabled
      ></md-date-range-picker>
    </div>
  `,
};
