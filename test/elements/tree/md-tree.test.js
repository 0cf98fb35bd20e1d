import { expect } from 'chai';
import 'golymer/elements/md-tree.js';
import { expectAccessible } from '../../support/accessibility.js';
import { captureErrors, mount, mountTemplate, nextTask, until } from '../../support/fixture.js';
import { click, focused, press, type } from '../../support/user.js';
import { findAll } from '../support/pickers.js';
import { manualSource } from '../support/sources.js';

const sample = () => [
  {
    id: 0,
    label: 'Europe',
    children: [
      { id: 1, label: 'Österreich', children: [{ id: 2, label: 'Wien' }] },
      { id: 3, label: 'Spain', disabled: true },
    ],
  },
  { id: 4, label: 'South America', children: [{ id: 5, label: '<b>Peru</b>' }] },
  { id: 6, label: 'South Pole', children: [] },
];

async function mountTree(attributes = '', members = {}, content = '') {
  const host = mountTemplate(
    `<md-tree id="tree" label="Places" items="[[items]]" selected="{{selected}}" expanded="{{expanded}}"
      ${attributes}>${content}</md-tree><button>After</button>`,
    { items: sample(), selected: null, expanded: [], ...members },
  );
  await host.updateComplete;
  return { host, tree: host.$.tree };
}

const rows = (tree) => findAll(tree, '[role=treeitem]');
const textOf = (row) => row.textContent.replace(/\s+/g, ' ').trim();
const labels = (tree) => rows(tree).map(textOf);
const row = (tree, label) => rows(tree).find((each) => textOf(each) === label);

/** The text of the focused row after each key. */
async function walk(...keys) {
  const visited = [];
  for (const key of keys) {
    await press(key);
    visited.push(textOf(focused()));
  }
  return visited;
}

