import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { click } from '../../support/user.js';
import {
  boxOf,
  cellsOf,
  columns,
  fruit,
  headersOf,
  mountHosted,
  mountTable,
  namesOf,
  pagerButton,
  part,
  rowsOf,
  textOf,
} from '../support/table.js';

const marked = (table) =>
  rowsOf(table)
    .filter((row) => row.ariaSelected === 'true' && boxOf(row).checked)
    .map((row) => textOf(cellsOf(row)[0]));
const allBox = (table) => boxOf(part(table, 'header'));

describe('md-data-table selection', () => {
  it('binds both ways, by identity', async () => {
    const { host, table } = await mountHosted('selectable selected="{{chosen}}"', columns, { chosen: [] });
    await click(boxOf(rowsOf(table)[1]));
    expect(host.chosen).to.have.ordered.members([host.rows[1]]);
    host.chosen.push(host.rows[3]);
    await host.updateComplete;
    expect(marked(table)).to.eql(['apple', 'Fig']);
    await click(boxOf(rowsOf(table)[1]));
    expect(namesOf(host.chosen)).to.eql(['Fig']);
  });

  it('shows the model when the host refuses a change', async () => {
    const { table } = await mountHosted('selectable selected="{{chosen}}"', columns, {
      chosen: [],
      observerChosen() {
        if (this.chosen.length > 1) this.chosen = this.chosen.slice(0, 1);
      },
    });
    await click(boxOf(rowsOf(table)[0]));
    await click(boxOf(rowsOf(table)[1]));
    expect(rowsOf(table).map((row) => boxOf(row).checked)).to.eql([true, false, false, false, false]);
  });

  it('follows items through sorts and pages', async () => {
    const table = await mountTable('selectable page-size="3"');
    await click(boxOf(rowsOf(table)[0]));
    await click(headersOf(table)[0]);
    expect(marked(table)).to.eql([]);
    await click(pagerButton(table, 'Next page'));
    expect(marked(table)).to.eql(['Pear']);
    expect(part(table, 'footer').textContent).to.include('1 selected');
  });

  it('selects all pages from the header, which shows a partial selection', async () => {
    const table = await mountTable('selectable page-size="2"');
    await click(boxOf(rowsOf(table)[1]));
    expect(allBox(table).indeterminate).to.equal(true);
    await click(allBox(table));
    expect(table.selected).to.have.length(5);
    expect(allBox(table)).to.include({ checked: true, indeterminate: false });
    await click(allBox(table));
    expect(table.selected).to.have.length(0);
  });

  it('selects a range, in the order shown, on Shift and a click', async () => {
    const table = await mountTable('selectable sort-by="name"');
    await click(boxOf(rowsOf(table)[1]));
    await sendKeys({ down: 'Shift' });
    await click(boxOf(rowsOf(table)[3]));
    await sendKeys({ up: 'Shift' });
    expect(namesOf(table.selected)).to.eql(['Cherry', 'Fig', 'Pear']);
  });

  it('holds one item in single mode', async () => {
    const table = await mountTable('selection-mode="single"');
    await click(boxOf(rowsOf(table)[0]));
    await click(boxOf(rowsOf(table)[2]));
    expect(namesOf(table.selected)).to.eql(['Quince']);
    expect(rowsOf(table).filter((row) => boxOf(row).checked)).to.have.length(1);
  });

  it('drops an item that is removed', async () => {
    const table = await mountTable('selectable');
    table.selected = table.items.slice(0, 2);
    table.items.shift();
    await table.updateComplete;
    expect(namesOf(table.selected)).to.eql(['apple']);
  });

  it('carries over to fresh copies by key, across a reload', async () => {
    const table = await mountTable('selectable key="id"');
    table.selected = table.items.slice(0, 2);
    Object.assign(table, { loading: true, items: [] });
    await table.updateComplete;
    Object.assign(table, { loading: false, items: fruit().slice(1) });
    await table.updateComplete;
    expect(table.selected).to.have.ordered.members([table.items[0]]);
  });

  it('keeps a selection that was made before the items came', async () => {
    const table = await mountTable(`selectable key="id" selected='[{"id": 4}]'`, []);
    table.items = fruit();
    await table.updateComplete;
    expect(marked(table)).to.eql(['Fig']);
    expect(namesOf(table.selected)).to.eql(['Fig']);
  });

  it('keeps other pages selected in server mode, where the header selects one page', async () => {
    const table = await mountTable('selectable server key="id" page-size="2" total="5"', fruit().slice(0, 2));
    await click(boxOf(rowsOf(table)[0]));
    Object.assign(table, { page: 2, items: fruit().slice(2, 4) });
    await table.updateComplete;
    expect(allBox(table).indeterminate).to.equal(false);
    await click(allBox(table));
    expect(namesOf(table.selected)).to.eql(['Pear', 'Quince', 'Fig']);
    await click(allBox(table));
    Object.assign(table, { page: 1, items: fruit().slice(0, 2) });
    await table.updateComplete;
    expect(marked(table)).to.eql(['Pear']);
    expect(table.selected).to.have.length(1);
  });
});
