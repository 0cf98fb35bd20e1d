import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-menu.js';
import 'golymer/elements/md-menu-item.js';
import 'golymer/elements/md-sub-menu.js';
import { captioned, fixed } from '../../support/layout.js';

interface Args {
  open: boolean;
  quick: boolean;
}

const meta: Meta<Args> = {
  title: 'Actions/Menu',
  component: 'md-menu',
  subcomponents: { 'md-menu-item': 'md-menu-item', 'md-sub-menu': 'md-sub-menu' },
  args: { open: false, quick: false },
  render: ({ open, quick }) =>
    html`<md-button id="edit" variant="tonal" aria-haspopup="menu" onclick="this.nextElementSibling.show()"
        >Edit</md-button
      >
      <md-menu
        anchor="edit"
        positioning="popover"
        has-overflow
        aria-label="Edit"
        .open=${open}
        ?quick=${quick}
      >
        <md-menu-item
          ><md-icon slot="start">content_cut</md-icon>
          <div slot="headline">Cut</div></md-menu-item
        >
        <md-menu-item
          ><md-icon slot="start">content_copy</md-icon>
          <div slot="headline">Copy</div></md-menu-item
        >
        <md-sub-menu>
          <md-menu-item slot="item"
            ><md-icon slot="start">share</md-icon>
            <div slot="headline">Share</div>
            <md-icon slot="end">arrow_right</md-icon></md-menu-item
          >
          <md-menu slot="menu" aria-label="Share"
            ><md-menu-item><div slot="headline">Email</div></md-menu-item
            ><md-menu-item><div slot="headline">Link</div></md-menu-item></md-menu
          >
        </md-sub-menu>
      </md-menu>`,
};
export default meta;

export const Menu: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('9rem', {
      Plain: html`<md-button
          id="plain"
          variant="outlined"
          aria-haspopup="menu"
          onclick="this.nextElementSibling.show()"
          >Open</md-button
        ><md-menu anchor="plain" positioning="popover" aria-label="Plain"
          ><md-menu-item>Rename</md-menu-item><md-menu-item>Move</md-menu-item></md-menu
        >`,
      'Selected, disabled': html`<md-button
          id="states"
          variant="outlined"
          aria-haspopup="menu"
          onclick="this.nextElementSibling.show()"
          >Open</md-button
        ><md-menu anchor="states" positioning="popover" aria-label="Selected, disabled"
          ><md-menu-item selected>By name</md-menu-item><md-menu-item disabled>By size</md-menu-item></md-menu
        >`,
      'With shortcuts': html`<md-button
          id="keys"
          variant="outlined"
          aria-haspopup="menu"
          onclick="this.nextElementSibling.show()"
          >Open</md-button
        ><md-menu anchor="keys" positioning="popover" aria-label="With shortcuts"
          ><md-menu-item
            ><md-icon slot="start">undo</md-icon>Undo<span slot="trailing-supporting-text"
              >Ctrl+Z</span
            ></md-menu-item
          ></md-menu
        >`,
    }),
};
