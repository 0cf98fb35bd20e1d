import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-dialog.js';

interface Args {
  open: boolean;
  quick: boolean;
}

/** Bind `open="{{x}}"`. */
const meta: Meta<Args> = {
  title: 'Material Web/Dialog',
  component: 'md-dialog',
  args: { open: false, quick: false },
  render: ({ open, quick }) =>
    html`<md-button
        variant="tonal"
        @click=${(event: Event) => (event.currentTarget as Element).parentElement?.querySelector('md-dialog')?.show()}
        >Discard draft</md-button
      >
      <md-dialog .open=${open} ?quick=${quick}>
        <div slot="headline">Discard this draft?</div>
        <form id="discard" slot="content" method="dialog">Your changes will be lost.</form>
        <div slot="actions">
          <md-button form="discard" value="keep">Keep</md-button
          ><md-button form="discard" value="discard">Discard</md-button>
        </div>
      </md-dialog>`,
};
export default meta;

export const Dialog: StoryObj<Args> = {};
