import { expect } from 'chai';
import 'golymer/elements/md-dialog.js';
import { expectAccessible } from '../../support/accessibility.js';
import { captureErrors, mount, nextTask, until } from '../../support/fixture.js';
import { click, focused, press, type } from '../../support/user.js';
import { byText, columnsWith, named, openPanel, orders } from '../support/table-tools.js';
import { boxOf, columnOf, headersOf, mountHosted, mountTable, part, rangeOf } from '../support/table.js';

const columns = columnsWith(
  'id',
  'customer filterable',
  'state filterable',
  'amount filterable',
  'placed filterable',
);
const idsOf = (table) => columnOf(table).join('');

async function idsFor(table, changes) {
  Object.assign(table, changes);
  await table.updateComplete;
  return idsOf(table);
}

describe('md-data-table filter', () => {
  it('keeps the rows that hold every word, in any column, whatever the case and accents', async () => {
    const table = await mountTable('locale="en-US"', orders(), columns);
    const results = {
      muller: '14',
      ' NÚÑ  paid ': '2',
      'ana open': '',
      'feb 2027': '25',
      '.*': '',
      ' ': '12345',
    };
    for (const [filter, ids] of Object.entries(results))
      expect(await idsFor(table, { filter }), filter).to.equal(ids);
    expect(await idsFor(table, { filter: null })).to.equal('12345');
  });

  it('looks at formatted text and at the text of templates, but not at hidden columns or buttons', async () => {
    const { host, table } = await mountHosted(
      '',
      `${columnsWith('id', 'state hidden', 'amount format="[[money]]"')}
      <md-data-column label="Who"><template>
        <b>[[titles[item.id] ]] [[item.customer]]</b><button>Delete</button>
      </template></md-data-column>`,
      { rows: orders(), titles: { 3: 'Dr' }, money: (value) => `€${value.toFixed(2)}` },
    );
    for (const [filter, ids] of Object.entries({ '€120.50': '1', paid: '', delete: '', zoe: '1', dr: '3' }))
      expect(await idsFor(table, { filter }), filter).to.equal(ids);
    host.titles[5] = 'Dr';
    expect(await idsFor(table)).to.equal('35');
  });

  it('follows edits of rows that it has left out, and returns to the first page', async () => {
    const table = await mountTable('page-size="2" page="2"', orders(), columns);
    expect(await idsFor(table, { filter: 'er' })).to.equal('13');
    expect([table.page, rangeOf(table), part(table, 'table').ariaRowCount]).to.eql([1, '1–2 of 4', '5']);
    table.items[1].customer = 'Ana Weber';
    expect(await idsFor(table)).to.equal('12');
    expect(await idsFor(table, { filter: 'ler', page: 2 })).to.equal('4');
  });

  it('lets the header select only the rows that it keeps, and leaves the others selected', async () => {
    const table = await mountTable('selectable', orders(), columns);
    await idsFor(table, { selected: [table.items[0]], filter: 'ana' });
    const all = boxOf(part(table, 'header'));
    expect(all.indeterminate).to.equal(false);
    await click(all);
    expect([table.selected.map(({ id }) => id), all.checked]).to.eql([[1, 2, 5], true]);
    await click(all);
    expect(table.selected.map(({ id }) => id)).to.eql([1]);
  });

  it('keeps a row that the user is typing in', async () => {
    const { table } = await mountHosted(
      'filter="berg"',
      `${columns}<md-data-column label="Edit"><template><input value="{{item.customer}}"></template></md-data-column>`,
      { rows: orders() },
    );
    await table.updateComplete;
    await click(table.querySelector('input'));
    await press('End', 'Backspace');
    expect(await idsFor(table)).to.equal('5');
    await press('Escape');
    await until(() => idsOf(table) === '');
  });

  it('reports a format that throws, and goes on with the other rows', async () => {
    const errors = captureErrors();
    const table = await mountTable('page-size="1"', orders(), columnsWith('id', 'customer'));
    table.lastElementChild.format = (name) => (name === 'Bo Miller' ? name.no.such : name);
    expect(await idsFor(table, { filter: 'berg' })).to.equal('5');
    expect(errors).to.have.length(1);
  });
});

