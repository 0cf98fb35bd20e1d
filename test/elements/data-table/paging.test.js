import { expect } from 'chai';
import { captureErrors, nextTask } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import {
  boxOf,
  columnOf,
  columns,
  fruit,
  headersOf,
  mountHosted,
  mountTable,
  namesOf,
  numbered,
  pagerButton,
  part,
  rangeOf,
  rowsOf,
} from '../support/table.js';

describe('md-data-table paging', () => {
  it('turns pages, both ways bound, and numbers rows through them', async () => {
    const { host, table } = await mountHosted('page-size="2" page="{{page}}"', columns, { page: 1 });
    await click(pagerButton(table, 'Previous page'));
    expect([host.page, rangeOf(table)]).to.eql([1, '1–2 of 5']);
    await click(pagerButton(table, 'Last page'));
    expect([host.page, rangeOf(table), columnOf(table)]).to.eql([3, '5–5 of 5', ['Cherry']]);
    host.page = 2;
    await host.updateComplete;
    expect(rowsOf(table).map((row) => row.ariaRowIndex)).to.eql(['4', '5']);
    await click(headersOf(table)[0]);
    expect(host.page).to.equal(1);
  });

  it('keeps the focus on Next at the last page', async () => {
    const table = await mountTable('page-size="3"');
    const next = pagerButton(table, 'Next page');
    next.focus();
    await press('Enter', 'Enter');
    expect(table.page).to.equal(2);
    expect(focused().getRootNode().host).to.equal(next);
  });

  it('keeps the first row in sight when the user picks another size', async () => {
    const table = await mountTable('page-size="5" page="6"', numbered(60));
    const select = table.shadowRoot.querySelector('select');
    expect(select.value).to.equal('5');
    select.focus();
    await press('ArrowDown');
    expect([table.pageSize, rangeOf(table)]).to.eql([10, '21–30 of 60']);
    expect([...select.options].map(({ value }) => value)).to.eql(['5', '10', '25', '50', '100']);
  });

  it('waits for items with the page it was given, and steps back when that page goes', async () => {
    const table = await mountTable('page-size="2" page="3"', []);
    expect(rangeOf(table)).to.equal('0–0 of 0');
    table.items = fruit();
    await table.updateComplete;
    expect(columnOf(table)).to.eql(['Cherry']);
    table.items.pop();
    await table.updateComplete;
    expect([table.page, columnOf(table)]).to.eql([2, ['Quince', 'Fig']]);
  });

  it('turns to the page of scrollToIndex', async () => {
    const table = await mountTable('page-size="10"', numbered(50));
    table.scrollToIndex(37);
    expect(table.page).to.equal(4);
  });

  it("replaces every text, with the locale's numbers", async () => {
    const errors = captureErrors();
    const table = await mountTable('selectable page-size="2" locale="de"', numbered(1200));
    table.messages = {
      range: '{start} bis {end} von {total}',
      selected: ({ count }) => (count === 1 ? 'eine' : 'viele'),
      selectRow: 'Zeile {row}',
      nextPage: 'Weiter',
      nxet: '',
    };
    table.selected = [table.items[0]];
    await table.updateComplete;
    expect(rangeOf(table)).to.equal('1 bis 2 von 1.200');
    expect(part(table, 'footer').textContent).to.include('eine');
    expect(boxOf(rowsOf(table)[1]).ariaLabel).to.equal('Zeile 2');
    expect(pagerButton(table, 'Weiter')).to.exist;
    expect(errors.map(({ message }) => message).join()).to.include('no message "nxet"');
  });

  describe('in server mode', () => {
    it('asks once at the start and once for each change, aborting the request before', async () => {
      const requests = [];
      const { table } = await mountHosted('server page-size="5" total="12" on-data-request="load"', columns, {
        load: ({ detail }) => requests.push(detail),
      });
      await nextTask();
      await click(pagerButton(table, 'Next page'));
      expect([rangeOf(table), rowsOf(table)[0].ariaRowIndex]).to.eql(['6–10 of 12', '7']);
      await click(headersOf(table)[0]);
      table.total = 13;
      await nextTask();
      expect(requests.map(({ signal, ...rest }) => ({ ...rest, aborted: signal.aborted }))).to.eql([
        { page: 1, pageSize: 5, offset: 0, sortBy: '', sortDirection: 'asc', aborted: true },
        { page: 2, pageSize: 5, offset: 5, sortBy: '', sortDirection: 'asc', aborted: true },
        { page: 1, pageSize: 5, offset: 0, sortBy: 'name', sortDirection: 'asc', aborted: false },
      ]);
      expect(columnOf(table)).to.eql(namesOf(fruit()));
    });

    it('offers a next page after a full one when the total is unknown', async () => {
      const table = await mountTable('server page-size="5"');
      expect([rangeOf(table), part(table, 'table').ariaRowCount]).to.eql(['1–5', '-1']);
      await click(pagerButton(table, 'Next page'));
      table.items = fruit().slice(0, 2);
      expect([rangeOf(table), pagerButton(table, 'Next page').softDisabled]).to.eql(['6–7', true]);
    });
  });
});
