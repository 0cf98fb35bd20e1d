import { expect } from 'chai';
import { parse } from 'csv-parse/browser/esm/sync';
import { columnsWith, totalsOf } from '../support/table-tools.js';
import { cellsOf, mountTable, rowsOf, textOf } from '../support/table.js';

const names = ['Émile', 'emma "M"', 'Zoë, Jr', 'zed 10', 'zed 9', 'Ångström', ''];
const states = ['open', 'paid', null];
const columns = columnsWith('id total=count', 'name', 'state', 'cents numeric total=sum', 'stock total=max');
const fields = ['id', 'name', 'state', 'cents', 'stock'];

const collate = new Intl.Collator('en', { numeric: true }).compare;
const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const isBlank = (value) => value === null || value === '';
const textsOf = (item) => fields.map((field) => String(item[field] ?? ''));

/** What the table should hold, worked out the plain way. */
function expectedRows({ items, filter, filters, sort }) {
  const { name = '', state, cents } = filters;
  const holds = (text, words) =>
    fold(words)
      .split(' ')
      .every((word) => fold(text).includes(word));
  const compare = (a, b, { field, direction }) => {
    if (isBlank(a[field]) || isBlank(b[field])) return isBlank(a[field]) - isBlank(b[field]);
    const order = typeof a[field] === 'number' ? a[field] - b[field] : collate(a[field], b[field]);
    return direction === 'asc' ? order : -order;
  };
  return items
    .filter((item) => holds(textsOf(item).join(' '), filter) && holds(item.name, name))
    .filter((item) => !state || state.includes(item.state))
    .filter((item) => !cents || (item.cents !== null && item.cents >= cents.min && item.cents <= cents.max))
    .sort((a, b) => sort.reduce((order, entry) => order || compare(a, b, entry), 0));
}

describe('md-data-table against a plain model', () => {
  // The longest list is sorted and filtered in several tasks, and some of its changes come while that goes on.
  for (const [start, count, steps] of [
    [1, 0, 120],
    [2, 250, 100],
    [3, 6000, 25],
  ]) {
    it(`agrees in rows, totals and CSV through random changes of ${count} items`, async () => {
      let seed = start * 7919;
      let lastId = 0;
      const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
      const pick = (list) => list[random(list.length)];
      const cents = () => (random(6) ? random(2000) - 500 : null);
      const create = () => ({
        id: ++lastId,
        name: pick(names),
        state: pick(states),
        cents: cents(),
        stock: random(50),
      });
      const model = { items: Array.from({ length: count }, create), filter: '', filters: {}, sort: [] };
      const table = await mountTable(
        'locale="en" key="id" page-size="7"',
        structuredClone(model.items),
        columns,
      );

      const set = (name, value) => (table[name] = structuredClone((model[name] = value)));
      const edit = (change) => [model.items, table.items].forEach(change);
      const changes = [
        (item = create()) => edit((items) => items.push({ ...item })),
        (item = create(), at = random(model.items.length + 1), gone = random(3)) =>
          edit((items) => items.splice(at, gone, { ...item })),
        (item = create(), at = random(model.items.length + 1), field = pick(fields.slice(1))) =>
          edit((items) => items[at] && (items[at][field] = item[field])),
        () =>
          set(
            'items',
            model.items.filter(() => random(20)),
          ),
        () => set('filter', pick(['', '', 'EM', 'zoe', 'zed 1', 'paid a'])),
        () =>
          set('filters', pick([{}, { name: 'e' }, { state: ['open', null], cents: { min: 0, max: 900 } }])),
        (some = fields.filter(() => !random(3))) =>
          set(
            'sort',
            (random(2) ? some : some.reverse()).map((field) => ({ field, direction: pick(['asc', 'desc']) })),
          ),
        () => (table.page = 1 + random(6)),
      ];

      for (let step = 0; step < steps; step++) {
        for (let more = 1 + random(3); more > 0; more--) {
          pick(changes)();
          if (random(2)) await Promise.resolve();
        }
        await table.updateComplete;
        const rows = expectedRows(model);
        const offset = (table.page - 1) * 7;
        if (rows.length) expect(offset, `page at step ${step}`).to.be.below(rows.length);
        const shown = rowsOf(table).map((row) => cellsOf(row).map(textOf));
        expect(shown, `rows at step ${step}`).to.eql(rows.slice(offset, offset + 7).map(textsOf));

        const sum = rows.reduce((all, { cents }) => all + cents, 0);
        const most = rows.length ? Math.max(...rows.map(({ stock }) => stock)) : '';
        const totals = [rows.length.toLocaleString('en'), '', '', `${sum}`, `${most}`];
        expect(totalsOf(table), `totals at step ${step}`).to.eql(totals);
        if (count > 1000 && step % 8) continue;
        const csv = JSON.stringify(parse(table.toCsv()).slice(1));
        expect(csv, `CSV at step ${step}`).to.equal(JSON.stringify(rows.map(textsOf)));
      }
    });
  }
});
