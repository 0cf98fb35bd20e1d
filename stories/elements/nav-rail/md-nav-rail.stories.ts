import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-fab.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-nav-rail.js';
import { choose, destinations, frame } from '../../support/shell-samples.js';

interface Args {
  label: string;
  alignment: string;
}

const meta: Meta<Args> = {
  title: 'App shell/Navigation rail',
  component: 'md-nav-rail',
  args: { label: 'Mail', alignment: 'top' },
  argTypes: { alignment: { control: 'inline-radio', options: ['top', 'center', 'bottom'] } },
  render: ({ label, alignment }) => html`
    <md-nav-rail label=${label} alignment=${alignment} style="height: 520px; ${frame}" @click=${choose}>
      <md-icon-button slot="menu" aria-label="Menu"><md-icon>menu</md-icon></md-icon-button>
      <md-fab slot="fab" variant="tertiary" aria-label="Compose"><md-icon slot="icon">edit</md-icon></md-fab>
      ${destinations}
    </md-nav-rail>
  `,
};
export default meta;

export const Rail: StoryObj<Args> = {};
