import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { nextTask } from '../../support/fixture.js';
import { click, press } from '../../support/user.js';
import { columnsWith, headingsOf, orders, widthsOf } from '../support/table-tools.js';
import { columnOf, headersOf, mountHosted, mountTable } from '../support/table.js';

const columns = columnsWith('id', 'customer', 'state', 'amount numeric');
const idsOf = (table) => columnOf(table).join('');
const spelt = (sort) => sort.map(({ field, direction }) => `${field} ${direction}`).join();
const junk = [null, undefined, 7, 'text', true, [], [[]], {}, { field: 3 }];

describe('md-data-table sort', () => {
  it('adds, reverses and drops a level with Shift, by pointer and by key', async () => {
    const { host, table } = await mountHosted('sortable sort="{{sort}}"', columns, {
      rows: orders(),
      sort: [],
    });
    const [, , state, amount] = headersOf(table);
    await click(state);
    await sendKeys({ down: 'Shift' });
    await click(amount);
    await sendKeys({ up: 'Shift' });
    expect([spelt(host.sort), idsOf(table)]).to.eql(['state asc,amount asc', '31254']);
    amount.querySelector('button').focus();
    await press('Shift+Enter');
    expect([spelt(host.sort), idsOf(table), table.sortBy]).to.eql([
      'state asc,amount desc',
      '13524',
      'state',
    ]);
    expect([state.getAttribute('aria-sort'), amount.getAttribute('aria-sort')]).to.eql(['ascending', null]);
    expect(amount.querySelector('button').getAttribute('aria-description')).to.equal(
      'Sorted descending, level 2',
    );
    await press('Shift+Enter');
    expect(spelt(host.sort)).to.equal('state asc');
    await press('Shift+Enter', 'Enter');
    expect(spelt(host.sort)).to.equal('amount asc');
  });

  it('has sort-by and sort-direction as its first entry, whichever is set', async () => {
    const table = await mountTable('sort-by="id" sort-direction="desc"', orders(), columns);
    expect(spelt(table.sort)).to.equal('id desc');
    table.sort = [{ field: 'state', direction: 'asc' }];
    table.sort.push({ field: 'id', direction: 'desc' });
    expect([table.sortBy, table.sortDirection]).to.eql(['state', 'asc']);
    table.sortDirection = 'desc';
    expect(spelt(table.sort)).to.equal('state desc,id desc');
    table.sortBy = 'placed';
    await table.updateComplete;
    expect([spelt(table.sort), idsOf(table)]).to.eql(['placed desc', '35214']);
    table.sort = [];
    expect([table.sortBy, table.sortDirection]).to.eql(['', 'asc']);
  });
});

describe('md-data-table with saved state', () => {
  it('loses only the entries of sort that are malformed or name no column', async () => {
    const table = await mountTable('', orders(), columns);
    const gone = { field: 'placed', direction: 'asc' };
    table.sort = [...junk, gone, { field: 'id', direction: 'up' }, { field: 'amount', direction: 'desc' }];
    await table.updateComplete;
    expect([idsOf(table), table.sortBy, table.sortDirection]).to.eql(['51324', 'amount', 'desc']);
  });

  it('loses only such entries of filters', async () => {
    const table = await mountTable('', orders(), columns);
    for (const amount of [
      null,
      7,
      true,
      [],
      [{}],
      {},
      { min: 'x' },
      { min: NaN },
      { min: 1, max: '2027-01-01' },
    ]) {
      table.filters = { placed: 'zzz', amount, state: ['paid'], ...JSON.parse('{"__proto__": "zzz"}') };
      await table.updateComplete;
      expect(idsOf(table), JSON.stringify(amount)).to.equal('25');
    }
  });

  it('loses only such entries of column-state, and keeps the place of a column that it does not know', async () => {
    const table = await mountTable('', orders(), columns);
    table.columnState = [
      ...junk,
      { field: 'placed', hidden: true },
      { field: 'amount', width: 150 },
      { field: 'state', hidden: true },
      { field: 'id', width: 'wide', hidden: 'no' },
      { field: 'amount', width: 70 },
    ];
    await table.updateComplete;
    expect([headingsOf(table), widthsOf(table)[0]]).to.eql([['Amount', 'Customer', 'Id'], 150]);
    table.columnState = ['id', 'customer', 'state', 'amount'].map((field) => ({ field, hidden: true }));
    await table.updateComplete;
    expect(headingsOf(table)).to.have.length(4);
  });

  it('ignores state that is of the wrong kind altogether', async () => {
    const table = await mountTable('', orders(), columns);
    for (const state of junk) {
      Object.assign(table, { sort: state, filters: state, columnState: state });
      await table.updateComplete;
      expect([idsOf(table), headingsOf(table).length]).to.eql(['12345', 4]);
    }
  });

  it('keeps it for columns that come later', async () => {
    const state = `sort='[{"field": "id", "direction": "desc"}]' filters='{"state": ["open"]}'`;
    const table = await mountTable(
      `${state} column-state='[{"field": "amount", "hidden": true}]'`,
      orders(),
      '',
    );
    table.insertAdjacentHTML('beforeend', columns);
    await table.updateComplete;
    expect([idsOf(table), headingsOf(table).length, table.sortBy]).to.eql(['31', 3, 'id']);
  });

  it('sends a server only what applies', async () => {
    const table = await mountTable('server', orders(), columns);
    let request;
    table.addEventListener('data-request', ({ detail }) => (request = detail));
    table.sort = [{ field: 'gone' }, { field: 'id' }];
    table.filters = { gone: 'x', amount: { min: 1, other: 2 } };
    await nextTask();
    expect(request).to.deep.include({
      sortBy: 'id',
      sort: [{ field: 'id', direction: 'asc' }],
      filters: { amount: { min: 1 } },
    });
  });
});
