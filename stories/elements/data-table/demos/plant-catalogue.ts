import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-data-table.js';
import type { DataRequest } from 'golymer/elements/md-data-table.js';
import { plants, type Plant } from './plants.js';

/** Stands in for a request to a server. */
async function fetchPlants(request: DataRequest): Promise<{ rows: Plant[]; total: number }> {
  await new Promise((resolve) => setTimeout(resolve, 400));
  const all = plants(240);
  const field = request.sortBy as 'name' | 'family' | '';
  const sign = request.sortDirection === 'asc' ? 1 : -1;
  if (field) all.sort((a, b) => sign * a[field].localeCompare(b[field], 'en', { numeric: true }));
  return { rows: all.slice(request.offset, request.offset + request.pageSize), total: all.length };
}

class PlantCatalogue extends GolymerElement {
  static is = 'plant-catalogue';

  static template = html`
    <md-data-table
      label="Catalogue"
      server
      key="id"
      selectable
      page-size="5"
      items="[[rows]]"
      total="[[total]]"
      loading="[[loading]]"
      on-data-request="load"
    >
      <md-data-column field="name" sortable></md-data-column>
      <md-data-column field="family" sortable></md-data-column>
      <md-data-column field="sown"></md-data-column>
    </md-data-table>
  `;

  rows: Plant[] = [];
  total = 0;
  loading = false;

  async load({ detail }: CustomEvent<DataRequest>): Promise<void> {
    this.loading = true;
    const { rows, total } = await fetchPlants(detail);
    if (!detail.signal.aborted) Object.assign(this, { rows, total, loading: false });
  }
}
define(PlantCatalogue);
