import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-item.js';
import 'golymer/elements/md-list-item.js';
import 'golymer/elements/md-list.js';
import { captioned, fixed } from '../../support/layout.js';

interface Args {
  disabled: boolean;
}

const meta: Meta<Args> = {
  title: 'Data/List',
  component: 'md-list',
  subcomponents: { 'md-list-item': 'md-list-item', 'md-item': 'md-item' },
  args: { disabled: false },
  render: ({ disabled }) =>
    html`<md-list aria-label="Folders" style="max-width: 360px">
      <md-list-item ?disabled=${disabled}
        ><md-icon slot="start">inbox</md-icon>Inbox<span slot="trailing-supporting-text"
          >12</span
        ></md-list-item
      >
      <md-list-item
        ><md-icon slot="start">send</md-icon>Sent<span slot="supporting-text"
          >Last on Tuesday</span
        ></md-list-item
      >
      <md-list-item><md-icon slot="start">delete</md-icon>Bin</md-list-item>
    </md-list>`,
};
export default meta;

export const List: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('15rem', {
      'One line': html`<md-list aria-label="One line"><md-list-item>Coast walk</md-list-item></md-list>`,
      'Two lines': html`<md-list aria-label="Two lines"
        ><md-list-item>Coast walk<span slot="supporting-text">11 km</span></md-list-item></md-list
      >`,
      'With icons': html`<md-list aria-label="With icons"
        ><md-list-item
          ><md-icon slot="start">hiking</md-icon>Coast walk<md-icon slot="end">star</md-icon></md-list-item
        ></md-list
      >`,
      'Three lines': html`<md-list aria-label="Three lines"
        ><md-list-item
          ><span slot="overline">Sunday</span>Coast walk<span slot="supporting-text"
            >11 km</span
          ></md-list-item
        ></md-list
      >`,
      'The layout alone': html`<md-item
        ><md-icon slot="start">hiking</md-icon><span slot="headline">Coast walk</span
        ><span slot="supporting-text">11 km</span></md-item
      >`,
    }),
};
