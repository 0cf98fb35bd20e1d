import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-app-bar.js';
import 'golymer/elements/md-card.js';
import 'golymer/elements/md-fab.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-layout.js';
import { captioned, fixed } from '../../support/layout.js';
import { destinations, frame, paragraphs } from '../../support/shell-samples.js';

interface Args {
  navigation: string;
  railFrom: number;
  drawerFrom: number;
}

const meta: Meta<Args> = {
  title: 'Navigation/Layout',
  component: 'md-layout',
  parameters: { layout: 'fullscreen', docs: { story: { inline: false, height: '520px' } } },
  args: { navigation: 'auto', railFrom: 600, drawerFrom: 1200 },
  argTypes: { navigation: { control: 'inline-radio', options: ['auto', 'bar', 'rail', 'drawer'] } },
  render: ({ navigation, railFrom, drawerFrom }) => html`
    <md-layout navigation=${navigation} rail-from=${railFrom} drawer-from=${drawerFrom}>
      <md-app-bar title="Inbox">
        <md-icon-button slot="icons" aria-label="Search"><md-icon>search</md-icon></md-icon-button>
      </md-app-bar>
      <md-fab slot="fab" variant="primary" aria-label="Compose"><md-icon slot="icon">edit</md-icon></md-fab>
      ${destinations}
      <div
        style="display: grid; grid-template-columns: repeat(auto-fill, minmax(min(280px, 100%), 1fr)); gap: 16px"
      >
        ${paragraphs(18).map(
          (text, index) =>
            html`<md-card variant="filled"
              ><h2 slot="headline">Day ${index + 1}</h2>
              ${text}</md-card
            >`,
        )}
      </div>
    </md-layout>
  `,
};
export default meta;

/** Resize the window: the same destinations become a bar, a rail or a drawer. */
export const Adaptive: StoryObj<Args> = {};

export const Bar: StoryObj<Args> = { args: { navigation: 'bar' } };

export const Rail: StoryObj<Args> = { args: { navigation: 'rail' } };

const pictured = (navigation: string): unknown => html`
  <div inert style="${frame} --md-layout-height: 20rem">
    <md-layout navigation=${navigation} style="min-width: 26rem">
      <md-app-bar title="Inbox"></md-app-bar>
      ${destinations}
      <p>No mail</p>
    </md-layout>
  </div>
`;

/** The three kinds of navigation. A page has one layout, so these are only pictures. */
export const Variants: StoryObj<Args> = {
  parameters: { ...fixed, layout: 'padded', docs: { story: { inline: true, height: 'auto' } } },
  render: () =>
    captioned('28rem', { Bar: pictured('bar'), Rail: pictured('rail'), Drawer: pictured('drawer') }),
};
