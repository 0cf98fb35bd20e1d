import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-switch.js';
import { labelled } from '../../support/layout.js';

interface Args {
  selected: boolean;
  icons: boolean;
  disabled: boolean;
}

/** Bind `selected="{{x}}"`. */
const meta: Meta<Args> = {
  title: 'Material Web/Switch',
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
