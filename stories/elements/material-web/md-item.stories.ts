import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-item.js';

interface Args {
  headline: string;
  supportingText: string;
}

/** The layout of a list item, with no behaviour. */
const meta: Meta<Args> = {
  title: 'Material Web/Item',
  component: 'md-item',
  args: { headline: 'Coast walk', supportingText: '11 km, about three hours' },
  render: ({ headline, supportingText }) =>
    html`<md-item style="max-width: 360px"
      ><md-icon slot="start">hiking</md-icon><span slot="headline">${headline}</span
      ><span slot="supporting-text">${supportingText}</span></md-item
    >`,
};
export default meta;

export const Item: StoryObj<Args> = {};
