import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-circular-progress.js';
import 'golymer/elements/md-linear-progress.js';
import { row } from '../../support/layout.js';

interface Args {
  value: number;
  indeterminate: boolean;
  fourColor: boolean;
}

const meta: Meta<Args> = {
  title: 'Material Web/Progress',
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
