import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-breadcrumbs.js';
import 'golymer/elements/md-icon.js';
import { fixed } from '../../support/layout.js';

interface Args {
  maxItems: number;
}

const path = html`
  <a href="#home">Home</a>
  <a href="#walks">Walks</a>
  <a href="#north">The north</a>
  <a href="#coast">Coast path</a>
  <span>Harbour to lighthouse</span>
`;

const meta: Meta<Args> = {
  title: 'Navigation/Breadcrumbs',
  component: 'md-breadcrumbs',
  args: { maxItems: 0 },
  render: ({ maxItems }) => html`<md-breadcrumbs max-items=${maxItems}>${path}</md-breadcrumbs>`,
};
export default meta;

export const Basic: StoryObj<Args> = {};

/** With more crumbs than `max-items`, the middle ones fold into a button. */
export const Folded: StoryObj<Args> = { args: { maxItems: 3 } };

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () => html`
    <div style="display: grid; gap: 16px">
      <md-breadcrumbs label="With icons">
        <a href="#home" aria-label="Home"><md-icon>home</md-icon></a>
        <a href="#files"><md-icon>folder</md-icon>Files</a>
        <span>Receipts</span>
      </md-breadcrumbs>
      <md-breadcrumbs label="Folded" max-items="2">${path}</md-breadcrumbs>
      <md-breadcrumbs label="Wrapped" style="max-width: 280px">${path}</md-breadcrumbs>
    </div>
  `,
};
