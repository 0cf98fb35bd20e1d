import { expect } from 'chai';
import { expectAccessible } from '../../support/accessibility.js';
import { captureErrors } from '../../support/fixture.js';
import { click, focused, press, type } from '../../support/user.js';
import { columnsWith, headingsOf, orders, totalsOf } from '../support/table-tools.js';
import {
  cellsOf,
  headersOf,
  mountHosted,
  mountTable,
  numbered,
  part,
  rowsOf,
  textOf,
} from '../support/table.js';

const everyTotal = columnsWith(
  ...['sum', 'average', 'min', 'max', 'count'].map((kind) => `amount numeric total=${kind}`),
);

describe('md-data-table totals', () => {
  it('cover the filtered rows of all pages, leave out blanks, and follow edits', async () => {
    const table = await mountTable('page-size="1"', orders(), everyTotal);
    expect(totalsOf(table)).to.eql(['1100.5', '275.13', '-20', '1000', '4']);
    table.items[4].amount = 20;
    table.filters = { amount: { min: 1 } };
    await table.updateComplete;
    expect(totalsOf(table)).to.eql(['140.5', '70.25', '20', '120.5', '2']);
    table.items = [];
    await table.updateComplete;
    expect(totalsOf(table)).to.eql(['0', '', '', '', '0']);
  });

  it('show no binary noise, and read formatted text', async () => {
    const table = await mountTable('locale="en"', [], everyTotal);
    for (const [amounts, expected] of [
      [
        [0.1, 0.2],
        ['0.3', '0.15', '0.1', '0.2', '2'],
      ],
      [
        [0.1, 0.2, -0.3],
        ['0', '0', '-0.3', '0.2', '3'],
      ],
      [
        ['$1,200.00', '$9.50', 'n/a'],
        ['1,209.5', '604.75', '$9.50', '$1,200.00', '3'],
      ],
    ]) {
      table.items = amounts.map((amount) => ({ amount }));
      await table.updateComplete;
      expect(totalsOf(table)).to.eql(expected);
    }
  });

  it("are written by the column's format, and stay live while the user types", async () => {
    const { host, table } = await mountHosted(
      'locale="en-US"',
      `${columnsWith('placed total=max')}<md-data-column field="amount" total="sum" format="[[money]]">
        <template><input aria-label="Amount" value="{{item.amount}}"></template>
      </md-data-column>`,
      {
        rows: orders(),
        sign: '$',
        money(value) {
          return this.sign + value;
        },
      },
    );
    await table.updateComplete;
    await click(table.querySelector('input'));
    await press('Home');
    await type('1');
    host.sign = '€';
    expect(totalsOf(table)).to.eql(['Mar 5, 2027', '€2100.5']);
  });

  it('stay in view, and are a row of the grid', async () => {
    const table = await mountTable(
      'selectable style="height: 300px"',
      numbered(500),
      columnsWith('name', 'stock total=sum'),
    );
    const cell = part(table, 'totals').cells[1];
    expect(cell.getBoundingClientRect().bottom).to.be.closeTo(table.getBoundingClientRect().bottom, 2);
    expect([part(table, 'table').ariaRowCount, part(table, 'totals').ariaRowIndex]).to.eql(['502', '502']);
    await click(cellsOf(rowsOf(table)[0])[0]);
    await press('Control+End', 'ArrowDown', 'ArrowDown');
    expect(textOf(focused())).to.equal('125250');
    await press('ArrowUp', 'ArrowLeft');
    expect(textOf(focused())).to.equal('Row 499');
    await expectAccessible(table);
  });

  it('say when a server has sent only some of the rows', async () => {
    const table = await mountTable(
      'server page-size="5" total="9"',
      orders(),
      columnsWith('amount total=sum'),
    );
    expect(part(table, 'totals').querySelector('[data-label]').dataset.label).to.equal('Sum, this page');
  });

  it('are reported for a column with no field', async () => {
    const errors = captureErrors();
    await mountTable('', orders(), '<md-data-column label="X" total="sum"></md-data-column>');
    expect(errors.map(String).join()).to.include('"X" has a total but no field');
  });
});

describe('md-data-table header and footer templates', () => {
  it('reach the host, and leave sorting to clicks that are not on a control', async () => {
    const { host, table } = await mountHosted(
      'filter="[[words]]"',
      `<md-data-column field="customer" sortable>
        <template header><b>[[title2]]</b> <input aria-label="Find" value="{{words}}"></template>
        <template footer>[[filteredItems.length]] of [[rows.length]]</template>
      </md-data-column>`,
      { rows: orders(), title2: 'Buyer', words: '' },
    );
    await table.updateComplete;
    await click(table.querySelector('input'));
    await type('ana b');
    host.title2 = 'Client';
    expect([headingsOf(table), totalsOf(table), table.sortBy]).to.eql([['Client'], ['1 of 5'], '']);
    expect(textOf(cellsOf(rowsOf(table)[0])[0])).to.equal('Ana Berg');
    await click(table.querySelector('b'));
    expect(headersOf(table)[0].getAttribute('aria-sort')).to.equal('ascending');
    await expectAccessible(table);
  });
});
