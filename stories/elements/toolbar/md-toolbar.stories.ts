import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-divider.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-toolbar.js';
import { fixed, row } from '../../support/layout.js';

interface Args {
  variant: 'docked' | 'floating';
  vibrant: boolean;
  vertical: boolean;
}

const toolbar = ({ variant, vibrant, vertical }: Args) =>
  html`<md-toolbar aria-label="Formatting" variant=${variant} ?vibrant=${vibrant} ?vertical=${vertical}>
    <md-icon-button toggle selected aria-label="Bold"><md-icon>format_bold</md-icon></md-icon-button>
    <md-icon-button toggle aria-label="Italic"><md-icon>format_italic</md-icon></md-icon-button>
    <md-icon-button disabled aria-label="Link"><md-icon>link</md-icon></md-icon-button>
    <md-divider></md-divider>
    <md-button>Clear</md-button>
  </md-toolbar>`;

const meta: Meta<Args> = {
  title: 'Actions/Toolbar',
  component: 'md-toolbar',
  args: { variant: 'floating', vibrant: false, vertical: false },
  render: toolbar,
};
export default meta;

/** Tab enters and leaves it, and the arrow keys move within it. */
export const Formatting: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    html`${toolbar({ variant: 'docked', vibrant: false, vertical: false })}
      <div style="${row}; margin-top: 16px">
        ${toolbar({ variant: 'floating', vibrant: false, vertical: false })}
        ${toolbar({ variant: 'floating', vibrant: true, vertical: false })}
        ${toolbar({ variant: 'floating', vibrant: false, vertical: true })}
      </div>`,
};
