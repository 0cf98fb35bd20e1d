import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-outlined-button.js';
import 'golymer/elements/md-snackbar.js';
import type { MdSnackbar } from 'golymer/elements/md-snackbar.js';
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

function showNext({ currentTarget }: Event): void {
  ((currentTarget as Element).nextElementSibling as MdSnackbar).show();
}

const meta: Meta<Args> = {
  title: 'Feedback/Snackbar',
  component: 'md-snackbar',
  args: { open: false, message: 'Photo deleted', action: 'Undo', timeout: 5000, closeable: false },
  render: (args) => html`
    <md-outlined-button @click=${showNext}>Show</md-outlined-button>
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
