import { expect } from 'chai';
import { click, focused, press } from '../../support/user.js';
import {
  cellsOf,
  columns,
  fruit,
  headersOf,
  mountHosted,
  mountTable,
  namesOf,
  rowsOf,
  textOf,
} from '../support/table.js';

const withButton = `${columns}<md-data-column label="Do"><template>
  <button on-click="drop(index)">Drop [[item.name]]</button></template></md-data-column>`;
const members = {
  drop(index) {
    this.rows.splice(index, 1);
  },
};

describe('md-data-table keyboard', () => {
  it('is one tab stop, which stays where the user left it', async () => {
    const table = await mountTable('selectable');
    const [before, after] = [document.createElement('input'), document.createElement('input')];
    table.before(before);
    table.after(after);
    before.focus();
    await press('Tab');
    expect(focused().ariaLabel).to.equal('Select all rows');
    await press('ArrowDown', 'ArrowDown', 'ArrowRight', 'Tab');
    expect(focused()).to.equal(after);
    await press('Shift+Tab');
    expect(textOf(focused())).to.equal('apple');
    await press('Shift+Tab');
    expect(focused()).to.equal(before);
  });

  it('moves by arrows, Home and End, and stops at the edges', async () => {
    const table = await mountTable();
    await click(cellsOf(rowsOf(table)[0])[0]);
    const steps = {
      ArrowLeft: 'Pear',
      End: '30',
      ArrowRight: '30',
      ArrowUp: 'Stock',
      'Control+End': '4',
      Home: 'Cherry',
      ArrowDown: 'Cherry',
      'Control+Home': 'Pear',
    };
    for (const [key, text] of Object.entries(steps)) {
      await press(key);
      expect(textOf(focused()), key).to.equal(text);
    }
  });

  it('swaps left and right in right-to-left text', async () => {
    const table = await mountTable('dir="rtl"');
    await click(cellsOf(rowsOf(table)[0])[0]);
    await press('ArrowLeft');
    expect(textOf(focused())).to.equal('30');
  });

  it('sorts on Enter and Space', async () => {
    const table = await mountTable();
    headersOf(table)[0].querySelector('button').focus();
    await press('Enter', 'Space');
    expect([table.sortBy, table.sortDirection, textOf(focused())]).to.eql(['name', 'desc', 'Name']);
  });

  it('selects by Space, Shift and an arrow, and Control+A', async () => {
    const table = await mountTable('selectable');
    await click(cellsOf(rowsOf(table)[0])[0]);
    await press('Space', 'ArrowDown', 'ArrowDown', 'ArrowLeft', 'Space', 'Shift+ArrowDown');
    expect(namesOf(table.selected)).to.eql(['Pear', 'Quince', 'Fig']);
    await press('Control+a');
    expect(table.selected).to.have.length(5);
  });

  it('opens a row on Enter', async () => {
    const table = await mountTable();
    const opened = [];
    table.addEventListener('row-click', ({ detail }) => opened.push(detail.item));
    cellsOf(rowsOf(table)[1])[0].focus();
    await press('Enter');
    expect(namesOf(opened)).to.eql(['apple']);
  });

  it("enters a cell's control by Enter or Tab, and leaves it by Escape", async () => {
    const { host, table } = await mountHosted('', withButton, members);
    const cell = cellsOf(rowsOf(table)[0])[2];
    cell.focus();
    await press('Enter');
    expect(focused().localName).to.equal('button');
    await press('Escape');
    expect(focused()).to.equal(cell);
    await press('Tab', 'Tab');
    expect(focused().textContent).to.equal('Drop apple');
    expect(host.rows).to.have.length(5);
  });

  it('gives the focus to the next row when its own is removed, then to the header', async () => {
    const { table } = await mountHosted('', withButton, { ...members, rows: fruit().slice(0, 2) });
    cellsOf(rowsOf(table)[0])[2].focus();
    await press('Enter', 'Enter');
    expect(focused()).to.equal(cellsOf(rowsOf(table)[0])[2]);
    await press('Enter', 'Enter');
    expect(focused()).to.equal(headersOf(table)[2]);
  });

  it('keeps the focus with its row through a sort', async () => {
    const table = await mountTable();
    const cell = cellsOf(rowsOf(table)[3])[0];
    cell.focus();
    table.sortBy = 'stock';
    table.sortDirection = 'desc';
    await table.updateComplete;
    expect(focused()).to.equal(cell);
    await press('ArrowDown');
    expect(textOf(focused())).to.equal('Pear');
  });
});
