import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-menu.js';
import 'golymer/elements/md-menu-item.js';
import 'golymer/elements/md-sub-menu.js';

interface Args {
  open: boolean;
  quick: boolean;
}

/** Bind `open="{{x}}"`. An item fires `close-menu` when it is chosen, by mouse or by keyboard. */
const meta: Meta<Args> = {
  title: 'Material Web/Menu',
  component: 'md-menu',
  subcomponents: { 'md-menu-item': 'md-menu-item', 'md-sub-menu': 'md-sub-menu' },
  args: { open: false, quick: false },
  render: ({ open, quick }) =>
    html`<md-button
        id="edit"
        variant="tonal"
        aria-haspopup="menu"
        @click=${(event: Event) => (event.currentTarget as Element).parentElement?.querySelector('md-menu')?.show()}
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
