import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-input.js';
import { fields, fixed } from '../../support/layout.js';
import { showSource } from '../../support/source.js';
import './demos/sign-up-form.js';
import source from './demos/sign-up-form.ts?raw';

interface Args {
  label: string;
  value: string;
  type: string;
  variant: string;
  supportingText: string;
  required: boolean;
  disabled: boolean;
  error: boolean;
  errorText: string;
}

const meta: Meta<Args> = {
  title: 'Inputs/Input',
  component: 'md-input',
  args: {
    label: 'Name',
    value: '',
    type: 'text',
    variant: 'filled',
    supportingText: 'As it should appear on the ticket',
    required: false,
    disabled: false,
    error: false,
    errorText: 'This name is taken',
  },
  argTypes: {
    variant: { control: 'inline-radio', options: ['filled', 'outlined'] },
    type: { control: 'select', options: ['text', 'password', 'email', 'number', 'date', 'textarea'] },
  },
  render: ({ label, value, type, variant, supportingText, required, disabled, error, errorText }) =>
    html`<md-input
      label=${label}
      .value=${value}
      type=${type}
      variant=${variant}
      supporting-text=${supportingText}
      ?required=${required}
      ?disabled=${disabled}
      ?error=${error}
      error-text=${errorText}
    ></md-input>`,
};
export default meta;

export const Input: StoryObj<Args> = {};

/** Enter submits. A field shows its error once you leave it, or try to submit. */
export const Form: StoryObj<Args> = {
  parameters: { ...showSource(source), controls: { disable: true } },
  render: () => html`<sign-up-form></sign-up-form>`,
};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    html`${['filled', 'outlined'].map(
      (variant) =>
        html`<div style="${fields}; margin-bottom: 24px">
          <md-input variant=${variant} label="Search" type="search"
            ><md-icon slot="leading-icon">search</md-icon></md-input
          >
          <md-input
            variant=${variant}
            label="Price"
            type="number"
            value="24"
            prefix-text="€"
            suffix-text="a month"
          ></md-input>
          <md-input variant=${variant} label="Date" type="date" value="2026-05-14"></md-input>
          <md-input variant=${variant} label="Code" value="A1" error error-text="A code has six letters"
            ><md-icon slot="trailing-icon">error</md-icon></md-input
          >
          <md-input variant=${variant} label="Account" value="40-1182" disabled></md-input>
          <md-input
            variant=${variant}
            label="Note"
            type="textarea"
            rows="3"
            maxlength="140"
            value="Leave it at the side door, under the porch."
          ></md-input>
        </div>`,
    )}`,
};
