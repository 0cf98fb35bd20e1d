import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-input.js';
import 'golymer/elements/md-popover.js';
import type { PopoverPlacement } from 'golymer/elements/md-popover.js';
import { fixed, row } from '../../support/layout.js';

interface Args {
  open: boolean;
  placement: PopoverPlacement;
}

const meta: Meta<Args> = {
  title: 'Containment/Popover',
  component: 'md-popover',
  args: { open: false, placement: 'bottom-start' },
  render: ({ open, placement }) =>
    html`<md-button variant="tonal">Rename</md-button>
      <md-popover ?open=${open} placement=${placement}>
        <form method="dialog" style="display: grid; justify-items: end; gap: 12px">
          <md-input label="Album name" variant="outlined" value="Coast walk" required></md-input>
          <md-button variant="filled">Save</md-button>
        </form>
      </md-popover>`,
};
export default meta;

/** A click on the anchor opens it, with no script. */
export const WithForm: StoryObj<Args> = {};

export const Open: StoryObj<Args> = { args: { open: true }, tags: ['!autodocs'] };

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    html`<div style=${row}>
      ${['bottom-start', 'bottom', 'top-end', 'start', 'end'].map(
        (placement) =>
          html`<md-button variant="outlined">${placement}</md-button>
            <md-popover placement=${placement}>It flips when this side has no room.</md-popover>`,
      )}
    </div>`,
};
