import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-filled-field.js';
import 'golymer/elements/md-filled-text-field.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-outlined-field.js';
import 'golymer/elements/md-outlined-text-field.js';
import { captioned, fields, fixed } from '../../support/layout.js';

interface Args {
  label: string;
  value: string;
  supportingText: string;
  required: boolean;
  error: boolean;
  disabled: boolean;
}

const meta: Meta<Args> = {
  title: 'Inputs/Text field',
  component: 'md-filled-text-field',
  subcomponents: {
    'md-outlined-text-field': 'md-outlined-text-field',
    'md-filled-field': 'md-filled-field',
    'md-outlined-field': 'md-outlined-field',
  },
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

/** The frame alone, for building a control of your own. */
export const Frames: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    html`<div style=${fields}>
      <md-filled-field label="Colour" populated style="width: 12rem"><span>Sea green</span></md-filled-field>
      <md-outlined-field label="Colour" populated style="width: 12rem"
        ><span>Sea green</span></md-outlined-field
      >
    </div>`,
};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('15rem', {
      'Filled, with an icon': html`<md-filled-text-field label="Search" style="width: 100%"
        ><md-icon slot="leading-icon">search</md-icon></md-filled-text-field
      >`,
      'Outlined, with an icon': html`<md-outlined-text-field label="Search" style="width: 100%"
        ><md-icon slot="leading-icon">search</md-icon></md-outlined-text-field
      >`,
      'Filled, wrong': html`<md-filled-text-field
        label="Email"
        value="post@"
        error
        error-text="Add a domain"
        style="width: 100%"
      ></md-filled-text-field>`,
      'Outlined, wrong': html`<md-outlined-text-field
        label="Email"
        value="post@"
        error
        error-text="Add a domain"
        style="width: 100%"
      ></md-outlined-text-field>`,
      'Filled, disabled': html`<md-filled-text-field
        label="City"
        value="Porto"
        disabled
        style="width: 100%"
      ></md-filled-text-field>`,
      'Outlined, disabled': html`<md-outlined-text-field
        label="City"
        value="Porto"
        disabled
        style="width: 100%"
      ></md-outlined-text-field>`,
      'Filled, several lines': html`<md-filled-text-field
        label="Notes"
        type="textarea"
        maxlength="80"
        style="width: 100%"
      ></md-filled-text-field>`,
      'Outlined, several lines': html`<md-outlined-text-field
        label="Notes"
        type="textarea"
        maxlength="80"
        style="width: 100%"
      ></md-outlined-text-field>`,
    }),
};
