import { expect } from 'chai';
import { expectAccessible } from '../../support/accessibility.js';
import { until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import {
  byText,
  columnsWith,
  drag,
  headingsOf,
  named,
  openPanel,
  orders,
  widthsOf,
} from '../support/table-tools.js';
import { cellsOf, headersOf, mountTable, part, rowsOf, textOf } from '../support/table.js';

const columns = columnsWith('id', 'customer', 'state', 'amount numeric');
const sortButton = (table, at) => headersOf(table)[at].querySelector('button');

for (const [dir, sign, later, earlier] of [
  ['ltr', 1, 'ArrowRight', 'ArrowLeft'],
  ['rtl', -1, 'ArrowLeft', 'ArrowRight'],
]) {
  describe(`md-data-table columns, ${dir}`, () => {
    it('are resized by pointer and by key, and the app hears once of a drag', async () => {
      const table = await mountTable(`dir="${dir}" sortable resizable`, orders(), columns);
      let changes = 0;
      table.addEventListener('column-state-changed', () => changes++);
      const [first, second] = widthsOf(table);
      await drag(named(table, 'Resize Customer'), 60 * sign);
      expect([widthsOf(table).slice(0, 2), changes, table.sortBy]).to.eql([[first, second + 60], 1, '']);
      sortButton(table, 1).focus();
      await press(`Alt+${earlier}`, 'Tab', earlier);
      expect([widthsOf(table)[1], focused().getAttribute('aria-valuenow')]).to.eql([
        second + 28,
        `${second + 28}`,
      ]);
      await drag(named(table, 'Resize Customer'), 50 * sign, () => press('Escape'));
      expect(widthsOf(table)[1]).to.equal(second + 28);

      const copy = await mountTable(`column-state='${JSON.stringify(table.columnState)}'`, orders(), columns);
      expect(widthsOf(copy)[1]).to.equal(second + 28);
    });

    it('are moved by pointer and by key', async () => {
      const table = await mountTable(`dir="${dir}" sortable reorderable`, orders(), columns);
      const [a, b, c] = widthsOf(table);
      await drag(headersOf(table)[0], (a / 2 + b + c / 2) * sign);
      await table.updateComplete;
      expect([headingsOf(table), table.sortBy]).to.eql([['Customer', 'State', 'Id', 'Amount'], '']);
      sortButton(table, 2).focus();
      await press(`Shift+${later}`, `Shift+${later}`);
      expect([table.columnState.map(({ field }) => field), textOf(focused())]).to.eql([
        ['customer', 'state', 'amount', 'id'],
        'Id',
      ]);
      expect(cellsOf(rowsOf(table)[0]).map(textOf)).to.eql(['Zoë Müller', 'open', '120.5', '1']);
      expect(table.shadowRoot.textContent).to.include('Id is column 4 of 4');
      await click(headersOf(table)[0]);
      expect(table.sortBy).to.equal('customer');
    });

    it('stay at their sides when pinned, and never cover the cell that has the focus', async () => {
      const pinned = columnsWith(
        'amount pinned=end total=sum',
        'customer width=250',
        'state width=250',
        'placed width=250',
        'id pinned=start',
      );
      const table = await mountTable(`dir="${dir}" selectable style="width: 600px"`, orders(), pinned);
      expect(headingsOf(table)).to.eql(['Id', 'Customer', 'State', 'Placed', 'Amount']);
      const rows = [part(table, 'header'), rowsOf(table)[0], part(table, 'totals')];
      const leftsOf = (at) => rows.map(({ cells }) => Math.round(cells[at].getBoundingClientRect().left));
      const before = [0, 1, 2, 5].map(leftsOf);
      part(table, 'scroller').scrollLeft = 200 * sign;
      await until(() => leftsOf(2)[0] === before[2][0] - 200 * sign);
      expect([0, 1, 5].map(leftsOf)).to.eql([before[0], before[1], before[3]]);

      cellsOf(rowsOf(table)[0])[0].focus({ preventScroll: true });
      for (const key of [later, later, later, earlier, earlier]) {
        await press(key);
        const { left, right, top } = focused().getBoundingClientRect();
        for (const x of [left + 3, right - 3])
          expect(focused().contains(table.shadowRoot.elementFromPoint(x, top + 5))).to.equal(true);
      }
    });
  });
}

describe('md-data-table column tools', () => {
  it('keep every width exact when all are set, down to a least one', async () => {
    const table = await mountTable('sortable resizable', orders(), columns);
    table.columnState = [70, 1, 90, 100].map((width, at) => ({
      field: ['id', 'customer', 'state', 'amount'][at],
      width,
    }));
    await table.updateComplete;
    expect(widthsOf(table)).to.eql([70, 56, 90, 100]);
    expect(rowsOf(table)[0].offsetWidth).to.equal(part(table, 'scroller').clientWidth);
    named(table, 'Resize Customer').focus();
    await press('Enter');
    expect(widthsOf(table)[1]).to.be.above(400);
  });

  it('apply only to the columns that ask for them', async () => {
    const table = await mountTable(
      'sortable',
      orders(),
      columnsWith('id', 'state resizable reorderable', 'amount pinned=end'),
    );
    expect([named(table, 'Resize Id'), !!named(table, 'Resize State')]).to.eql([null, true]);
    for (const at of [0, 1]) {
      sortButton(table, at).focus();
      await press('Shift+ArrowRight');
    }
    expect(headingsOf(table)).to.eql(['Id', 'State', 'Amount']);
    await expectAccessible(table);
  });

  it('let pinned columns scroll when they would fill the view', async () => {
    const table = await mountTable(
      'style="width: 300px"',
      orders(),
      columnsWith('customer pinned=start width=280', 'state width=200'),
    );
    const { left } = headersOf(table)[0].getBoundingClientRect();
    part(table, 'scroller').scrollLeft = 100;
    expect(headersOf(table)[0].getBoundingClientRect().left).to.be.closeTo(left - 100, 1);
  });

  it('show, hide, move and reset columns in the chooser, but never hide the last', async () => {
    const table = await mountTable(
      'column-chooser reorderable',
      orders(),
      columnsWith('id', 'customer', 'state hidden'),
    );
    const panel = await openPanel(table, 'Columns');
    await expectAccessible(table);
    await press('Space');
    expect([headingsOf(table), byText(panel, 'label', 'Customer').control.disabled]).to.eql([
      ['Customer'],
      true,
    ]);
    await click(byText(panel, 'label', 'State'));
    named(table, 'Move State earlier').focus();
    await press('Enter', 'Enter', 'Enter');
    expect([headingsOf(table), focused().ariaLabel]).to.eql([['State', 'Customer'], 'Move State earlier']);
    expect(table.columnState).to.eql([
      { field: 'state', hidden: false },
      { field: 'id', hidden: true },
      { field: 'customer' },
    ]);
    await click(byText(panel, 'button', 'Reset'));
    expect(headingsOf(table)).to.eql(['Id', 'Customer']);
    table.remove();
    expect(part(table, 'panel')).to.equal(null);
  });
});
