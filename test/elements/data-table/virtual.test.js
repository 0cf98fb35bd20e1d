import { expect } from 'chai';
import { expectAccessible } from '../../support/accessibility.js';
import { nextTask, until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import {
  boxOf,
  cellsOf,
  columnOf,
  columns,
  headersOf,
  mountTable,
  nextFrame,
  numbered,
  part,
  rowsOf,
  textOf,
} from '../support/table.js';

const tall = 'style="height: 400px"';

/** The names in the rows between the header and the bottom edge, or nothing if they leave a gap. */
function inView(table) {
  const top = headersOf(table)[0].getBoundingClientRect().bottom;
  const { bottom } = part(table, 'scroller').getBoundingClientRect();
  const boxes = rowsOf(table)
    .map((row) => [row.getBoundingClientRect(), textOf(cellsOf(row)[0])])
    .filter(([box]) => box.bottom > top + 1 && box.top < bottom - 1);
  const isFull = boxes.length && boxes[0][0].top <= top + 1 && boxes.at(-1)[0].bottom >= bottom - 2;
  return isFull ? boxes.map(([, name]) => name) : [];
}

describe('md-data-table with many rows', () => {
  it('scrolls through 100,000 rows with few nodes and the right row numbers', async () => {
    const table = await mountTable(`selectable ${tall}`, numbered(100_000));
    const scroller = part(table, 'scroller');
    expect(part(table, 'table').ariaRowCount).to.equal('100001');
    for (const [top, name] of [
      [52 * 50_000, 'Row 50000'],
      [1e9, 'Row 99999'],
      [0, 'Row 0'],
    ]) {
      scroller.scrollTop = top;
      await until(() => inView(table).includes(name));
      expect(rowsOf(table).length).to.be.below(30);
      expect(rowsOf(table).map((row) => `Row ${row.ariaRowIndex - 2}`)).to.eql(columnOf(table));
    }
    await expectAccessible(table);
    await click(boxOf(part(table, 'header')));
    expect(table.selected).to.have.length(100_000);
  });

  it('looks at no item outside the view to draw itself', async () => {
    const touched = new Set();
    const spy = (item) => new Proxy(item, { getPrototypeOf: () => touched.add(item) && Object.prototype });
    await mountTable('selectable', numbered(5000).map(spy));
    expect(touched.size).to.be.within(1, 50);
  });

  it('stays bounded with no height of its own', async () => {
    const table = await mountTable('', numbered(10_000));
    await until(() => inView(table).includes('Row 0'));
    expect(table.offsetHeight).to.be.below(innerHeight);
    expect(rowsOf(table).length).to.be.below(50);
  });

  it('fills the view once shown, after being hidden or away', async () => {
    const table = await mountTable(`hidden ${tall}`, numbered(1000));
    await nextFrame();
    table.hidden = false;
    table.scrollToIndex(500);
    await until(() => inView(table).includes('Row 500'));
    const parent = table.parentElement;
    table.remove();
    await nextTask();
    parent.append(table);
    await until(() => inView(table).length);
  });

  it('handles rows of many heights', async () => {
    const column =
      '<md-data-column label="Name"><template><div style:height="[[30 + item.id % 5 * 25]]px">[[item.name]]</div></template></md-data-column>';
    const table = await mountTable(tall, numbered(2000), column);
    for (const index of [1234, 1999, 3]) {
      table.scrollToIndex(index);
      await until(() => inView(table).includes(`Row ${index}`));
    }
    expect(table.children.length).to.be.below(30);
  });

  it('goes to the top on a sort, and copes with items shrinking and growing', async () => {
    const table = await mountTable(tall, numbered(5000));
    table.scrollToIndex(4000);
    await until(() => inView(table).includes('Row 4000'));
    await click(headersOf(table)[1]);
    await until(() => inView(table)[0] === 'Row 4999');
    table.scrollToIndex(4000);
    await until(() => inView(table).includes('Row 999'));
    table.items = numbered(200);
    await until(() => inView(table).includes('Row 0'));
    table.items = numbered(20);
    await until(() => rowsOf(table).length === 20);
    table.items = numbered(300);
    await until(() => inView(table).length && rowsOf(table).length < 30);
  });

  it('keeps its columns still while scrolling', async () => {
    const table = await mountTable(tall, numbered(20_000));
    const { offsetWidth } = headersOf(table)[0];
    part(table, 'scroller').scrollTop = 1e9;
    await until(() => inView(table).includes('Row 19999'));
    expect(headersOf(table)[0].offsetWidth).to.be.closeTo(offsetWidth, 1);
  });

  it('keeps the focus in a row that scrolls away, and returns to it by key', async () => {
    const table = await mountTable(tall, numbered(10_000));
    const cell = cellsOf(rowsOf(table)[2])[0];
    await click(cell);
    part(table, 'scroller').scrollTop = 52 * 5000;
    await until(() => inView(table).includes('Row 5000'));
    expect(focused()).to.equal(cell);
    for (const [key, name] of [
      ['ArrowDown', 'Row 3'],
      ['PageDown', 'Row 9'],
      ['Control+End', 'Row 9999'],
      ['PageUp', 'Row 9993'],
      ['Control+Home', 'Row 0'],
    ]) {
      await press(key);
      expect(textOf(cellsOf(focused().parentElement)[0])).to.equal(name);
      await until(() => inView(table).includes(name));
    }
  });

  it('lets Tab leave after the controls of the current row', async () => {
    const column =
      '<md-data-column label="Do"><template><input aria-label="[[item.name]]"></template></md-data-column>';
    const table = await mountTable(tall, numbered(1000), columns + column);
    const after = table.parentElement.appendChild(document.createElement('input'));
    await click(cellsOf(rowsOf(table)[1])[0]);
    await press('Tab');
    expect(focused().ariaLabel).to.equal('Row 1');
    await press('Tab');
    expect(focused()).to.equal(after);
  });
});
