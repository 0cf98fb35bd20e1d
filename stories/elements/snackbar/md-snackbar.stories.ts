import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-outlined-button.js';
import 'golymer/elements/md-snackbar.js';
import { fixed, row } from '../../support/layout.js';
import { showSource } from '../../support/source.js';
import './demos/snackbar-queue.js';
import queueSource from './demos/snackbar-queue.ts?raw';

interface Args {
  open: boolean;
  message: string;
  action: string;
  timeout: number;
  closeable: boolean;
}

const meta: Meta<Args> = {
  title: 'Feedback/Snackbar',
  component: 'md-snackbar',
  args: { open: false, message: 'Photo deleted', action: 'Undo', timeout: 5000, closeable: false },
  render: (args) => html`
    <md-outlined-button onclick="this.nextElementSibling.show()">Show</md-outlined-button>
    <md-snackbar
      ?open=${args.open}
      message=${args.message}
      action=${args.action}
      timeout=${args.timeout}
      ?closeable=${args.closeable}
    ></md-snackbar>
  `,
};
export default meta;
type Story = StoryObj<Args>;

export const WithAction: Story = {};

/** With `timeout="0"` it stays until it is closed. */
export const Lasting: Story = {
  args: {
    open: true,
    message: 'You are offline. Changes are kept on this device until you reconnect.',
    action: 'Retry',
    timeout: 0,
  },
  // On the docs page it would hold up the other stories' snackbars.
  tags: ['!autodocs'],
};

/** Calls of `showSnackbar()` wait their turn, and show above a modal dialog. */
export const Queue: Story = {
  render: () => html`<snackbar-queue></snackbar-queue>`,
  parameters: showSource(queueSource),
};

export const Variants: Story = {
  parameters: fixed,
  render: () =>
    html`<div style=${row}>
      <md-outlined-button onclick="this.nextElementSibling.show()">Text only</md-outlined-button>
      <md-snackbar message="Saved"></md-snackbar>
      <md-outlined-button onclick="this.nextElementSibling.show()">With a close button</md-outlined-button>
      <md-snackbar message="Link copied" closeable></md-snackbar>
      <md-outlined-button onclick="this.nextElementSibling.show()">With a long action</md-outlined-button>
      <md-snackbar
        message="This album is not shared with anyone yet"
        action="Choose who can see it"
      ></md-snackbar>
    </div>`,
};
