import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-primary-tab.js';
import 'golymer/elements/md-secondary-tab.js';
import 'golymer/elements/md-tabs.js';
import { fixed } from '../../support/layout.js';

interface Args {
  activeTabIndex: number;
  autoActivate: boolean;
}

/** Bind `active-tab-index="{{x}}"`. */
const meta: Meta<Args> = {
  title: 'Material Web/Tabs',
  component: 'md-tabs',
  subcomponents: { 'md-primary-tab': 'md-primary-tab', 'md-secondary-tab': 'md-secondary-tab' },
  args: { activeTabIndex: 0, autoActivate: false },
  argTypes: { activeTabIndex: { control: { type: 'range', min: 0, max: 2 } } },
  render: ({ activeTabIndex, autoActivate }) =>
    html`<md-tabs aria-label="Trip" .activeTabIndex=${activeTabIndex} ?auto-activate=${autoActivate}>
      <md-primary-tab><md-icon slot="icon">flight</md-icon>Flights</md-primary-tab>
      <md-primary-tab><md-icon slot="icon">hotel</md-icon>Hotels</md-primary-tab>
      <md-primary-tab><md-icon slot="icon">explore</md-icon>Sights</md-primary-tab>
    </md-tabs>`,
};
export default meta;

export const Primary: StoryObj<Args> = {};

export const Secondary: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    html`<md-tabs aria-label="Hotel">
      <md-secondary-tab>Overview</md-secondary-tab>
      <md-secondary-tab>Rooms</md-secondary-tab>
      <md-secondary-tab>Prices</md-secondary-tab>
    </md-tabs>`,
};
