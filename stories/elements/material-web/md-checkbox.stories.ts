import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-checkbox.js';
import { captioned, fixed, labelled } from '../../support/layout.js';
import { showSource } from '../../support/source.js';
import './demos/pizza-order.js';
import source from './demos/pizza-order.ts?raw';

interface Args {
  checked: boolean;
  indeterminate: boolean;
  disabled: boolean;
}

const meta: Meta<Args> = {
  title: 'Inputs/Checkbox',
  component: 'md-checkbox',
  args: { checked: true, indeterminate: false, disabled: false },
  render: ({ checked, indeterminate, disabled }) =>
    html`<label style=${labelled}
      ><md-checkbox
        aria-label="Remember me"
        .checked=${checked}
        .indeterminate=${indeterminate}
        ?disabled=${disabled}
      ></md-checkbox
      >Remember me</label
    >`,
};
export default meta;

export const Checkbox: StoryObj<Args> = {};

/** Checkboxes, radios, a select, a slider and a switch, bound to one object. */
export const Bound: StoryObj<Args> = {
  parameters: { ...showSource(source), controls: { disable: true } },
  render: () => html`<pizza-order></pizza-order>`,
};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('7rem', {
      Off: html`<md-checkbox aria-label="Off"></md-checkbox>`,
      On: html`<md-checkbox aria-label="On" checked></md-checkbox>`,
      Mixed: html`<md-checkbox aria-label="Mixed" indeterminate></md-checkbox>`,
      Disabled: html`<md-checkbox aria-label="Disabled" disabled></md-checkbox>`,
      'Disabled and on': html`<md-checkbox aria-label="Disabled and on" disabled checked></md-checkbox>`,
    }),
};
