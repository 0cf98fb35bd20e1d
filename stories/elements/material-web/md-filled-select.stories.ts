import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-filled-select.js';
import 'golymer/elements/md-outlined-select.js';
import 'golymer/elements/md-select-option.js';
import { fields } from '../../support/layout.js';

interface Args {
  label: string;
  value: string;
  required: boolean;
  disabled: boolean;
}

/** Bind `value="{{x}}"`. It holds while options arrive, move or go. */
const meta: Meta<Args> = {
  title: 'Material Web/Selects',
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
