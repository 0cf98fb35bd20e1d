import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-switch.js';
import { captioned, fixed, labelled } from '../../support/layout.js';

interface Args {
  selected: boolean;
  icons: boolean;
  disabled: boolean;
}

const meta: Meta<Args> = {
  title: 'Inputs/Switch',
  component: 'md-switch',
  args: { selected: true, icons: false, disabled: false },
  render: ({ selected, icons, disabled }) =>
    html`<label style=${labelled}
      >Notifications<md-switch
        aria-label="Notifications"
        .selected=${selected}
        ?icons=${icons}
        ?disabled=${disabled}
      ></md-switch
    ></label>`,
};
export default meta;

export const Switch: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('7rem', {
      Off: html`<md-switch aria-label="Off"></md-switch>`,
      On: html`<md-switch aria-label="On" selected></md-switch>`,
      'Off with icons': html`<md-switch aria-label="Off with icons" icons></md-switch>`,
      'On with icons': html`<md-switch aria-label="On with icons" icons selected></md-switch>`,
      Disabled: html`<md-switch aria-label="Disabled" disabled></md-switch>`,
      'Disabled and on': html`<md-switch aria-label="Disabled and on" disabled selected></md-switch>`,
    }),
};
