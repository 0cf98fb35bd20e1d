import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-icon.js';

interface Args {
  name: string;
  size: number;
}

/** Its text is the name of a Material Symbols icon. The font comes with `golymer/fonts.css`. */
const meta: Meta<Args> = {
  title: 'Material Web/Icon',
  component: 'md-icon',
  args: { name: 'sailing', size: 48 },
  render: ({ name, size }) => html`<md-icon style="--md-icon-size: ${size}px">${name}</md-icon>`,
};
export default meta;

export const Icon: StoryObj<Args> = {};