describe('md-data-table filters', () => {
  const kindsIn = (panel) => [...panel.querySelectorAll('input')].map((input) => input.type).join();

  it('offers text, choices, a range or dates, as suits the values', async () => {
    const table = await mountTable('', orders(), columns);
    const kinds = {
      Customer: 'text',
      State: 'checkbox,checkbox,checkbox',
      Amount: 'number,number',
      Placed: 'date,date',
    };
    for (const [label, expected] of Object.entries(kinds)) {
      const panel = await openPanel(table, `Filter ${label}`);
      expect(kindsIn(panel)).to.equal(expected);
      if (label === 'State' || label === 'Amount') await expectAccessible(table);
      await press('Escape');
      expect([part(table, 'panel'), focused()]).to.eql([null, named(table, `Filter ${label}`)]);
    }
  });

  it('filters as the user types and ticks, and gives the host plain state', async () => {
    const { host, table } = await mountHosted('sortable filters="{{saved}}"', columns, {
      rows: orders(),
      saved: {},
    });
    await table.updateComplete;
    const panel = await openPanel(table, 'Filter State');
    await click(byText(panel, 'label', 'open'));
    await click(byText(panel, 'label', '(Blank)'));
    expect(idsOf(table)).to.equal('134');
    await click(byText(panel, 'button', 'Done'));
    await openPanel(table, 'Filter Amount');
    await type('0');
    expect(idsOf(table)).to.equal('13');
    await press('Enter');
    await openPanel(table, 'Filter Customer');
    await type(' zoe m');
    expect([idsOf(table), table.sortBy]).to.eql(['1', '']);
    expect(JSON.parse(JSON.stringify(host.saved))).to.eql({
      state: ['open', null],
      amount: { min: 0 },
      customer: ' zoe m',
    });
    await click(byText(part(table, 'panel'), 'button', 'Clear'));
    expect(host.saved).to.have.keys('state', 'amount');
  });

  it('is reached by Tab or by Alt and Down, and keeps Tab inside', async () => {
    const table = await mountTable('sortable', orders(), columns);
    headersOf(table)[1].querySelector('button').focus();
    await press('Tab', 'Enter');
    const input = focused();
    await press('Tab', 'Tab', 'Tab');
    expect([input.localName, focused()]).to.eql(['input', input]);
    await press('Escape', 'ArrowRight', 'Alt+ArrowDown', 'Space');
    expect([table.filters, table.sortBy]).to.eql([{ state: ['open'] }, '']);
  });

  it('closes by itself on Escape in a dialog', async () => {
    const dialog = mount(
      `<md-dialog quick><div slot="content"><md-data-table>${columns}</md-data-table></div></md-dialog>`,
    );
    const table = Object.assign(dialog.querySelector('md-data-table'), { items: orders() });
    await Promise.all([dialog.show(), table.updateComplete]);
    await openPanel(table, 'Filter Customer');
    await type('ana');
    await press('Escape');
    expect([idsOf(table), part(table, 'panel'), dialog.open]).to.eql(['25', null, true]);
  });

  it('takes whole local days, and numbers as they are formatted', async () => {
    const table = await mountTable('', orders(), columns);
    expect(await idsFor(table, { filters: { placed: { max: '2027-01-31' } } })).to.equal('1');
    expect(await idsFor(table, { filters: { placed: { min: '2027-02-01', max: '2027-02-28' } } })).to.equal(
      '25',
    );
    const items = ['$9.50', '$1,200.00', '($30.00)', 'n/a'].map((amount, id) => ({ id, amount }));
    expect(await idsFor(table, { items, filters: { amount: { max: 10 } } })).to.equal('02');
  });

  it('matches any member of a list', async () => {
    const items = [['a', 'b'], ['b'], [], ['c']].map((tags, id) => ({ id, tags }));
    const table = await mountTable('filterable', items, columnsWith('id', 'tags'));
    await click(byText(await openPanel(table, 'Filter Tags'), 'label', 'b'));
    expect(idsOf(table)).to.equal('01');
  });

  it('says when nothing matches or a range is reversed, and offers a way out', async () => {
    const table = await mountTable(`filters='{"amount": {"min": 9, "max": 1}}'`, orders(), columns);
    expect((await openPanel(table, 'Filter Amount')).textContent).to.include('The start is after the end.');
    await press('Escape');
    expect(part(table, 'message').innerText).to.include('No matching rows');
    await click(byText(part(table, 'message'), 'button', 'Clear filters'));
    expect([idsOf(table), table.filters]).to.eql(['12345', {}]);
  });

  it('leaves the work to a server, in one request from the first page', async () => {
    const requests = [];
    const { table } = await mountHosted(
      'server page-size="5" page="3" total="50" sort-by="id" on-data-request="load"',
      columnsWith('id', `state filterable filter-choices='["paid", "lost"]'`),
      { rows: orders(), load: ({ detail }) => requests.push({ ...detail }) },
    );
    await table.updateComplete;
    await click(byText(await openPanel(table, 'Filter State'), 'label', 'lost'));
    table.filter = 'ana';
    await nextTask();
    const sort = [{ field: 'id', direction: 'asc' }];
    expect(requests.map(({ page, filter, filters, sort }) => ({ page, filter, filters, sort }))).to.eql([
      { page: 3, filter: '', filters: {}, sort },
      { page: 1, filter: '', filters: { state: ['lost'] }, sort },
      { page: 1, filter: 'ana', filters: { state: ['lost'] }, sort },
    ]);
    expect(idsOf(table)).to.equal('12345');
  });
});
