import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-dialog.js';
import 'golymer/elements/md-icon.js';
import { fixed, row } from '../../support/layout.js';
import { showSource } from '../../support/source.js';
import './demos/album-actions.js';
import source from './demos/album-actions.ts?raw';

const meta: Meta = {
  title: 'Containment/Dialog',
  component: 'md-dialog',
  parameters: fixed,
};
export default meta;

/** "Rename" opens a dialog of the template, and "Delete the photos" calls `showConfirm()`. */
export const Dialog: StoryObj = {
  render: () => html`<album-actions></album-actions>`,
  parameters: showSource(source),
};

/** With `fullscreen`, "Rename" fills the window. */
export const FullScreen: StoryObj = {
  render: () => html`<album-actions fullscreen></album-actions>`,
  parameters: showSource(source),
};

export const Open: StoryObj = {
  render: () => html`<album-actions is-editing draft="Coast walk"></album-actions>`,
  parameters: showSource(source),
  tags: ['!autodocs'],
};

export const Variants: StoryObj = {
  render: () =>
    html`<div style=${row}>
      <md-button variant="outlined" onclick="this.nextElementSibling.show()">Basic</md-button>
      <md-dialog>
        <span slot="headline">Discard this draft?</span>
        <form id="discard" slot="content" method="dialog">Your changes will be lost.</form>
        <div slot="actions">
          <md-button form="discard" value="keep">Keep</md-button>
          <md-button form="discard" value="discard">Discard</md-button>
        </div>
      </md-dialog>
      <md-button variant="outlined" onclick="this.nextElementSibling.show()">Alert with an icon</md-button>
      <md-dialog type="alert">
        <md-icon slot="icon">cloud_off</md-icon>
        <span slot="headline">Storage is full</span>
        <form id="full" slot="content" method="dialog">New photos stay on this device.</form>
        <div slot="actions"><md-button form="full">OK</md-button></div>
      </md-dialog>
      <md-button variant="outlined" onclick="this.nextElementSibling.show()">Full screen</md-button>
      <md-dialog fullscreen>
        <div slot="headline">New event <md-button form="event" value="save">Save</md-button></div>
        <form id="event" slot="content" method="dialog">The fields of a long form go here.</form>
      </md-dialog>
    </div>`,
};
