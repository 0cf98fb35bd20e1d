import 'golymer/elements/md-data-table.js';
import { mount, mountTemplate } from '../../support/fixture.js';

export function fruit() {
  return [
    { id: 1, name: 'Pear', stock: 30 },
    { id: 2, name: 'apple', stock: 4 },
    { id: 3, name: 'Quince', stock: null },
    { id: 4, name: 'Fig', stock: 120 },
    { id: 5, name: 'Cherry', stock: 4 },
  ];
}

export function numbered(count) {
  return Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}`, stock: count - id }));
}

export const columns = `
  <md-data-column field="name" sortable></md-data-column>
  <md-data-column field="stock" sortable numeric></md-data-column>`;

/** Mounts a table in the plain page. */
export async function mountTable(attributes = '', items = fruit(), children = columns) {
  const table = mount(`<md-data-table label="Fruit" ${attributes}>${children}</md-data-table>`);
  table.items = items;
  await table.updateComplete;
  return table;
}

/** Mounts a table inside an element's template, with the field `rows` as its items. */
export async function mountHosted(attributes, children, members = {}, before = '') {
  const host = mountTemplate(
    `${before}<md-data-table id="table" label="Fruit" items="[[rows]]" ${attributes}>${children}</md-data-table>`,
    { rows: fruit(), ...members },
  );
  await host.updateComplete;
  return { host, table: host.$.table };
}

export const part = (table, name) => table.shadowRoot.querySelector(`[part~="${name}"]`);
export const rowsOf = (table) => [...table.shadowRoot.querySelectorAll('tbody [role=row]')];
export const headersOf = (table) => [
  ...table.shadowRoot.querySelectorAll('[role=columnheader]:not(.selector)'),
];
export const cellsOf = (row) => [...row.querySelectorAll('[part=cell]')];
export const contentOf = (cell) => cell.querySelector('slot')?.assignedElements()[0] ?? cell;
export const textOf = (cell) => contentOf(cell).textContent.trim();
export const columnOf = (table, index = 0) => rowsOf(table).map((row) => textOf(cellsOf(row)[index]));
export const boxOf = (row) => row.querySelector('input');
export const rangeOf = (table) => table.shadowRoot.querySelector('.range').textContent;
export const namesOf = (items) => items.map(({ name }) => name);

export function pagerButton(table, label) {
  return [...table.shadowRoot.querySelectorAll('md-icon-button')].find(
    (button) => button.ariaLabel === label,
  );
}

export function nextFrame() {
  return new Promise((resolve) => requestAnimationFrame(resolve));
}
