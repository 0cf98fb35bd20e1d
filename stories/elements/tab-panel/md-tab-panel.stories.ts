import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-tab-panel.js';
import 'golymer/elements/md-tabs.js';

interface Args {
  autoActivate: boolean;
}

const meta: Meta<Args> = {
  title: 'Navigation/Tab panel',
  component: 'md-tab-panel',
  args: { autoActivate: false },
  render: ({ autoActivate }) =>
    html` <md-tabs aria-label="Trip" ?auto-activate=${autoActivate}
        ><md-primary-tab>Flights</md-primary-tab><md-primary-tab>Hotels</md-primary-tab></md-tabs
      >
      <md-tab-panel>Two flights are booked.</md-tab-panel>
      <md-tab-panel>No hotel is booked yet.</md-tab-panel>`,
};
export default meta;

export const TabPanel: StoryObj<Args> = {};

/** Panels tied to their tabs by `for`, with a second bar inside one. */
export const Variants: StoryObj<Args> = {
  parameters: { controls: { disable: true } },
  render: () => html`
    <md-tabs aria-label="Library"
      ><md-primary-tab id="music">Music</md-primary-tab
      ><md-primary-tab id="films">Films</md-primary-tab></md-tabs
    >
    <md-tab-panel for="films">Twelve films.</md-tab-panel>
    <md-tab-panel for="music" style="padding: 0">
      <md-tabs aria-label="Music"
        ><md-secondary-tab>Albums</md-secondary-tab><md-secondary-tab>Songs</md-secondary-tab></md-tabs
      >
      <md-tab-panel>Forty albums.</md-tab-panel><md-tab-panel>Five hundred songs.</md-tab-panel></md-tab-panel
    >
  `,
};
