import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-list.js';
import 'golymer/elements/md-list-item.js';

interface Args {
  disabled: boolean;
}

const meta: Meta<Args> = {
  title: 'Material Web/List',
  component: 'md-list',
  subcomponents: { 'md-list-item': 'md-list-item' },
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
