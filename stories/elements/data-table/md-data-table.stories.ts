import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import 'golymer/elements/md-data-table.js';
import { showSource } from '../../support/source.js';
import './demos/long-list.js';
import longSource from './demos/long-list.ts?raw';
import './demos/order-list.js';
import orderSource from './demos/order-list.ts?raw';
import './demos/plant-catalogue.js';
import catalogueSource from './demos/plant-catalogue.ts?raw';
import './demos/plant-stock.js';
import stockSource from './demos/plant-stock.ts?raw';
import { plants } from './demos/plants.js';

interface Args {
  label: string;
  sortable: boolean;
  sortBy: string;
  sortDirection: 'asc' | 'desc';
  selectable: boolean;
  selectionMode: string;
  pageSize: number;
  loading: boolean;
  emptyText: string;
}

function table(count: number): (args: Args) => TemplateResult {
  let items: unknown[] | undefined;
  return (args) => html`
    <md-data-table
      label=${args.label}
      .items=${(items ??= plants(count))}
      ?sortable=${args.sortable}
      sort-by=${args.sortBy}
      sort-direction=${args.sortDirection}
      ?selectable=${args.selectable}
      selection-mode=${args.selectionMode}
      page-size=${args.pageSize}
      ?loading=${args.loading}
      empty-text=${args.emptyText}
    >
      <md-data-column field="name"></md-data-column>
      <md-data-column field="family"></md-data-column>
      <md-data-column field="sown"></md-data-column>
      <md-data-column field="stock" numeric></md-data-column>
    </md-data-table>
  `;
}

const meta: Meta<Args> = {
  title: 'Data/Data table',
  component: 'md-data-table',
  subcomponents: { 'md-data-column': 'md-data-column' },
  args: {
    label: 'Plants',
    sortable: true,
    sortBy: '',
    sortDirection: 'asc',
    selectable: false,
    selectionMode: '',
    pageSize: 0,
    loading: false,
    emptyText: 'No plants yet',
  },
};
export default meta;
type Story = StoryObj<Args>;

/** Search, filters in the headings, pinned columns, totals, details and export. Drag a heading or its edge. */
export const OrderList: Story = {
  render: () => html`<order-list></order-list>`,
  parameters: showSource(orderSource),
};

export const Paged: Story = { args: { selectable: true, sortBy: 'name', pageSize: 5 }, render: table(42) };

/** Templates reach the row, and the fields, methods and styles of the element that holds the table. */
export const CellTemplates: Story = {
  render: () => html`<plant-stock></plant-stock>`,
  parameters: showSource(stockSource),
};

export const SingleSelection: Story = { args: { selectionMode: 'single' }, render: table(4) };

/** Only the rows in view are in the DOM. */
export const HundredThousandRows: Story = {
  render: () => html`<long-list></long-list>`,
  parameters: showSource(longSource),
};

/** The app answers each `data-request` with one page. `key` keeps the selection from page to page. */
export const ServerMode: Story = {
  render: () => html`<plant-catalogue></plant-catalogue>`,
  parameters: showSource(catalogueSource),
};

export const Loading: Story = { args: { loading: true }, render: table(0) };

export const Empty: Story = { render: table(0) };

const few = plants(3);

/** Dense rows with totals, and rows with filters and details. */
export const Variants: Story = {
  render: () => html`
    <div style="display: grid; gap: 24px">
      <md-data-table label="Stock" .items=${few} selectable style="--md-density: -3">
        <md-data-column field="name" total="count"></md-data-column>
        <md-data-column field="stock" numeric total="sum"></md-data-column>
      </md-data-table>
      <md-data-table label="Families" .items=${few} sortable filterable sort-by="name">
        <md-data-column field="name"></md-data-column>
        <md-data-column field="stock" numeric></md-data-column>
        <template details>[[item.name]] is of the [[item.family]] family.</template>
      </md-data-table>
    </div>
  `,
};
