import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-branded-fab.js';
import 'golymer/elements/md-fab.js';
import 'golymer/elements/md-icon.js';
import { captioned, fixed, row } from '../../support/layout.js';

interface Args {
  label: string;
  variant: string;
  size: string;
  lowered: boolean;
}

const meta: Meta<Args> = {
  title: 'Actions/Floating action button',
  component: 'md-fab',
  subcomponents: { 'md-branded-fab': 'md-branded-fab' },
  args: { label: 'Compose', variant: 'primary', size: 'medium', lowered: false },
  argTypes: {
    variant: { control: 'inline-radio', options: ['surface', 'primary', 'secondary', 'tertiary'] },
    size: { control: 'inline-radio', options: ['small', 'medium', 'large'] },
  },
  render: ({ label, variant, size, lowered }) =>
    html`<div style=${row}>
      <md-fab aria-label="Compose" label=${label} variant=${variant} size=${size} ?lowered=${lowered}
        ><md-icon slot="icon">edit</md-icon></md-fab
      >
      <md-branded-fab aria-label="New project" ?lowered=${lowered}
        ><svg slot="icon" viewBox="0 0 36 36" aria-hidden="true">
          <circle cx="13" cy="18" r="10" fill="#e8a000" />
          <circle cx="23" cy="18" r="10" fill="#00897b" opacity="0.8" /></svg
      ></md-branded-fab>
    </div>`,
};
export default meta;

export const FloatingActionButton: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('9rem', {
      Surface: html`<md-fab aria-label="Surface"><md-icon slot="icon">edit</md-icon></md-fab>`,
      Primary: html`<md-fab aria-label="Primary" variant="primary"
        ><md-icon slot="icon">edit</md-icon></md-fab
      >`,
      Secondary: html`<md-fab aria-label="Secondary" variant="secondary"
        ><md-icon slot="icon">edit</md-icon></md-fab
      >`,
      Tertiary: html`<md-fab aria-label="Tertiary" variant="tertiary"
        ><md-icon slot="icon">edit</md-icon></md-fab
      >`,
      Small: html`<md-fab aria-label="Small" size="small"><md-icon slot="icon">edit</md-icon></md-fab>`,
      Large: html`<md-fab aria-label="Large" size="large"><md-icon slot="icon">edit</md-icon></md-fab>`,
      Lowered: html`<md-fab aria-label="Lowered" lowered><md-icon slot="icon">edit</md-icon></md-fab>`,
      Extended: html`<md-fab label="Edit"><md-icon slot="icon">edit</md-icon></md-fab>`,
    }),
};
