import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-elevated-button.js';
import 'golymer/elements/md-filled-button.js';
import 'golymer/elements/md-filled-tonal-button.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-outlined-button.js';
import 'golymer/elements/md-text-button.js';
import { row } from '../../support/layout.js';

interface Args {
  disabled: boolean;
  trailingIcon: boolean;
}

/** Each style under its own tag. `md-button` draws all five. */
const meta: Meta<Args> = {
  title: 'Material Web/Buttons',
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
