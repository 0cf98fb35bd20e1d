import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-filled-field.js';
import 'golymer/elements/md-outlined-field.js';
import { fields } from '../../support/layout.js';

interface Args {
  label: string;
  populated: boolean;
  focused: boolean;
  error: boolean;
}

/** The frame of a text field, for building a control of your own. */
const meta: Meta<Args> = {
  title: 'Material Web/Fields',
  component: 'md-filled-field',
  subcomponents: { 'md-outlined-field': 'md-outlined-field' },
  args: { label: 'Colour', populated: true, focused: false, error: false },
  render: ({ label, populated, focused, error }) =>
    html`<div style=${fields}>
      <md-filled-field
        label=${label}
        ?populated=${populated}
        ?focused=${focused}
        ?error=${error}
        style="width: 200px"
        ><span>Sea green</span></md-filled-field
      >
      <md-outlined-field
        label=${label}
        ?populated=${populated}
        ?focused=${focused}
        ?error=${error}
        style="width: 200px"
        ><span>Sea green</span></md-outlined-field
      >
    </div>`,
};
export default meta;

export const Fields: StoryObj<Args> = {};
