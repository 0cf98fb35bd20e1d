import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-segmented-button.js';
import { fixed, row } from '../../support/layout.js';

interface Args {
  value: string;
  multiple: boolean;
  disabled: boolean;
}

const meta: Meta<Args> = {
  title: 'Inputs/Segmented button',
  component: 'md-segmented-button',
  args: { value: 'week', multiple: false, disabled: false },
  argTypes: { value: { control: 'text' } },
  render: ({ value, multiple, disabled }) =>
    html`<md-segmented-button label="Period" ?multiple=${multiple} .value=${value} ?disabled=${disabled}>
      <option value="day">Day</option>
      <option value="week">Week</option>
      <option value="month">Month</option>
    </md-segmented-button>`,
};
export default meta;

export const SegmentedButton: StoryObj<Args> = {};

/** With icons, with several values, and disabled. */
export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    html`<div style=${row}>
      <md-segmented-button label="Travel by" value="bike">
        <option value="walk" icon="directions_walk">Walk</option>
        <option value="bike" icon="directions_bike">Bike</option>
        <option value="train" icon="train" disabled>Train</option>
      </md-segmented-button>
      <md-segmented-button label="Text style" multiple value="bold,underline">
        <option value="bold" icon="format_bold" aria-label="Bold"></option>
        <option value="italic" icon="format_italic" aria-label="Italic"></option>
        <option value="underline" icon="format_underlined" aria-label="Underline"></option>
      </md-segmented-button>
      <md-segmented-button label="Size" value="M" options='["S", "M", "L"]' disabled></md-segmented-button>
    </div>`,
};
