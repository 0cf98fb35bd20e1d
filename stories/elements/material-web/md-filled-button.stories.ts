import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-elevated-button.js';
import 'golymer/elements/md-filled-button.js';
import 'golymer/elements/md-filled-tonal-button.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-outlined-button.js';
import 'golymer/elements/md-text-button.js';
import { captioned, fixed, row } from '../../support/layout.js';

interface Args {
  disabled: boolean;
  trailingIcon: boolean;
}

const meta: Meta<Args> = {
  title: 'Actions/Common buttons',
  component: 'md-filled-button',
  subcomponents: {
    'md-filled-tonal-button': 'md-filled-tonal-button',
    'md-elevated-button': 'md-elevated-button',
    'md-outlined-button': 'md-outlined-button',
    'md-text-button': 'md-text-button',
  },
  args: { disabled: false, trailingIcon: false },
  render: ({ disabled, trailingIcon }) =>
    html`<div style=${row}>
      <md-filled-button ?disabled=${disabled} ?trailing-icon=${trailingIcon}
        ><md-icon slot="icon">add</md-icon>Filled</md-filled-button
      >
      <md-filled-tonal-button ?disabled=${disabled} ?trailing-icon=${trailingIcon}
        ><md-icon slot="icon">add</md-icon>Tonal</md-filled-tonal-button
      >
      <md-elevated-button ?disabled=${disabled} ?trailing-icon=${trailingIcon}
        ><md-icon slot="icon">add</md-icon>Elevated</md-elevated-button
      >
      <md-outlined-button ?disabled=${disabled} ?trailing-icon=${trailingIcon}
        ><md-icon slot="icon">add</md-icon>Outlined</md-outlined-button
      >
      <md-text-button ?disabled=${disabled} ?trailing-icon=${trailingIcon}
        ><md-icon slot="icon">add</md-icon>Text</md-text-button
      >
    </div>`,
};
export default meta;

export const Buttons: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('22rem', {
      Filled: html`<div style=${row}>
        <md-filled-button>Save</md-filled-button
        ><md-filled-button><md-icon slot="icon">add</md-icon>Add</md-filled-button
        ><md-filled-button disabled>Disabled</md-filled-button>
      </div>`,
      Tonal: html`<div style=${row}>
        <md-filled-tonal-button>Save</md-filled-tonal-button
        ><md-filled-tonal-button><md-icon slot="icon">add</md-icon>Add</md-filled-tonal-button
        ><md-filled-tonal-button disabled>Disabled</md-filled-tonal-button>
      </div>`,
      Elevated: html`<div style=${row}>
        <md-elevated-button>Save</md-elevated-button
        ><md-elevated-button><md-icon slot="icon">add</md-icon>Add</md-elevated-button
        ><md-elevated-button disabled>Disabled</md-elevated-button>
      </div>`,
      Outlined: html`<div style=${row}>
        <md-outlined-button>Save</md-outlined-button
        ><md-outlined-button><md-icon slot="icon">add</md-icon>Add</md-outlined-button
        ><md-outlined-button disabled>Disabled</md-outlined-button>
      </div>`,
      Text: html`<div style=${row}>
        <md-text-button>Save</md-text-button
        ><md-text-button><md-icon slot="icon">add</md-icon>Add</md-text-button
        ><md-text-button disabled>Disabled</md-text-button>
      </div>`,
    }),
};
