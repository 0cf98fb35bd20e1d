import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-input.js';
import 'golymer/elements/md-list.js';
import 'golymer/elements/md-list-item.js';
import 'golymer/elements/md-theme.js';

/**
 * Each step of a theme's [`density`](docs/theming.md#density) takes 4px off fields, buttons, list items and table rows.
 * The toolbar sets it for every example in the catalog.
 */
const meta: Meta = { title: 'Foundations/Density', tags: ['!dev'] };
export default meta;

export const Steps: StoryObj = {
  render: () => html`
    <div style="display: grid; grid-template-columns: repeat(auto-fit, minmax(10rem, 1fr)); gap: 16px">
      ${[0, -1, -2, -3].map(
        (density) => html`
          <md-theme density=${density} style="display: grid; align-content: start; gap: 12px">
            <md-input label="Density" value=${density} style="width: auto; min-width: 0"></md-input>
            <md-button variant="filled">Save</md-button>
            <md-list aria-label="Folders">
              <md-list-item>Inbox</md-list-item>
              <md-list-item>Sent</md-list-item>
            </md-list>
          </md-theme>
        `,
      )}
    </div>
  `,
};
