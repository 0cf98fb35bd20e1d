import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-alert.js';
import 'golymer/elements/md-button.js';

interface Args {
  severity: string;
  headline: string;
  dismissible: boolean;
}

const meta: Meta<Args> = {
  title: 'Feedback/Alert',
  component: 'md-alert',
  args: { severity: 'warning', headline: 'Storage is almost full', dismissible: true },
  argTypes: { severity: { control: 'inline-radio', options: ['info', 'success', 'warning', 'error'] } },
  render: ({ severity, headline, dismissible }) =>
    html` <md-alert severity=${severity} headline=${headline} ?dismissible=${dismissible}
      >New photos will not be backed up. <md-button slot="actions" variant="text">Manage</md-button></md-alert
    >`,
};
export default meta;

export const Alert: StoryObj<Args> = {};

/** Each severity, with and without a headline, actions and a close button. */
export const Variants: StoryObj<Args> = {
  parameters: { controls: { disable: true } },
  render: () => html`
    <div style="display: grid; gap: 12px; max-width: 720px">
      <md-alert>Prices include tax.</md-alert>
      <md-alert severity="success" dismissible>Your changes are saved.</md-alert>
      <md-alert severity="warning" headline="Storage is almost full"
        >New photos will not be backed up.</md-alert
      >
      <md-alert severity="error" headline="The order was not sent" dismissible
        >Check your connection. <md-button slot="actions" variant="text">Retry</md-button></md-alert
      >
    </div>
  `,
};
