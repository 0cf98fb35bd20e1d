import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-card.js';
import 'golymer/elements/md-input.js';
import { captioned, fields } from '../support/layout.js';

/** Corners come in seven sizes. Set `--md-sys-shape-corner-<size>` to change one in every element that has it. */
const meta: Meta = { title: 'Foundations/Shape', tags: ['!dev'] };
export default meta;

const corners = { none: 0, 'extra-small': 4, small: 8, medium: 12, large: 16, 'extra-large': 28, full: 9999 };

export const Scale: StoryObj = {
  render: () =>
    captioned(
      '6.5rem',
      Object.fromEntries(
        Object.entries(corners).map(([size, radius]) => [
          `${size}, ${radius}px`,
          html`<div
            style="height: 80px; border-radius: var(--md-sys-shape-corner-${size}, ${radius}px); background: var(--md-sys-color-primary)"
          ></div>`,
        ]),
      ),
    ),
};

/** Three properties square off a card, a button and a field. */
export const YourOwn: StoryObj = {
  name: 'Your own corners',
  render: () => html`
    <div
      style="${fields}; --md-sys-shape-corner-extra-small: 0px; --md-sys-shape-corner-medium: 2px; --md-sys-shape-corner-full: 4px"
    >
      <md-card variant="outlined">
        <md-input variant="outlined" label="Email" style="width: 100%"></md-input>
        <md-button slot="actions" variant="filled">Subscribe</md-button>
      </md-card>
    </div>
  `,
};
