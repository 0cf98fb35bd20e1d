import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-filled-select.js';
import 'golymer/elements/md-outlined-select.js';
import 'golymer/elements/md-select-option.js';
import { captioned, fields, fixed } from '../../support/layout.js';

interface Args {
  label: string;
  value: string;
  required: boolean;
  disabled: boolean;
}

const meta: Meta<Args> = {
  title: 'Inputs/Select',
  component: 'md-filled-select',
  subcomponents: { 'md-outlined-select': 'md-outlined-select', 'md-select-option': 'md-select-option' },
  args: { label: 'Fruit', value: 'pear', required: false, disabled: false },
  argTypes: { value: { control: 'inline-radio', options: ['apple', 'pear', 'plum'] } },
  render: ({ label, value, required, disabled }) =>
    html`<div style=${fields}>
      <md-filled-select label=${label} .value=${value} ?required=${required} ?disabled=${disabled}>
        <md-select-option value="apple"><div slot="headline">Apple</div></md-select-option>
        <md-select-option value="pear"><div slot="headline">Pear</div></md-select-option>
        <md-select-option value="plum"><div slot="headline">Plum</div></md-select-option>
      </md-filled-select>
      <md-outlined-select label=${label} .value=${value} ?required=${required} ?disabled=${disabled}>
        <md-select-option value="apple"><div slot="headline">Apple</div></md-select-option>
        <md-select-option value="pear"><div slot="headline">Pear</div></md-select-option>
        <md-select-option value="plum"><div slot="headline">Plum</div></md-select-option>
      </md-outlined-select>
    </div>`,
};
export default meta;

export const Selects: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('13.5rem', {
      'Filled, empty': html`<md-filled-select label="Fruit"
        ><md-select-option value="pear"><div slot="headline">Pear</div></md-select-option></md-filled-select
      >`,
      'Outlined, empty': html`<md-outlined-select label="Fruit"
        ><md-select-option value="pear"><div slot="headline">Pear</div></md-select-option></md-outlined-select
      >`,
      'Filled, wrong': html`<md-filled-select label="Fruit" error error-text="Out of season"
        ><md-select-option value="pear" selected
          ><div slot="headline">Pear</div></md-select-option
        ></md-filled-select
      >`,
      'Outlined, wrong': html`<md-outlined-select label="Fruit" error error-text="Out of season"
        ><md-select-option value="pear" selected
          ><div slot="headline">Pear</div></md-select-option
        ></md-outlined-select
      >`,
      'Filled, disabled': html`<md-filled-select label="Fruit" disabled
        ><md-select-option value="pear" selected
          ><div slot="headline">Pear</div></md-select-option
        ></md-filled-select
      >`,
      'Outlined, disabled': html`<md-outlined-select label="Fruit" disabled
        ><md-select-option value="pear" selected
          ><div slot="headline">Pear</div></md-select-option
        ></md-outlined-select
      >`,
    }),
};