describe('md-tree', () => {
  it('shows the open items with their level, position and state', async () => {
    const { host, tree } = await mountTree();
    host.expanded.push(host.items[0], host.items[1]);
    await host.updateComplete;
    const describe = (each) =>
      `${textOf(each)} ${each.ariaLevel} ${each.ariaPosInSet}/${each.ariaSetSize} ${each.ariaExpanded}`;
    expect(rows(tree).map(describe)).to.eql([
      'Europe 1 1/3 true',
      'Österreich 2 1/2 false',
      'Spain 2 2/2 null',
      'South America 1 2/3 true',
      '<b>Peru</b> 2 1/1 null',
      'South Pole 1 3/3 null',
    ]);
    await expectAccessible(tree);
  });

  it('selects and opens by a click on a row, and only opens by its arrow', async () => {
    const { host, tree } = await mountTree();
    const events = [];
    tree.addEventListener('change', () => events.push(tree.selected.label));
    await click(row(tree, 'Europe').querySelector('[part=toggle]'));
    expect([host.selected, host.expanded]).to.eql([null, [host.items[0]]]);
    await click(row(tree, 'Österreich'));
    await click(row(tree, 'Spain'));
    expect([events, row(tree, 'Österreich').ariaSelected]).to.eql([['Österreich'], 'true']);
    expect(host.selected === host.items[0].children[0]).to.be.true;
    expect(labels(tree)).to.include('Wien');
  });

  for (const [dir, forward, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`moves, opens and closes by the arrows, ${dir}`, async () => {
      const { host, tree } = await mountTree(`dir="${dir}"`);
      tree.focus();
      expect(
        await walk(forward, forward, forward, forward, forward, 'ArrowDown', back, back, 'ArrowDown'),
      ).to.eql([
        ...['Europe', 'Österreich', 'Österreich', 'Wien', 'Wien'],
        ...['Spain', 'Europe', 'Europe', 'South America'],
      ]);
      expect([host.selected, host.expanded.map(({ id }) => id)]).to.eql([null, [1]]);
    });
  }

  it('has Home, End, the asterisk, Space, and one Tab stop', async () => {
    const { host, tree } = await mountTree();
    tree.focus();
    expect(await walk('End', 'ArrowDown', '*', 'ArrowUp', 'Space', 'Tab', 'Shift+Tab', 'Home')).to.eql([
      ...['South Pole', 'South Pole', 'South Pole', '<b>Peru</b>', '<b>Peru</b>'],
      ...['After', '<b>Peru</b>', 'Europe'],
    ]);
    expect(host.selected.id).to.equal(5);
  });

  it('finds a row by its first letters, ignoring case and accents', async () => {
    const { host, tree } = await mountTree('item-value="id"', { expanded: [0] });
    tree.focus();
    // Events made together have no pause between them, however slow the machine is.
    const typeAtOnce = (text) => {
      const events = ['Home', ...text].map((key) => new KeyboardEvent('keydown', { key, bubbles: true }));
      for (const event of events) focused().dispatchEvent(event);
      return textOf(focused());
    };
    expect(['os', 'ss', 'south p', 'q'].map(typeAtOnce)).to.eql([
      'Österreich',
      'South America',
      'South Pole',
      'Europe',
    ]);
    await press('Home');
    await type('o');
    expect([textOf(focused()), host.selected]).to.eql(['Österreich', null]);
  });

  it('holds values with item-value, and keeps its state and focus for fresh items', async () => {
    const { host, tree } = await mountTree('item-value="id"');
    await click(row(tree, 'Europe'));
    expect([host.selected, host.expanded]).to.eql([0, [0]]);
    const before = focused();
    host.items = sample().reverse();
    await host.updateComplete;
    expect([focused() === before, before.ariaSelected, labels(tree).at(-1)]).to.eql([true, 'true', 'Spain']);
  });

  it('selects several with multiple', async () => {
    const { host, tree } = await mountTree('multiple item-value="id"', { selected: [], expanded: [0] });
    await click(row(tree, 'South Pole'));
    await press('Home', 'Space', 'Space', 'Shift+ArrowDown', 'Shift+ArrowDown');
    expect(host.selected).to.eql([6, 0, 1]);
    await press('Control+a');
    expect(host.selected).to.eql([6, 0, 1, 4]);
    await expectAccessible(tree);
  });

  it('follows changes inside its items, and keeps the focus when its row goes', async () => {
    const { host, tree } = await mountTree('item-value="id"', { expanded: [0, 1] });
    row(tree, 'Wien').focus();
    host.items[2].children.push({ id: 9, label: 'Base' });
    host.items[0].label = 'EU';
    host.expanded = [6];
    await until(() => textOf(focused()) === 'EU');
    expect(labels(tree)).to.eql(['EU', 'South America', 'South Pole', 'Base']);
    host.items.shift();
    await until(() => textOf(focused()) === 'South America');
  });

  it('ends at an item that holds itself, and reports what is no list or has no label', async () => {
    const errors = captureErrors();
    const loop = { label: 'Loop', children: [] };
    loop.children.push(loop, 'text', null);
    const { host, tree } = await mountTree('', { items: [loop], expanded: [loop] });
    expect(labels(tree)).to.eql(['Loop', 'Loop', 'text']);
    for (const items of ['Europe', [{ city: 'Wien' }]]) {
      host.items = items;
      await host.updateComplete;
    }
    expect(errors.map(({ message }) => message.split('. ')[0])).to.eql([
      '<md-tree>: items "Europe" is not a list',
      '<md-tree>: an item has no "label"',
    ]);
  });

  describe('with an item template', () => {
    it("draws each row with the page's names, and leaves its controls their clicks and keys", async () => {
      const template =
        '<template><i>[[prefix]][[place.label]]</i><input aria-label="Note" value="{{place.note}}"></template>';
      const { host, tree } = await mountTree('as="place"', { prefix: '> ' }, template);
      const drawn = () =>
        rows(tree).map((each) => each.querySelector('slot').assignedElements()[0].textContent);
      await click(tree.querySelector('input'));
      await type('s x');
      expect([host.items[0].note, host.selected]).to.eql(['s x', null]);
      await click(tree.querySelector('i'));
      host.prefix = '';
      expect(drawn()).to.eql(['Europe', 'Österreich', 'Spain', 'South America', 'South Pole']);
    });

    it('takes a template that arrives late in a plain page', async () => {
      const tree = mount(`<md-tree label="Plain" items='[{"label": "One"}]'></md-tree>`);
      tree.insertAdjacentHTML('beforeend', '<template><i>[[item.label]]!</i></template>');
      await until(() => tree.querySelector('i')?.textContent === 'One!');
    });
  });

  describe('with lazy children', () => {
    it('loads them once, when the item opens, from source or from the item', async () => {
      const { calls, source } = manualSource();
      const items = [
        { label: 'A', children: true },
        { label: 'B', children: async () => ['b1'] },
      ];
      const { tree } = await mountTree('source="[[load]]"', { items, load: source });
      tree.focus();
      expect(calls).to.eql([]);
      await press('ArrowRight', 'ArrowRight');
      expect([labels(tree), row(tree, 'A').ariaBusy, calls[0].query.label]).to.eql([
        ['A', 'Loading…', 'B'],
        'true',
        'A',
      ]);
      await expectAccessible(tree);
      calls[0].resolve(['a1']);
      await until(() => textOf(focused()) === 'a1');
      await press('ArrowLeft', 'ArrowLeft', '*');
      expect([labels(tree), calls.length, items[0].children]).to.eql([['A', 'a1', 'B', 'b1'], 1, true]);
      tree.reload(items[0]);
      tree.remove();
      expect(calls[1].signal.aborted).to.be.true;
    });

    it('shows a failure, and tries again by click, by Enter and on reopening', async () => {
      const { calls, source } = manualSource();
      const { tree } = await mountTree('source="[[load]]"', {
        items: [{ label: 'A', children: true }],
        load: source,
      });
      const errors = [];
      tree.addEventListener('source-error', ({ detail }) => errors.push(detail.item.label));
      await click(row(tree, 'A'));
      for (const retry of [
        () => click(rows(tree)[1]),
        () => press('Enter'),
        () => press('Home', 'Enter', 'Enter'),
      ]) {
        calls.at(-1).reject(new Error('Offline'));
        await until(() => labels(tree)[1] === 'Failed to load A Retry');
        await retry();
      }
      calls[3].resolve([]);
      await nextTask();
      expect([labels(tree), row(tree, 'A').ariaExpanded, errors]).to.eql([['A'], null, ['A', 'A', 'A']]);
    });
  });

  describe('with 10,000 items', () => {
    const many = () => Array.from({ length: 10_000 }, (_, id) => ({ id, label: `No. ${id}` }));
    const rowAt = (tree, y) =>
      rows(tree).find(
        (each) => each.getBoundingClientRect().top <= y && each.getBoundingClientRect().bottom > y,
      );

    it('builds the rows in view as it scrolls, and keeps the focused one', async () => {
      const { tree } = await mountTree('style="height: 300px"', { items: many() });
      tree.focus();
      tree.scrollTop = 5000 * 48;
      const top = tree.getBoundingClientRect().top + 10;
      expect(textOf(await until(() => rowAt(tree, top)))).to.equal('No. 5000');
      expect([rows(tree).length < 100, textOf(focused()), tree.scrollHeight]).to.eql([
        true,
        'No. 0',
        480_000,
      ]);
      expect(await walk('End', 'ArrowUp')).to.eql(['No. 9999', 'No. 9998']);
      expect(textOf(rowAt(tree, top + 280))).to.equal('No. 9999');
    });

    it('fills the view when the page scrolls and its rows differ in height', async () => {
      const template = '<template><p style="margin: 0" style:height="[[item.id % 3 * 40]]px"></p></template>';
      const { tree } = await mountTree('', { items: many() }, template);
      for (const top of [200_000, 199_000, 1e7]) {
        scrollTo(0, top);
        await until(() => rowAt(tree, 5) && rowAt(tree, innerHeight - 60));
      }
      expect(rows(tree).length).to.be.below(100);
      scrollTo(0, 0);
    });
  });
});
