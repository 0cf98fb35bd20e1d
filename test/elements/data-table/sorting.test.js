import { expect } from 'chai';
import { captureErrors, until } from '../../support/fixture.js';
import { click } from '../../support/user.js';
import {
  columnOf,
  fruit,
  headersOf,
  mountHosted,
  mountTable,
  columns,
  namesOf,
  numbered,
  rowsOf,
} from '../support/table.js';

async function sorted(values, attributes = '', columnAttributes = '') {
  const items = values.map((value, id) => ({ value, id }));
  const markup = `<md-data-column field="id"></md-data-column><md-data-column field="value" ${columnAttributes}></md-data-column>`;
  const table = await mountTable(`sort-by="value" ${attributes}`, items, markup);
  return columnOf(table).map((id) => values[id]);
}

describe('md-data-table sorting', () => {
  it('goes up, down and back on clicks, telling the host and leaving items alone', async () => {
    const { host, table } = await mountHosted('sort-by="{{by}}" sort-direction="{{way}}"', columns, {
      by: '',
      way: 'asc',
    });
    const stock = headersOf(table)[1];
    const steps = [
      ['ascending', 'stock', 'asc', ['apple', 'Cherry', 'Pear', 'Fig', 'Quince']],
      ['descending', 'stock', 'desc', ['Fig', 'Pear', 'apple', 'Cherry', 'Quince']],
      [null, '', 'asc', namesOf(fruit())],
    ];
    for (const expected of steps) {
      await click(stock);
      expect([stock.getAttribute('aria-sort'), host.by, host.way, columnOf(table)]).to.eql(expected);
      expect(namesOf(host.rows)).to.eql(namesOf(fruit()));
    }
  });

  it('sorts only by sortable columns, unless the table is sortable', async () => {
    const table = await mountTable('', fruit(), '<md-data-column field="name"></md-data-column>');
    await click(headersOf(table)[0]);
    expect(table.sortBy).to.equal('');
    table.sortable = true;
    await table.updateComplete;
    await click(headersOf(table)[0]);
    expect(table.sortBy).to.equal('name');
  });

  it('follows the locale, or the nearest lang', async () => {
    const words = ['zebra', 'Äpple', 'b10', 'B2'];
    expect(await sorted(words, 'locale="de"')).to.eql(['Äpple', 'B2', 'b10', 'zebra']);
    expect(await sorted(words, 'lang="sv"')).to.eql(['B2', 'b10', 'zebra', 'Äpple']);
  });

  it('reports a locale that is none, and still sorts', async () => {
    const errors = captureErrors();
    expect(await sorted(['b', 'a'], 'locale="en_US"')).to.eql(['a', 'b']);
    expect(errors[0].message).to.include('locale="en_US"');
  });

  it('puts empty values last both ways, but not zero or false', async () => {
    const values = [null, 2, '', 0, NaN, undefined, -1, ' '];
    const empty = [null, '', NaN, undefined, ' '];
    expect(await sorted(values)).to.eql([-1, 0, 2, ...empty]);
    expect(await sorted(values, 'sort-direction="descending"')).to.eql([2, 0, -1, ...empty]);
    expect(await sorted([null, true, false])).to.eql([false, true, null]);
  });

  it('orders dates, mixed types, and numbers given as text', async () => {
    const [early, late] = [new Date(1999, 11), new Date(2001, 3)];
    expect(await sorted([late, early])).to.eql([early, late]);
    expect(await sorted(['n/a', 10, 9n, Infinity])).to.eql([9n, 10, Infinity, 'n/a']);
    expect(await sorted(['1.5', '-20', '1.25', '-3'], '', 'numeric')).to.eql(['-20', '-3', '1.25', '1.5']);
  });

  it("uses a column's compare function", async () => {
    const table = await mountTable('sort-by="name"');
    table.querySelector('md-data-column').compare = (a, b) => a.length - b.length;
    await table.updateComplete;
    expect(columnOf(table)).to.eql(['Fig', 'Pear', 'apple', 'Quince', 'Cherry']);
  });

  it('moves a row whose sort field changes, keeping its nodes', async () => {
    const table = await mountTable('sort-by="stock"');
    const apple = rowsOf(table)[0];
    table.items[1].stock = 500;
    await table.updateComplete;
    expect(rowsOf(table)[3]).to.equal(apple);
  });

  it('follows class instances, on other pages too', async () => {
    class Fruit {
      constructor(fields) {
        Object.assign(this, fields);
      }
    }
    const items = fruit().map((fields) => new Fruit(fields));
    const table = await mountTable('sort-by="name" page-size="2"', items);
    items[2].name = 'Acai';
    await table.updateComplete;
    expect(columnOf(table)).to.eql(['Acai', 'apple']);
  });

  it('notices a change far down a long list', async () => {
    const table = await mountTable('sort-by="stock"', numbered(3000));
    table.items[2000].stock = -1;
    await until(() => columnOf(table)[0] === 'Row 2000');
    table.items[1000].stock = -2;
    await table.updateComplete;
    expect(columnOf(table).slice(0, 3)).to.eql(['Row 1000', 'Row 2000', 'Row 2999']);
  });

  it('agrees with a plain stable sort through a seeded run of edits', async () => {
    let seed = 7;
    const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
    const stock = () => (random(5) ? random(6) : null);
    const table = await mountTable('sort-by="stock"', []);
    const edits = [
      (items, step) => items.push({ name: `a${step}`, stock: stock() }, { name: `b${step}`, stock: stock() }),
      (items, step) =>
        items.splice(random(items.length + 1), random(3), { name: `c${step}`, stock: stock() }),
      (items) => items.length && (items[random(items.length)].stock = stock()),
      (items) => items.pop(),
      (items) => items.reverse(),
      () => (table.sortDirection = random(2) ? 'asc' : 'desc'),
    ];
    for (let step = 0; step < 150; step++) {
      edits[random(edits.length)](table.items, step);
      await table.updateComplete;
      const sign = table.sortDirection === 'asc' ? 1 : -1;
      const rank = (item) => (item.stock === null ? 99 : sign * item.stock);
      expect(columnOf(table)).to.eql(namesOf([...table.items].sort((a, b) => rank(a) - rank(b))));
    }
  });
});
