import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-badge.js';
import 'golymer/elements/md-icon.js';

interface Args {
  value: string;
}

/** It sits on the corner of the nearest positioned ancestor. With no value it is a dot. */
const meta: Meta<Args> = {
  title: 'Material Web/Badge',
  component: 'md-badge',
  args: { value: '3' },
  render: ({ value }) =>
    html`<span style="position: relative; display: inline-flex; padding: 4px"
      ><md-icon>mail</md-icon><md-badge value=${value}></md-badge
    ></span>`,
};
export default meta;

export const Badge: StoryObj<Args> = {};
