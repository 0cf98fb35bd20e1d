import { expect } from 'chai';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/md-checkbox.js';
import { expectAccessible } from '../../support/accessibility.js';
import { captureErrors, mount, nextTask, until } from '../../support/fixture.js';
import { click, focused, press, type } from '../../support/user.js';
import {
  cellsOf,
  columnOf,
  columns,
  contentOf,
  fruit,
  headersOf,
  mountHosted,
  mountTable,
  nextFrame,
  numbered,
  part,
  rowsOf,
  textOf,
} from '../support/table.js';

const headings = (table) => headersOf(table).map(textOf);
const inCell = (table, row, column, selector) =>
  contentOf(cellsOf(rowsOf(table)[row])[column]).querySelector(selector);

describe('md-data-table', () => {
  it('shows a row for each item and a cell for each column', async () => {
    const table = await mountTable();
    expect(headings(table)).to.eql(['Name', 'Stock']);
    expect(columnOf(table, 0)).to.eql(['Pear', 'apple', 'Quince', 'Fig', 'Cherry']);
    expect(columnOf(table, 1)).to.eql(['30', '4', '', '120', '4']);
    expect(rowsOf(table).map((row) => row.ariaRowIndex)).to.eql(['2', '3', '4', '5', '6']);
    expect(part(table, 'table').ariaRowCount).to.equal('6');
  });

  it('is accessible with every feature on, when empty and when loading', async () => {
    const table = await mountTable('selectable page-size="3" sort-by="name"');
    table.selected = [table.items[1]];
    await expectAccessible(table);
    table.loading = true;
    await expectAccessible(table);
    Object.assign(table, { items: [], loading: false, selectionMode: 'single' });
    await expectAccessible(table);
  });

  it('takes its name from aria-label too', () => {
    const table = mount(`<md-data-table aria-label="Stock">${columns}</md-data-table>`);
    expect(part(table, 'table').getAttribute('aria-label')).to.equal('Stock');
  });

  it('reads paths and odd field names, and keeps data as text', async () => {
    const item = { firstName: '<b>[[x]]</b>', home: { city: 'Oslo' }, 'a]] b': 0, on: new Date(2024, 1, 29) };
    const fields = ['firstName', 'home.city', 'no.such', 'a]] b', 'on'];
    const markup = fields.map((field) => `<md-data-column field="${field}"></md-data-column>`).join('');
    const table = await mountTable('locale="de"', [item], markup);
    expect(headings(table).slice(0, 2)).to.eql(['First name', 'Home city']);
    expect(cellsOf(rowsOf(table)[0]).map(textOf)).to.eql(['<b>[[x]]</b>', 'Oslo', '', '0', '29.02.2024']);
  });

  it('formats values by a method of the host, and follows what that reads', async () => {
    const { host, table } = await mountHosted(
      '',
      '<md-data-column field="stock" format="[[weight]]"></md-data-column>',
      {
        unit: 'kg',
        weight(value) {
          return `${value} ${this.unit}`;
        },
      },
    );
    host.unit = 'lb';
    expect(columnOf(table)).to.eql(['30 lb', '4 lb', '', '120 lb', '4 lb']);
  });

  it('touches only the cell of a changed value', async () => {
    const table = await mountTable();
    const observer = new MutationObserver(() => {});
    observer.observe(table.shadowRoot, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    table.items[1].stock = 5;
    const targets = observer.takeRecords().map(({ target }) => target.parentElement.closest('td'));
    expect(targets).to.eql([cellsOf(rowsOf(table)[1])[1]]);
    expect(columnOf(table, 1)[1]).to.equal('5');
  });

  it('follows push, splice and assignment to an index, and keeps the other rows', async () => {
    const table = await mountTable();
    const fig = rowsOf(table)[3];
    table.items.push({ name: 'Lime' });
    table.items.splice(0, 2);
    table.items[0] = { name: 'Plum' };
    await table.updateComplete;
    expect(columnOf(table)).to.eql(['Plum', 'Fig', 'Cherry', 'Lime']);
    expect(rowsOf(table)[1]).to.equal(fig);
  });

  it('keeps rows for fresh copies of items that have a key', async () => {
    const table = await mountTable('key="id"');
    const rows = rowsOf(table);
    table.items = fruit().map((item) => ({ ...item, stock: 1 }));
    await table.updateComplete;
    expect(rowsOf(table)).to.have.ordered.members(rows);
    expect(columnOf(table, 1)).to.eql(['1', '1', '1', '1', '1']);
  });

  it('accepts null, a Set and a repeated item, and reports what is no list', async () => {
    const errors = captureErrors();
    const table = await mountTable('', null);
    const [pear] = fruit();
    for (const [items, count] of [
      [new Set(fruit()), 5],
      [[pear, pear, null], 3],
      [{ rows: [] }, 0],
    ]) {
      table.items = items;
      await table.updateComplete;
      expect(rowsOf(table)).to.have.length(count);
    }
    expect(errors.map(String)).to.have.length(1);
    expect(errors[0].message).to.include('<md-data-table>: items is "[object Object]"');
  });

  it('shows the empty and loading texts in turn', async () => {
    const table = await mountTable('empty-text="Nichts" loading-text="Lädt"', []);
    const message = () => part(table, 'message').innerText.trim();
    expect(message()).to.equal('Nichts');
    table.loading = true;
    expect(message()).to.equal('Lädt');
    expect(part(table, 'table').ariaBusy).to.equal('true');
    table.items = fruit();
    expect(message()).to.equal('');
    expect(part(table, 'progress').hidden).to.equal(false);
  });

  it('keeps its header in view and fills the height it is given', async () => {
    const table = await mountTable('style="height: 2000px"', numbered(60));
    const scroller = part(table, 'scroller');
    expect(scroller.offsetHeight).to.be.closeTo(2000, 3);
    table.style.cssText = 'max-height: 200px';
    expect(scroller.offsetHeight).to.be.closeTo(200, 3);
    scroller.scrollTop = 500;
    await nextFrame();
    expect(headersOf(table)[0].getBoundingClientRect().top).to.be.closeTo(
      scroller.getBoundingClientRect().top,
      1,
    );
  });

  it('scrolls sideways within a narrow parent', async () => {
    const table = await mountTable('page-size="2"', [
      { name: 'A name that keeps to one line', stock: 123456789 },
    ]);
    table.parentElement.style.width = '240px';
    expect(table.offsetWidth).to.equal(240);
    expect(part(table, 'scroller').scrollWidth).to.be.above(240);
    expect(part(table, 'footer').scrollWidth).to.be.at.most(240);
  });

  it('catches up after being away', async () => {
    const table = await mountTable('sort-by="name"');
    const parent = table.parentElement;
    table.remove();
    await nextTask();
    table.items[0].name = 'Aa';
    parent.append(table);
    await table.updateComplete;
    expect(columnOf(table)).to.eql(['Aa', 'apple', 'Cherry', 'Fig', 'Quince']);
  });

  describe('cell templates', () => {
    it('reach the row, the host and the styles of the host', async () => {
      const { host, table } = await mountHosted(
        'sort-by="name"',
        `<md-data-column label="Do"><template>
          <button on-click="drop(index)">[[verb]] [[item.name]]</button>
        </template></md-data-column>`,
        {
          verb: 'Drop',
          drop(index) {
            this.rows.splice(index, 1);
          },
        },
        '<style>button { color: rgb(1, 2, 3) }</style>',
      );
      expect(getComputedStyle(inCell(table, 0, 0, 'button')).color).to.equal('rgb(1, 2, 3)');
      await click(inCell(table, 0, 0, 'button'));
      host.verb = 'Eat';
      expect(columnOf(table)).to.eql(['Eat Cherry', 'Eat Fig', 'Eat Pear', 'Eat Quince']);
      expect(table.querySelectorAll('button')).to.have.length(4);
    });

    it('work in a plain page, with renamed variables', async () => {
      const column =
        '<md-data-column as="f" index-as="i" label="N"><template>[[i]] [[f.id]]</template></md-data-column>';
      expect(columnOf(await mountTable('', fruit().slice(0, 2), column))).to.eql(['0 1', '1 2']);
    });

    it('hold two-way controls', async () => {
      const { host, table } = await mountHosted(
        '',
        `<md-data-column label="Edit"><template>
          <input value="{{item.name}}"><md-checkbox checked="{{item.ripe}}"></md-checkbox>
        </template></md-data-column>`,
      );
      await click(inCell(table, 1, 0, 'input'));
      await press('End');
      await type(' pie');
      await click(inCell(table, 1, 0, 'md-checkbox'));
      expect(host.rows[1]).to.include({ name: 'apple pie', ripe: true });
    });

    it('write an item that is text back to its place, keeping the caret', async () => {
      const column =
        '<md-data-column label="Tag"><template><input value="{{item}}"></template></md-data-column>';
      const { host, table } = await mountHosted('', column, { rows: ['a', 'ab', 'c'] });
      await click(inCell(table, 0, 0, 'input'));
      await press('End');
      await type('bc');
      expect([...host.rows]).to.eql(['abc', 'ab', 'c']);
    });

    it('keep their row in place while the user types in the sort field', async () => {
      const { table } = await mountHosted(
        'sort-by="name" page-size="2"',
        `${columns}<md-data-column label="Edit"><template><input value="{{item.name}}"></template></md-data-column>`,
      );
      const input = inCell(table, 0, 2, 'input');
      await click(input);
      await press('Home');
      await type('zz');
      expect(focused()).to.equal(input);
      expect(columnOf(table)).to.eql(['zzapple', 'Cherry']);
      await press('Escape');
      await until(() => columnOf(table).join() === 'Cherry,Fig');
      expect(focused()).to.equal(cellsOf(rowsOf(table)[0])[2]);
    });

    it('leave row-click to clicks that are not on a control', async () => {
      const table = await mountTable(
        'selectable',
        fruit(),
        `${columns}<md-data-column label="Do"><template><button>Go</button></template></md-data-column>`,
      );
      const clicks = [];
      table.addEventListener('row-click', ({ detail }) => clicks.push([detail.item.name, detail.index]));
      await click(inCell(table, 0, 2, 'button'));
      await click(rowsOf(table)[0].querySelector('input'));
      await click(cellsOf(rowsOf(table)[3])[0]);
      expect(clicks).to.eql([['Fig', 3]]);
    });
  });

  describe('columns', () => {
    it('can be added, changed, moved, hidden and removed', async () => {
      const table = await mountTable();
      const column = Object.assign(document.createElement('md-data-column'), { field: 'id' });
      const steps = [
        [() => table.append(column), ['Name', 'Stock', 'Id']],
        [() => (column.label = 'No.'), ['Name', 'Stock', 'No.']],
        [() => table.prepend(column), ['No.', 'Name', 'Stock']],
        [() => (column.nextElementSibling.hidden = true), ['No.', 'Stock']],
        [() => column.remove(), ['Stock']],
      ];
      for (const [step, expected] of steps) {
        step();
        await table.updateComplete;
        expect(headings(table)).to.eql(expected);
        expect(cellsOf(rowsOf(table)[0])).to.have.length(expected.length);
      }
    });

    it('can come from dom-repeat and dom-if', async () => {
      const { host, table } = await mountHosted(
        '',
        `<dom-repeat items="[[fields]]" as="field"><template>
          <md-data-column label="[[field]]"><template>[[field]]=[[item[field] ]]</template></md-data-column>
        </template></dom-repeat>
        <dom-if if="[[showId]]"><template><md-data-column field="id"></md-data-column></template></dom-if>`,
        { fields: ['name'], showId: false },
      );
      const firstRow = () => cellsOf(rowsOf(table)[0]).map(textOf);
      expect(firstRow()).to.eql(['name=Pear']);
      host.fields.unshift('stock');
      host.showId = true;
      await host.updateComplete;
      expect(firstRow()).to.eql(['stock=30', 'name=Pear', '1']);
      host.fields = [];
      await host.updateComplete;
      expect(firstRow()).to.eql(['1']);
      expect(table.querySelector('[slot]')).to.equal(null);
    });

    it('keep their cells when only a heading changes', async () => {
      const table = await mountTable();
      const rows = rowsOf(table);
      table.querySelector('md-data-column').label = 'Fruit';
      await table.updateComplete;
      expect(headings(table)[0]).to.equal('Fruit');
      expect(rowsOf(table)).to.have.ordered.members(rows);
    });

    it('format the whole item when they have no field', async () => {
      const table = await mountTable('', fruit().slice(0, 1), '<md-data-column>Both</md-data-column>');
      expect([headings(table), columnOf(table)]).to.eql([['Both'], ['']]);
      table.querySelector('md-data-column').format = ({ id, name }) => `${id} ${name}`;
      expect(columnOf(table)).to.eql(['1 Pear']);
    });

    it('take a width', async () => {
      const table = await mountTable(
        '',
        fruit(),
        `<md-data-column field="id" width="90"></md-data-column>${columns}`,
      );
      expect(headersOf(table)[0].offsetWidth).to.equal(90);
    });

    it('are reported when misnamed, or sortable by nothing', async () => {
      const errors = captureErrors();
      await mountTable(
        '',
        fruit(),
        '<md-column field="id"></md-column><md-data-column label="X" sortable></md-data-column>',
      );
      const messages = errors.map(({ message }) => message);
      expect(messages).to.have.length(2);
      expect(messages[0]).to.include('<md-column> is not a column. Use <md-data-column');
      expect(messages[1]).to.include('"X" has no field');
    });
  });
});
