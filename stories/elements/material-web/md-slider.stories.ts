import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-slider.js';
import { captioned, fixed } from '../../support/layout.js';

interface Args {
  value: number;
  min: number;
  max: number;
  step: number;
  ticks: boolean;
  labeled: boolean;
  disabled: boolean;
}

const meta: Meta<Args> = {
  title: 'Inputs/Slider',
  component: 'md-slider',
  args: { value: 40, min: 0, max: 100, step: 10, ticks: false, labeled: true, disabled: false },
  render: ({ value, min, max, step, ticks, labeled, disabled }) =>
    html`<md-slider
      aria-label="Volume"
      .value=${value}
      min=${min}
      max=${max}
      step=${step}
      ?ticks=${ticks}
      ?labeled=${labeled}
      ?disabled=${disabled}
      style="margin-top: 24px"
    ></md-slider>`,
};
export default meta;

export const Slider: StoryObj<Args> = {};

export const Range: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    html`<md-slider
      aria-label="Price"
      range
      labeled
      value-start="20"
      value-end="70"
      style="margin-top: 24px"
    ></md-slider>`,
};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('14rem', {
      Continuous: html`<md-slider aria-label="Continuous" value="40"></md-slider>`,
      Steps: html`<md-slider aria-label="Steps" step="20" ticks value="40"></md-slider>`,
      Range: html`<md-slider aria-label="Range" range value-start="20" value-end="70"></md-slider>`,
      Disabled: html`<md-slider aria-label="Disabled" disabled value="40"></md-slider>`,
    }),
};
