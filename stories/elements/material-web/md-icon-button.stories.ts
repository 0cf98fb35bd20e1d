import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-filled-icon-button.js';
import 'golymer/elements/md-filled-tonal-icon-button.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-outlined-icon-button.js';
import { captioned, fixed, row } from '../../support/layout.js';

interface Args {
  toggle: boolean;
  selected: boolean;
  disabled: boolean;
}

const meta: Meta<Args> = {
  title: 'Actions/Icon button',
  component: 'md-icon-button',
  subcomponents: {
    'md-filled-icon-button': 'md-filled-icon-button',
    'md-filled-tonal-icon-button': 'md-filled-tonal-icon-button',
    'md-outlined-icon-button': 'md-outlined-icon-button',
  },
  args: { toggle: true, selected: false, disabled: false },
  render: ({ toggle, selected, disabled }) =>
    html`<div style=${row}>
      <md-icon-button aria-label="favorite" ?toggle=${toggle} .selected=${selected} ?disabled=${disabled}
        ><md-icon>favorite</md-icon><md-icon slot="selected">check</md-icon></md-icon-button
      >
      <md-filled-icon-button aria-label="star" ?toggle=${toggle} .selected=${selected} ?disabled=${disabled}
        ><md-icon>star</md-icon><md-icon slot="selected">check</md-icon></md-filled-icon-button
      >
      <md-filled-tonal-icon-button
        aria-label="bookmark"
        ?toggle=${toggle}
        .selected=${selected}
        ?disabled=${disabled}
        ><md-icon>bookmark</md-icon><md-icon slot="selected">check</md-icon></md-filled-tonal-icon-button
      >
      <md-outlined-icon-button aria-label="flag" ?toggle=${toggle} .selected=${selected} ?disabled=${disabled}
        ><md-icon>flag</md-icon><md-icon slot="selected">check</md-icon></md-outlined-icon-button
      >
    </div>`,
};
export default meta;

export const IconButtons: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('18rem', {
      'Standard: plain, off, on, disabled': html`<div style=${row}>
        <md-icon-button aria-label="Star"><md-icon>star</md-icon></md-icon-button
        ><md-icon-button aria-label="Star" toggle><md-icon>star</md-icon></md-icon-button
        ><md-icon-button aria-label="Star" toggle selected><md-icon>star</md-icon></md-icon-button
        ><md-icon-button aria-label="Star" disabled><md-icon>star</md-icon></md-icon-button>
      </div>`,
      'Filled: plain, off, on, disabled': html`<div style=${row}>
        <md-filled-icon-button aria-label="Star"><md-icon>star</md-icon></md-filled-icon-button
        ><md-filled-icon-button aria-label="Star" toggle><md-icon>star</md-icon></md-filled-icon-button
        ><md-filled-icon-button aria-label="Star" toggle selected
          ><md-icon>star</md-icon></md-filled-icon-button
        ><md-filled-icon-button aria-label="Star" disabled><md-icon>star</md-icon></md-filled-icon-button>
      </div>`,
      'Tonal: plain, off, on, disabled': html`<div style=${row}>
        <md-filled-tonal-icon-button aria-label="Star"><md-icon>star</md-icon></md-filled-tonal-icon-button
        ><md-filled-tonal-icon-button aria-label="Star" toggle
          ><md-icon>star</md-icon></md-filled-tonal-icon-button
        ><md-filled-tonal-icon-button aria-label="Star" toggle selected
          ><md-icon>star</md-icon></md-filled-tonal-icon-button
        ><md-filled-tonal-icon-button aria-label="Star" disabled
          ><md-icon>star</md-icon></md-filled-tonal-icon-button
        >
      </div>`,
      'Outlined: plain, off, on, disabled': html`<div style=${row}>
        <md-outlined-icon-button aria-label="Star"><md-icon>star</md-icon></md-outlined-icon-button
        ><md-outlined-icon-button aria-label="Star" toggle><md-icon>star</md-icon></md-outlined-icon-button
        ><md-outlined-icon-button aria-label="Star" toggle selected
          ><md-icon>star</md-icon></md-outlined-icon-button
        ><md-outlined-icon-button aria-label="Star" disabled><md-icon>star</md-icon></md-outlined-icon-button>
      </div>`,
    }),
};
