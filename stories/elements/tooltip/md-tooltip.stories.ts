import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-outlined-button.js';
import 'golymer/elements/md-tooltip.js';
import { fixed, row } from '../../support/layout.js';

interface Args {
  text: string;
  placement: string;
  delay: number;
  open: boolean;
  disabled: boolean;
}

const meta: Meta<Args> = {
  title: 'Feedback/Tooltip',
  component: 'md-tooltip',
  parameters: { layout: 'centered' },
  args: { text: 'Add to favourites', placement: 'top', delay: 500, open: false, disabled: false },
  render: (args) => html`
    <md-icon-button aria-label="Favourite"><md-icon>favorite</md-icon></md-icon-button>
    <md-tooltip
      text=${args.text}
      placement=${args.placement}
      delay=${args.delay}
      ?open=${args.open}
      ?disabled=${args.disabled}
    ></md-tooltip>
  `,
};
export default meta;
type Story = StoryObj<Args>;

/** Hover over the button, reach it by Tab, or hold a finger on it. */
export const Plain: Story = {};

export const Open: Story = {
  args: {
    open: true,
    placement: 'bottom',
    text: 'Favourites are kept on this device, so you can open them with no connection.',
  },
  tags: ['!autodocs'],
};

/** A tooltip can also name its anchor, or wrap it. */
export const Anchors: Story = {
  render: () => html`
    <md-outlined-button id="publish">Publish</md-outlined-button>
    <md-tooltip for="publish">Anyone with the link can read it</md-tooltip>
    <md-tooltip text="Only you can read it" placement="bottom">
      <md-outlined-button>Save draft</md-outlined-button>
    </md-tooltip>
  `,
};

/** A rich tooltip has a headline and actions, which Tab reaches. */
export const Rich: Story = {
  render: ({ open }) => html`
    <md-icon-button aria-label="Sync"><md-icon>sync</md-icon></md-icon-button>
    <md-tooltip rich headline="You are offline" placement="bottom" ?open=${open}>
      Changes wait on this device, and are sent when you reconnect.
      <md-button slot="actions">Try now</md-button>
    </md-tooltip>
  `,
};

/** A tooltip can say why a control is off. */
export const DisabledAnchor: Story = {
  render: () => html`
    <md-icon-button soft-disabled aria-label="Delete"><md-icon>delete</md-icon></md-icon-button>
    <md-tooltip>Select a photo first</md-tooltip>
  `,
};

export const Variants: Story = {
  parameters: fixed,
  render: () =>
    html`<div style=${row}>
      ${['top', 'bottom', 'start', 'end'].map(
        (placement) =>
          html`<md-button variant="outlined">${placement}</md-button>
            <md-tooltip placement=${placement}>It flips when this side has no room</md-tooltip>`,
      )}
      <md-button variant="outlined">rich</md-button>
      <md-tooltip rich headline="Rich">It has room for a few sentences.</md-tooltip>
    </div>`,
};
