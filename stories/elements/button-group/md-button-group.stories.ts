import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-button-group.js';
import { fixed, row } from '../../support/layout.js';

interface Args {
  variant: 'standard' | 'connected';
  size: 'xs' | 's' | 'm' | 'l' | 'xl';
  selection: 'none' | 'single' | 'multiple';
}

const group = ({ variant, size, selection }: Args) =>
  html`<md-button-group aria-label="View" variant=${variant} size=${size} selection=${selection} value="week">
    <md-button variant="tonal" value="day">Day</md-button>
    <md-button variant="tonal" value="week">Week</md-button>
    <md-button variant="tonal" value="year">Year</md-button>
  </md-button-group>`;

const meta: Meta<Args> = {
  title: 'Actions/Button group',
  component: 'md-button-group',
  args: { variant: 'connected', size: 's', selection: 'single' },
  render: group,
};
export default meta;

/** Bind `value="{{view}}"`. */
export const Choice: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    html`<div style="${row}; gap: 24px 48px">
      ${group({ variant: 'standard', size: 's', selection: 'none' })}
      ${group({ variant: 'standard', size: 's', selection: 'multiple' })}
      ${group({ variant: 'connected', size: 'xs', selection: 'none' })}
      ${group({ variant: 'connected', size: 'm', selection: 'single' })}
    </div>`,
};
