import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-circular-progress.js';
import 'golymer/elements/md-linear-progress.js';
import { captioned, fixed, row } from '../../support/layout.js';

interface Args {
  value: number;
  indeterminate: boolean;
  fourColor: boolean;
}

const meta: Meta<Args> = {
  title: 'Feedback/Progress',
  component: 'md-linear-progress',
  subcomponents: { 'md-circular-progress': 'md-circular-progress' },
  args: { value: 0.6, indeterminate: false, fourColor: false },
  argTypes: { value: { control: { type: 'range', min: 0, max: 1, step: 0.05 } } },
  render: ({ value, indeterminate, fourColor }) =>
    html`<div style=${row}>
      <md-circular-progress
        aria-label="Upload"
        value=${value}
        ?indeterminate=${indeterminate}
        ?four-color=${fourColor}
      ></md-circular-progress>
      <md-linear-progress
        aria-label="Upload"
        value=${value}
        ?indeterminate=${indeterminate}
        ?four-color=${fourColor}
        style="width: 200px"
      ></md-linear-progress>
    </div>`,
};
export default meta;

export const Progress: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('11rem', {
      Linear: html`<md-linear-progress aria-label="Linear" value="0.6"></md-linear-progress>`,
      'With a buffer': html`<md-linear-progress
        aria-label="With a buffer"
        value="0.4"
        buffer="0.7"
      ></md-linear-progress>`,
      'Linear, unknown': html`<md-linear-progress
        aria-label="Linear, unknown"
        indeterminate
      ></md-linear-progress>`,
      Circular: html`<md-circular-progress aria-label="Circular" value="0.6"></md-circular-progress>`,
      'Circular, unknown': html`<md-circular-progress
        aria-label="Circular, unknown"
        indeterminate
      ></md-circular-progress>`,
      'Four colours': html`<md-circular-progress
        aria-label="Four colours"
        indeterminate
        four-color
      ></md-circular-progress>`,
    }),
};
