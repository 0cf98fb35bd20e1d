import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-icon.js';
import { fixed, row } from '../../support/layout.js';

interface Args {
  label: string;
  variant: string;
  raised: boolean;
  elevation: number;
  disabled: boolean;
  href: string;
  icon: string;
  trailingIcon: boolean;
}

const meta: Meta<Args> = {
  title: 'Actions/Button',
  component: 'md-button',
  args: {
    label: 'Save',
    variant: 'filled',
    raised: false,
    elevation: 0,
    disabled: false,
    href: '',
    icon: 'check',
    trailingIcon: false,
  },
  argTypes: {
    variant: { control: 'inline-radio', options: ['text', 'outlined', 'elevated', 'tonal', 'filled'] },
    elevation: { control: { type: 'range', min: 0, max: 5 } },
  },
  render: ({ label, variant, raised, elevation, disabled, href, icon, trailingIcon }) =>
    html`<md-button
      variant=${variant}
      ?raised=${raised}
      elevation=${elevation || nothing}
      ?disabled=${disabled}
      href=${href || nothing}
      ?trailing-icon=${trailingIcon}
    >
      ${icon ? html`<md-icon slot="icon">${icon}</md-icon>` : nothing} ${label}
    </md-button>`,
};
export default meta;

export const Button: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    html`<div style=${row}>
      <md-button variant="text">Text</md-button>
      <md-button variant="outlined">Outlined</md-button>
      <md-button variant="elevated">Elevated</md-button>
      <md-button variant="tonal">Tonal</md-button>
      <md-button variant="filled">Filled</md-button>
    </div>`,
};

export const Disabled: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    html`<div style=${row}>
      <md-button variant="text" disabled><md-icon slot="icon">add</md-icon>Text</md-button>
      <md-button variant="outlined" disabled><md-icon slot="icon">add</md-icon>Outlined</md-button>
      <md-button variant="elevated" disabled><md-icon slot="icon">add</md-icon>Elevated</md-button>
      <md-button variant="tonal" disabled><md-icon slot="icon">add</md-icon>Tonal</md-button>
      <md-button variant="filled" disabled><md-icon slot="icon">add</md-icon>Filled</md-button>
    </div>`,
};

export const Elevation: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    html`<div style=${row}>
      <md-button raised elevation="0">Level 0</md-button>
      <md-button raised elevation="1">Level 1</md-button>
      <md-button raised elevation="2">Level 2</md-button>
      <md-button raised elevation="3">Level 3</md-button>
      <md-button raised elevation="4">Level 4</md-button>
      <md-button raised elevation="5">Level 5</md-button>
    </div>`,
};

export const Sizes: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    html`${['round', 'square'].map(
      (shape) =>
        html`<div style="${row}; margin-bottom: 16px">
          ${['xs', 's', 'm', 'l', 'xl'].map(
            (size) =>
              html`<md-button variant="tonal" size=${size} shape=${shape}>
                <md-icon slot="icon">play_arrow</md-icon>Play
              </md-button>`,
          )}
        </div>`,
    )}`,
};

const variants = ['text', 'outlined', 'elevated', 'tonal', 'filled'];

/** Bind `selected="{{x}}"`. */
export const Toggles: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    html`<div style=${row}>
      ${variants.map(
        (variant) =>
          html`<md-button variant=${variant} toggle>Mute</md-button>
            <md-button variant=${variant} toggle selected>Mute</md-button>`,
      )}
    </div>`,
};

export const Loading: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    html`<div style=${row}>
      ${variants.map((variant) => html`<md-button variant=${variant} loading>Save</md-button>`)}
    </div>`,
};
