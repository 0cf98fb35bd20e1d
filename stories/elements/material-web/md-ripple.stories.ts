import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-elevation.js';
import 'golymer/elements/md-focus-ring.js';
import 'golymer/elements/md-ripple.js';

interface Args {
  disabled: boolean;
  inward: boolean;
  level: number;
}

const meta: Meta<Args> = {
  title: 'Foundations/Ripple and focus ring',
  component: 'md-ripple',
  subcomponents: { 'md-focus-ring': 'md-focus-ring' },
  args: { disabled: false, inward: false, level: 2 },
  argTypes: { level: { control: { type: 'range', min: 0, max: 5 } } },
  render: ({ disabled, inward, level }) =>
    html`<button
      style="position: relative; padding: 32px 48px; border: none; border-radius: 16px; outline: none; font: inherit; color: inherit; background: var(--md-sys-color-surface-container); --md-focus-ring-shape: 16px; --md-elevation-level: ${level}"
    >
      <md-elevation></md-elevation>
      <md-ripple ?disabled=${disabled}></md-ripple>
      <md-focus-ring ?inward=${inward}></md-focus-ring>
      Press or focus
    </button>`,
};
export default meta;

export const Surface: StoryObj<Args> = {};
