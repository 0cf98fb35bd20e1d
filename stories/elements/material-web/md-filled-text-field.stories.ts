import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-filled-text-field.js';
import 'golymer/elements/md-outlined-text-field.js';
import { fields } from '../../support/layout.js';

interface Args {
  label: string;
  value: string;
  supportingText: string;
  required: boolean;
  error: boolean;
  disabled: boolean;
}

/** Bind `value="{{x}}"`. With `type="number"` it is a number, or `null` when empty. */
const meta: Meta<Args> = {
  title: 'Material Web/Text fields',
  component: 'md-filled-text-field',
  subcomponents: { 'md-outlined-text-field': 'md-outlined-text-field' },
  args: {
    label: 'City',
    value: 'Porto',
    supportingText: 'Where the parcel goes',
    required: false,
    error: false,
    disabled: false,
  },
  render: ({ label, value, supportingText, required, error, disabled }) =>
    html`<div style=${fields}>
      <md-filled-text-field
        label=${label}
        .value=${value}
        supporting-text=${supportingText}
        ?required=${required}
        ?error=${error}
        ?disabled=${disabled}
      ></md-filled-text-field>
      <md-outlined-text-field
        label=${label}
        .value=${value}
        supporting-text=${supportingText}
        ?required=${required}
        ?error=${error}
        ?disabled=${disabled}
      ></md-outlined-text-field>
    </div>`,
};
export default meta;

export const TextFields: StoryObj<Args> = {};
