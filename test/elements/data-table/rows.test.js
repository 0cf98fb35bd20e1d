import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { afterTest, until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import { columnsWith, drag, positionsInView, widthsOf } from '../support/table-tools.js';
import {
  boxOf,
  cellsOf,
  columns,
  fruit,
  mountHosted,
  mountTable,
  namesOf,
  nextFrame,
  part,
  rowsOf,
} from '../support/table.js';

describe('md-data-table widths', () => {
  const uneven = (count) =>
    Array.from({ length: count }, (_, id) => ({
      id,
      name: id < 10 ? 'Al' : 'Wolfeschlegel Hausen '.repeat(1 + (id % 3)),
      amount: 10 ** Math.min(id >> 2, 8),
      state: id < 10 ? 'new' : 'awaiting payment',
    }));
  const markup = `${columnsWith('id', 'name', 'amount numeric')}
    <md-data-column field="state"><template><span style="padding: 0 8px">[[item.state]]</span></template></md-data-column>`;

  async function expectStill(table, ...changes) {
    const widths = widthsOf(table);
    for (const change of changes) {
      Object.assign(table, change);
      await table.updateComplete;
      await nextFrame();
      expect(widthsOf(table), JSON.stringify(change).slice(0, 60)).to.eql(widths);
    }
  }

  for (const width of [780, 320]) {
    it(`hold across pages, sorts and filters, ${width} pixels wide`, async () => {
      const table = await mountTable(`sortable page-size="5" style="width: ${width}px"`, uneven(60), markup);
      const sort = ['amount', 'name'].map((field) => ({ field, direction: 'desc' }));
      await expectStill(
        table,
        { page: 4 },
        { page: 1, sort },
        { filter: 'al' },
        { filter: 'nothing' },
        { filter: '' },
      );
      expect(cellsOf(rowsOf(table)[0]).filter((cell) => cell.scrollWidth > cell.clientWidth)).to.eql([]);
    });
  }

  it("hold across a server's pages, and while scrolling", async () => {
    const items = uneven(3000);
    const served = await mountTable('server page-size="5" total="60"', items.slice(0, 5), markup);
    await expectStill(served, { page: 9, items: items.slice(40, 45) });
    const long = await mountTable('style="height: 300px"', items, markup);
    const widths = widthsOf(long);
    part(long, 'scroller').scrollTop = 50_000;
    await until(() => positionsInView(long)[0] > 100);
    expect(widthsOf(long)).to.eql(widths);
  });

  it('grow for an edit, and for a number that would not fit', async () => {
    const table = await mountTable(
      'server style="width: 150px"',
      uneven(2),
      columnsWith('name', 'amount numeric'),
    );
    table.items[0].name = 'A name on one line';
    await until(() => widthsOf(table)[0] > 130);
    table.items = [{ amount: 1e20 }];
    await until(() => widthsOf(table)[1] > 160);
  });
});

describe('md-data-table rows', () => {
  it('show a phone number in its own order in right-to-left text', async () => {
    const column = '<md-data-column label="Again"><template>[[item.phone]]</template></md-data-column>';
    const table = await mountTable(
      'dir="rtl"',
      [{ phone: '+1 202 555 0101' }],
      columnsWith('phone') + column,
    );
    for (const root of [rowsOf(table)[0], table]) {
      const range = new Range();
      const leftOf = (at) => {
        range.setStart(root.querySelector('bdi').firstChild, at);
        range.setEnd(range.startContainer, at + 1);
        return range.getBoundingClientRect().left;
      };
      expect(leftOf(0)).to.be.below(leftOf(14));
    }
  });

  it('follow a change of lang', async () => {
    const table = await mountTable('lang="en-US"', [{ day: new Date(2027, 2, 5) }], columnsWith('day'));
    table.lang = 'de';
    await until(() => rowsOf(table)[0].textContent === '05.03.2027');
  });

  it('keep square corners on a cell that has the focus', async () => {
    const table = await mountTable('selectable');
    await click(cellsOf(rowsOf(table)[0])[0]);
    await press('ArrowDown', 'Space');
    expect(getComputedStyle(focused()).borderTopLeftRadius).to.equal('0px');
  });

  it('name their checkbox after the item', async () => {
    const table = await mountTable('selectable', [...fruit().slice(0, 1), {}], columnsWith('id', 'name'));
    const labels = () => rowsOf(table).map((row) => boxOf(row).ariaLabel);
    expect(labels()).to.eql(['Select Pear', 'Select row 2']);
    table.items[0].name = 'Plum {row}';
    expect(labels()[0]).to.equal('Select Plum {row}');
  });

  it('take a drag over their text for no click', async () => {
    const table = await mountTable('', [{ name: 'A name long enough to select a part of' }]);
    let clicks = 0;
    table.addEventListener('row-click', () => clicks++);
    await drag(rowsOf(table)[0].querySelector('bdi'), 60);
    expect(clicks).to.equal(0);
    await click(cellsOf(rowsOf(table)[0])[1]);
    expect(clicks).to.equal(1);
  });

  it('follow the density, and grow with the text', async () => {
    const table = await mountTable('selectable page-size="2" style="--md-density: -3; width: 360px"');
    expect([rowsOf(table)[0].offsetHeight, part(table, 'header').offsetHeight]).to.eql([40, 44]);
    document.documentElement.style.fontSize = '200%';
    afterTest(() => (document.documentElement.style.fontSize = ''));
    const boxes = [...table.shadowRoot.querySelectorAll('th, [part=cell], select, [part=footer]')];
    const isCut = (box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;
    expect(boxes.filter(isCut).map((box) => box.outerHTML)).to.eql([]);
  });

  it('cannot be selected in any way when is-selectable refuses them', async () => {
    const { host, table } = await mountHosted('selectable is-selectable="[[inStock]]"', columns, {
      inStock: ({ stock }) => stock > 4,
    });
    expect(rowsOf(table).map((row) => boxOf(row).disabled)).to.eql([false, true, true, false, true]);
    await click(rowsOf(table)[1].cells[0]);
    await click(cellsOf(rowsOf(table)[1])[0]);
    await press('Space', 'ArrowLeft');
    expect([table.selected.length, focused()]).to.eql([0, rowsOf(table)[1].cells[0]]);
    await click(boxOf(rowsOf(table)[0]));
    await sendKeys({ down: 'Shift' });
    await click(boxOf(rowsOf(table)[3]));
    await sendKeys({ up: 'Shift' });
    const all = boxOf(part(table, 'header'));
    expect([namesOf(table.selected), all.checked]).to.eql([['Pear', 'Fig'], true]);
    host.rows[4].stock = 9;
    await until(() => all.indeterminate);
    await press('Control+a');
    expect(namesOf(table.selected)).to.eql(['Pear', 'Fig', 'Cherry']);
  });

  it('stay on their page when the host refuses another', async () => {
    const { table } = await mountHosted('page-size="2" page="{{page}}"', columns, {
      page: 1,
      observerPage() {
        this.page = 1;
      },
    });
    await table.updateComplete;
    await click(table.shadowRoot.querySelectorAll('md-icon-button')[2]);
    expect([table.page, table.shadowRoot.querySelector('md-paginator').page]).to.eql([1, 1]);
  });
});
