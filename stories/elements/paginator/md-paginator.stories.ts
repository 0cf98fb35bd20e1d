import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-paginator.js';
import { showSource } from '../../support/source.js';
import './demos/paged-list.js';
import listSource from './demos/paged-list.ts?raw';

interface Args {
  page: number;
  pageSize: number;
  total: number;
}

const meta: Meta<Args> = {
  title: 'Navigation/Paginator',
  component: 'md-paginator',
  args: { page: 2, pageSize: 25, total: 1280 },
};
export default meta;
type Story = StoryObj<Args>;

export const Paginator: Story = {
  render: ({ page, pageSize, total }) =>
    html`<md-paginator page=${page} page-size=${pageSize} total=${total}></md-paginator>`,
};

/** The app shows the part of its list that `page` and `page-size` name. */
export const WithAList: Story = {
  render: () => html`<paged-list></paged-list>`,
  parameters: showSource(listSource),
};

/** On the first page, with one size only, with an unknown total, and with nothing to show. */
export const Variants: Story = {
  render: () => html`
    <md-paginator total="95"></md-paginator>
    <md-paginator total="95" page="10" page-sizes="[]"></md-paginator>
    <md-paginator total="-1" page="3"></md-paginator>
    <md-paginator total="0"></md-paginator>
  `,
};
