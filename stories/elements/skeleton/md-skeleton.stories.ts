import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-card.js';
import 'golymer/elements/md-skeleton.js';

interface Args {
  lines: number;
}

const meta: Meta<Args> = {
  title: 'Feedback/Skeleton',
  component: 'md-skeleton',
  args: { lines: 3 },
  render: ({ lines }) =>
    html` <md-card variant="outlined" aria-busy="true" style="max-width: 360px"
      ><div style="display: grid; gap: 16px">
        <div style="display: flex; align-items: center; gap: 16px">
          <md-skeleton variant="circle"></md-skeleton><md-skeleton lines="2" style="flex: 1"></md-skeleton>
        </div>
        <md-skeleton variant="rectangle"></md-skeleton><md-skeleton lines=${lines}></md-skeleton></div
    ></md-card>`,
};
export default meta;

export const Skeleton: StoryObj<Args> = {};

/** Text follows the font around it. The other shapes take their size from CSS. */
export const Variants: StoryObj<Args> = {
  parameters: { controls: { disable: true } },
  render: () => html`
    <div style="display: grid; gap: 16px; max-width: 360px">
      <md-skeleton style="width: 50%; font-size: 2rem"></md-skeleton><md-skeleton lines="3"></md-skeleton>
      <md-skeleton variant="circle" style="width: 64px"></md-skeleton
      ><md-skeleton variant="rectangle" style="height: 80px"></md-skeleton>
    </div>
  `,
};
