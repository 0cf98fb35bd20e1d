import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-radio.js';
import { labelled, row } from '../../support/layout.js';

interface Args {
  checked: boolean;
  disabled: boolean;
}

/** Give the radios one `name`, and bind `group="{{x}}"` on each. */
const meta: Meta<Args> = {
  title: 'Material Web/Radio',
  component: 'md-radio',
  args: { checked: true, disabled: false },
  render: ({ checked, disabled }) =>
    html`<div role="radiogroup" aria-label="Delivery" style=${row}>
      <label style=${labelled}
        ><md-radio
          aria-label="Post"
          name="delivery"
          value="post"
          .checked=${checked}
          ?disabled=${disabled}
        ></md-radio
        >Post</label
      >
      <label style=${labelled}
        ><md-radio aria-label="Courier" name="delivery" value="courier" ?disabled=${disabled}></md-radio
        >Courier</label
      >
    </div>`,
};
export default meta;

export const Radio: StoryObj<Args> = {};
