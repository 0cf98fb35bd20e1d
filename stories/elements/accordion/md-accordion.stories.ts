import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-accordion.js';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-expansion-panel.js';
import 'golymer/elements/md-icon.js';

interface Args {
  multiple: boolean;
}

const meta: Meta<Args> = {
  title: 'Containment/Accordion',
  component: 'md-accordion',
  subcomponents: { 'md-expansion-panel': 'md-expansion-panel' },
  args: { multiple: false },
  render: ({ multiple }) =>
    html` <md-accordion ?multiple=${multiple} style="max-width: 560px">
      <md-expansion-panel label="When will my order arrive?" open
        >Parcels leave on the next working day, and take two or three days.</md-expansion-panel
      >
      <md-expansion-panel label="Can I send something back?"
        >Yes, within 30 days. The label is in the box.</md-expansion-panel
      >
      <md-expansion-panel label="How can I pay?">By card or by bank transfer.</md-expansion-panel>
    </md-accordion>`,
};
export default meta;

export const Accordion: StoryObj<Args> = {};

/** Icons, a second line, actions, a disabled panel, and a panel on its own. */
export const Variants: StoryObj<Args> = {
  parameters: { controls: { disable: true } },
  render: () => html`
    <div style="display: grid; gap: 24px; max-width: 560px">
      <md-accordion multiple>
        <md-expansion-panel label="Delivery" supporting-text="Standard, two or three days" open
          ><md-icon slot="icon">local_shipping</md-icon>
          <p>The parcel goes to your home address.</p>
          <md-button slot="actions" variant="text">Change</md-button></md-expansion-panel
        >
        <md-expansion-panel label="Payment" supporting-text="Card"
          ><md-icon slot="icon">credit_card</md-icon>
          <p>You pay when the parcel leaves.</p></md-expansion-panel
        >
        <md-expansion-panel label="Gift wrap" supporting-text="Not for this item" disabled
          ><md-icon slot="icon">redeem</md-icon></md-expansion-panel
        >
      </md-accordion>
      <md-expansion-panel label="Terms of sale">Prices include tax.</md-expansion-panel>
    </div>
  `,
};
