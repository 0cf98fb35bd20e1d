import { expect } from 'chai';
import { captureErrors, until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import { columnsWith, positionsInView } from '../support/table-tools.js';
import {
  cellsOf,
  columnOf,
  mountHosted,
  mountTable,
  nextFrame,
  numbered,
  part,
  rowsOf,
  textOf,
} from '../support/table.js';

const tall = 'style="height: 400px"';

describe('md-data-table with a million rows', () => {
  const items = Array.from({ length: 1_000_000 }, (_, id) => ({ id }));
  const mountMillion = () => mountTable(tall, items, columnsWith('id'));
  const reaches = (table, position) => until(() => positionsInView(table).includes(position));

  it('reaches them all by the scroll bar, by script and by key', async () => {
    const table = await mountMillion();
    const scroller = part(table, 'scroller');
    scroller.scrollTop = scroller.scrollHeight;
    await reaches(table, 999_999);
    scroller.scrollTop = scroller.scrollHeight / 2;
    await until(() => Math.abs(positionsInView(table)[0] - 500_000) < 1000);
    for (const index of [700_000, 700_150, 1200, 999_999, 0]) {
      table.scrollToIndex(index);
      await reaches(table, index);
      expect(columnOf(table)).to.eql(rowsOf(table).map((row) => `${row.ariaRowIndex - 2}`));
    }
    await click(cellsOf(rowsOf(table)[1])[0]);
    scroller.scrollTop = scroller.scrollHeight / 3;
    await until(() => positionsInView(table)[0] > 300_000);
    for (const [key, position] of [
      ['ArrowDown', 2],
      ['Control+End', 999_999],
      ['ArrowUp', 999_998],
    ]) {
      await press(key);
      expect(textOf(focused())).to.equal(`${position}`);
      await reaches(table, position);
    }
  });

  for (const [start, step] of [
    [1300, -90],
    [998_700, 90],
  ]) {
    it(`passes over no row in short scrolls from row ${start} to the end`, async () => {
      const table = await mountMillion();
      const scroller = part(table, 'scroller');
      table.scrollToIndex(start);
      await reaches(table, start);
      await nextFrame();
      const last = step < 0 ? 0 : 999_999;
      for (let first = positionsInView(table)[0]; !positionsInView(table).includes(last); first += step) {
        scroller.scrollTop += step * 52;
        await reaches(table, Math.max(0, Math.min(first + step + 3, 999_999)) * Number(first + step > 0));
      }
      expect(positionsInView(table)).to.include(last);
    });
  }
});

describe('md-data-table with a list too long to sort at once', () => {
  /** Takes so long over the list that no machine can do it in one task. */
  function slowly(compare) {
    let calls = 0;
    return (a, b) => {
      for (const end = ++calls % 2000 ? 0 : performance.now() + 5; performance.now() < end;);
      return compare(a, b);
    };
  }

  async function mountSlow(attributes = '') {
    const column = '<md-data-column label="At"><template>[[index]]</template></md-data-column>';
    const table = await mountTable(
      `${tall} ${attributes}`,
      numbered(12_000),
      columnsWith('name', 'stock') + column,
    );
    table.querySelector('[field=stock]').compare = slowly((a, b) => a - b);
    table.sortBy = 'stock';
    await Promise.resolve();
    return table;
  }

  it('keeps its rows and says that it is busy, until updateComplete', async () => {
    const table = await mountSlow();
    expect([columnOf(table)[0], part(table, 'table').ariaBusy]).to.eql(['Row 0', 'true']);
    expect(table.toCsv().split('\r\n')[1]).to.equal('Row 11999,1,11999');
    await table.updateComplete;
    expect([columnOf(table)[0], part(table, 'table').ariaBusy]).to.eql(['Row 11999', null]);
    table.items[7000].stock = -1;
    await table.updateComplete;
    expect(columnOf(table)[0]).to.equal('Row 7000');
  });

  it('never shows a removed item or a wrong index meanwhile', async () => {
    const table = await mountSlow();
    table.items.splice(0, 2);
    await Promise.resolve();
    expect([columnOf(table)[0], columnOf(table, 2)[0]]).to.eql(['Row 2', '0']);
    await table.updateComplete;
    expect([columnOf(table)[0], columnOf(table, 2)[0]]).to.eql(['Row 11999', '11997']);
  });

  it('scrolls to an index of the order that is to come', async () => {
    const table = await mountSlow();
    table.scrollToIndex(5000);
    await until(() => positionsInView(table).includes(5000) && columnOf(table).includes('Row 6999'));
  });

  it('stops when removed, and finishes when put back', async () => {
    const table = await mountSlow();
    const parent = table.parentElement;
    table.remove();
    await table.updateComplete;
    parent.append(table);
    await table.updateComplete;
    expect(columnOf(table)[0]).to.equal('Row 11999');
  });

  it('sorts and filters a short list in one microtask', async () => {
    const table = await mountTable('page-size="1"', numbered(1000));
    Object.assign(table, { sortBy: 'stock', filter: '77' });
    await Promise.resolve();
    expect(columnOf(table)).to.eql(['Row 977']);
  });
});

describe('a filter over the cell template of a long list', () => {
  const column = `<md-data-column label="Name"><template>
    <b>[[nameOf(item)]]</b> <i hidden="[[index % 1000 !== 7]]">rare</i>
  </template></md-data-column>`;
  const keptIds = (table) => table.toCsv().match(/\d+/g);

  it('reads each row for itself, and follows edits far down the list', async () => {
    const members = { rows: numbered(3000), nameOf: (row) => row.name };
    const { host, table } = await mountHosted(`${tall} filter="rare"`, column, members);
    const shownIds = async () => (
      await table.updateComplete,
      columnOf(table).map((text) => /\d+/.exec(text)[0])
    );
    expect([await shownIds(), keptIds(table)]).to.eql(Array(2).fill(['7', '1007', '2007']));
    host.rows[2500].name = 'Rare 2500';
    expect(await shownIds()).to.eql(['7', '1007', '2007', '2500']);
  });

  it('does not give a row whose binding fails the text of the row before', async () => {
    const errors = captureErrors();
    const rows = numbered(3000);
    rows[2000].name = 'Odd 2000';
    rows[2001].name = null;
    const { table } = await mountHosted(`${tall} filter="odd"`, column, {
      rows,
      nameOf: (row) => row.name.trim(),
    });
    await table.updateComplete;
    expect([rowsOf(table).length, keptIds(table)]).to.eql([1, ['2000']]);
    await until(() => errors.length);
    expect(errors[0].message).to.include('nameOf(item)');
  });
});
