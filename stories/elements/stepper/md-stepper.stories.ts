import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-input.js';
import 'golymer/elements/md-step.js';
import 'golymer/elements/md-stepper.js';

interface Args {
  linear: boolean;
  orientation: string;
}

const meta: Meta<Args> = {
  title: 'Navigation/Stepper',
  component: 'md-stepper',
  subcomponents: { 'md-step': 'md-step' },
  args: { linear: true, orientation: 'horizontal' },
  argTypes: { orientation: { control: 'inline-radio', options: ['horizontal', 'vertical'] } },
  render: ({ linear, orientation }) =>
    html` <md-stepper
      ?linear=${linear}
      orientation=${orientation}
      aria-label="Sign up"
      style="max-width: 720px"
    >
      <md-step label="Account"><md-input type="email" label="Email" required></md-input></md-step>
      <md-step label="Company" supporting-text="Optional"><md-input label="Company"></md-input></md-step>
      <md-step label="Confirm"
        ><label><input type="checkbox" required /> I accept the terms</label></md-step
      >
    </md-stepper>`,
};
export default meta;

export const Stepper: StoryObj<Args> = {};

/** A completed, a current, a disabled and a wrong step, in a row and in a column. */
export const Variants: StoryObj<Args> = {
  parameters: { controls: { disable: true } },
  render: () => html`
    <div style="display: grid; gap: 32px; max-width: 720px">
      <md-stepper index="1" aria-label="Order, in a row"
        ><md-step label="Basket" completed>Two items.</md-step>
        <md-step label="Delivery" supporting-text="Standard">The parcel goes to your home address.</md-step>
        <md-step label="Gift wrap" disabled></md-step>
        <md-step label="Payment" error-text="Card expired">Choose another card.</md-step></md-stepper
      >
      <md-stepper index="1" orientation="vertical" aria-label="Order, in a column"
        ><md-step label="Basket" completed>Two items.</md-step>
        <md-step label="Delivery" supporting-text="Standard">The parcel goes to your home address.</md-step>
        <md-step label="Gift wrap" disabled></md-step>
        <md-step label="Payment" error-text="Card expired">Choose another card.</md-step></md-stepper
      >
    </div>
  `,
};
