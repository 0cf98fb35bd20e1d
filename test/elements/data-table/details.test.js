import { expect } from 'chai';
import { expectAccessible } from '../../support/accessibility.js';
import { until } from '../../support/fixture.js';
import { click, focused, press, type } from '../../support/user.js';
import { named, positionsInView } from '../support/table-tools.js';
import {
  columns,
  fruit,
  mountHosted,
  mountTable,
  namesOf,
  numbered,
  part,
  rowsOf,
} from '../support/table.js';

const details = `<template details><p>[[index]]: [[item.name]]</p><input aria-label="Note" value="{{item.name}}"></template>`;
const notesOf = (table) => [...table.querySelectorAll('p')].map(({ textContent }) => textContent);

async function mountExpandable(attributes = '') {
  const mounted = await mountHosted(`expanded="{{open}}" ${attributes}`, columns + details, { open: [] });
  await mounted.table.updateComplete;
  return mounted;
}

describe('md-data-table details', () => {
  it('open under their row, bound both ways, and are no row-click', async () => {
    const { host, table } = await mountExpandable('selectable');
    let clicks = 0;
    table.addEventListener('row-click', () => clicks++);
    await click(named(table, 'Details of apple'));
    await click(table.querySelector('p'));
    expect([namesOf(host.open), notesOf(table), clicks]).to.eql([['apple'], ['1: apple'], 0]);
    expect(named(table, 'Details of apple').getAttribute('aria-expanded')).to.equal('true');
    const [, above, below] = rowsOf(table).map((row) => row.getBoundingClientRect());
    expect(table.querySelector('p').getBoundingClientRect().top).to.be.within(above.bottom, below.top);
    await expectAccessible(table);
    host.open = [host.rows[3]];
    await host.updateComplete;
    expect(notesOf(table)).to.eql(['3: Fig']);
  });

  it('are opened, entered and left by keys', async () => {
    const { host, table } = await mountExpandable();
    named(table, 'Details of Pear').focus();
    await press('Enter', 'Tab', 'Tab', 'End');
    await type('s x');
    expect(host.rows[0].name).to.equal('Pears x');
    await press('Escape', 'Space', 'ArrowDown');
    expect([host.open.length, focused().ariaLabel]).to.eql([0, 'Details of apple']);
  });

  it('keep their nodes through a sort and fresh copies, and go with their item', async () => {
    const { host, table } = await mountExpandable('key="id"');
    await click(named(table, 'Details of Fig'));
    const note = table.querySelector('p');
    table.sortBy = 'name';
    host.rows = fruit().slice(1);
    await table.updateComplete;
    expect([table.querySelector('p'), notesOf(table)]).to.eql([note, ['2: Fig']]);
    expect(part(table, 'details').closest('tr').previousElementSibling).to.equal(rowsOf(table)[2]);
    expect(host.open[0]).to.equal(host.rows[2]);
    host.rows.splice(2, 1);
    await table.updateComplete;
    expect([host.open.length, notesOf(table)]).to.eql([0, []]);
  });

  it('may be added later, and take their room in a long list', async () => {
    const table = await mountTable('style="height: 400px"', numbered(5000));
    table.insertAdjacentHTML(
      'beforeend',
      '<template details><p style="height: 150px; margin: 0">[[item.name]]</p></template>',
    );
    table.expanded = table.items.filter(({ id }) => id % 3 === 1);
    await table.updateComplete;
    expect(notesOf(table)).to.include('Row 1');
    for (const index of [2500, 4999, 1]) {
      table.scrollToIndex(index);
      await until(() => positionsInView(table).includes(index));
    }
    table.expanded = [];
    await until(() => positionsInView(table).length > 5);
    expect(notesOf(table)).to.eql([]);
  });
});
