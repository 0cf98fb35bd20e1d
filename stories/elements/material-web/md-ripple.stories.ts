import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import 'golymer/elements/md-elevation.js';
import 'golymer/elements/md-focus-ring.js';
import 'golymer/elements/md-ripple.js';
import { captioned, fixed } from '../../support/layout.js';

interface Args {
  disabled: boolean;
  inward: boolean;
  level: number;
}

const surface = ({ disabled, inward, level }: Args, isRingShown = false): TemplateResult =>
  html`<button
    style="position: relative; padding: 32px 48px; border: none; border-radius: 16px; outline: none; font: inherit; color: inherit; background: var(--md-sys-color-surface-container); --md-focus-ring-shape: 16px; --md-elevation-level: ${level}"
  >
    <md-elevation></md-elevation>
    <md-ripple ?disabled=${disabled}></md-ripple>
    <md-focus-ring ?inward=${inward} ?visible=${isRingShown}></md-focus-ring>
    Press or focus
  </button>`;

const meta: Meta<Args> = {
  title: 'Foundations/Ripple and focus ring',
  component: 'md-ripple',
  subcomponents: { 'md-focus-ring': 'md-focus-ring' },
  args: { disabled: false, inward: false, level: 2 },
  argTypes: { level: { control: { type: 'range', min: 0, max: 5 } } },
  render: (args) => surface(args),
};
export default meta;

export const Surface: StoryObj<Args> = {};

const resting = { disabled: false, inward: false, level: 0 };

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('14rem', {
      Ripple: surface(resting),
      'Ripple disabled': surface({ ...resting, disabled: true }),
      'Ring outside': surface(resting, true),
      'Ring inside': surface({ ...resting, inward: true }, true),
    }),
};
