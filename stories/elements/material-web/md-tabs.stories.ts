import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-primary-tab.js';
import 'golymer/elements/md-secondary-tab.js';
import 'golymer/elements/md-tabs.js';
import { captioned, fixed } from '../../support/layout.js';

interface Args {
  activeTabIndex: number;
  autoActivate: boolean;
}

const meta: Meta<Args> = {
  title: 'Navigation/Tabs',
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

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('18rem', {
      Primary: html`<md-tabs aria-label="Primary"
        ><md-primary-tab>Flights</md-primary-tab><md-primary-tab>Hotels</md-primary-tab></md-tabs
      >`,
      Secondary: html`<md-tabs aria-label="Secondary"
        ><md-secondary-tab>Flights</md-secondary-tab><md-secondary-tab>Hotels</md-secondary-tab></md-tabs
      >`,
      'Icons above': html`<md-tabs aria-label="Icons above"
        ><md-primary-tab><md-icon slot="icon">flight</md-icon>Flights</md-primary-tab
        ><md-primary-tab><md-icon slot="icon">hotel</md-icon>Hotels</md-primary-tab></md-tabs
      >`,
      'Icons in line': html`<md-tabs aria-label="Icons in line"
        ><md-primary-tab inline-icon><md-icon slot="icon">flight</md-icon>Flights</md-primary-tab
        ><md-primary-tab inline-icon><md-icon slot="icon">hotel</md-icon>Hotels</md-primary-tab></md-tabs
      >`,
    }),
};
