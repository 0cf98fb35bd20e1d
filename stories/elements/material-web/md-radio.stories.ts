import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-radio.js';
import { captioned, fixed, labelled, row } from '../../support/layout.js';

interface Args {
  checked: boolean;
  disabled: boolean;
}

const meta: Meta<Args> = {
  title: 'Inputs/Radio',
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

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('7rem', {
      Off: html`<md-radio aria-label="Off"></md-radio>`,
      On: html`<md-radio aria-label="On" checked></md-radio>`,
      Disabled: html`<md-radio aria-label="Disabled" disabled></md-radio>`,
      'Disabled and on': html`<md-radio aria-label="Disabled and on" disabled checked></md-radio>`,
    }),
};
