import { expect } from 'chai';
import { GolymerElement, define, toRaw } from 'golymer';
import { mountTemplate, nextTask } from '../../support/fixture.js';
import { click } from '../../support/user.js';
import { defineFields, find, findAll, mountList, texts } from '../support/structure.js';

describe('dom-repeat', () => {
  it('renders at once, as siblings before itself, and has no box', () => {
    const host = mountList(['a', 'b'], { row: '<li>[[index]] [[item]]</li>' });
    expect([...find(host, 'ul').children].map((child) => child.localName)).to.eql(['li', 'li', 'dom-repeat']);
    expect(texts(host, 'li')).to.eql(['0 a', '1 b']);
    expect(host.$.list.getClientRects()).to.have.length(0);
  });

  const edits = [
    (host) => host.rows.push('d'),
    (host) => host.rows.pop(),
    (host) => host.rows.shift(),
    (host) => host.rows.unshift('z'),
    (host) => host.rows.splice(1, 1, 'x', 'y'),
    (host) => host.rows.reverse(),
    (host) => (host.rows[1] = 'x'),
    (host) => (host.rows.length = 0),
    (host) => (host.rows = ['c', 'c', 'a']),
    (host) => (host.rows = null),
    (host) => (host.rows = undefined),
  ];
  for (const edit of edits) {
    it(`follows ${edit} by updateComplete`, async () => {
      const host = mountList(['a', 'b', 'c'], { row: '<li>[[index]][[item]]</li>' });
      edit(host);
      await host.updateComplete;
      expect(texts(host, 'li')).to.eql((host.rows ?? []).map((item, index) => index + item));
    });
  }

  it('applies many changes once, in one microtask', async () => {
    const stamped = [];
    const host = mountList([], {
      row: '<li>[[note(item)]]</li>',
      members: { note: (item) => void stamped.push(item) },
    });
    host.rows.push('gone');
    host.rows[0] = 'kept';
    expect(stamped).to.eql([]);
    await Promise.resolve();
    expect(stamped).to.eql(['kept']);
  });

  it('updates a row’s own bindings at once', () => {
    const host = mountList([{ n: 1 }], { row: '<li>[[item.n]] [[unit]]</li>', members: { unit: 'g' } });
    host.rows[0].n = 2;
    host.unit = 'kg';
    expect(texts(host, 'li')).to.eql(['2 kg']);
  });

  for (const apply of [
    (list) => list.flush(),
    (list) => list.itemsInserted(1, 1),
    (list) => list.itemsRemoved(0, 0),
  ]) {
    it(`applies changes now with ${apply}, and not twice`, async () => {
      const host = mountList(['a']);
      host.rows.push('b');
      apply(host.$.list);
      expect(texts(host, 'li')).to.eql(['a', 'b']);
      await host.updateComplete;
      toRaw(host.rows).push('c');
      apply(host.$.list);
      expect(texts(host, 'li')).to.eql(['a', 'b', 'c']);
    });
  }

  it('is re-read by the host’s requestUpdate()', async () => {
    const date = new Date(0);
    const host = mountList([date], { row: '<li>[[item.getTime()]]</li>' });
    date.setTime(5);
    toRaw(host.rows).push(new Date(6));
    host.requestUpdate();
    await host.updateComplete;
    expect(texts(host, 'li')).to.eql(['5', '6']);
  });

  it('follows a getter that filters and sorts', async () => {
    const host = mountTemplate('<template is="dom-repeat" items="[[open]]"><li>[[item.n]]</li></template>', {
      rows: [{ n: 2 }, { n: 1 }, { n: 3 }],
      get open() {
        return this.rows.filter((row) => !row.done).sort((a, b) => a.n - b.n);
      },
    });
    const [one, , three] = findAll(host, 'li');
    host.rows[0].done = true;
    host.rows[1].n = 4;
    await host.updateComplete;
    expect(findAll(host, 'li')).to.have.ordered.members([three, one]);
  });

  const iterables = {
    'a Set': new Set('ab'),
    'a frozen array': Object.freeze(['a', 'b']),
    'a string': 'ab',
    'an iterator': ['a', 'b'].values(),
    'a class instance': new (class {
      *[Symbol.iterator]() {
        yield* 'ab';
      }
    })(),
  };
  for (const [name, items] of Object.entries(iterables)) {
    it(`takes ${name}, and keeps its rows when asked again`, () => {
      const host = mountList(items);
      host.$.list.flush();
      expect(texts(host, 'li')).to.eql(['a', 'b']);
    });
  }

  it('follows a Set, and a Map whose rows keep their nodes', async () => {
    const set = mountList(new Set('a'));
    const map = mountList(new Map([['a', 1]]), { row: '<li>[[item.0]][[item.1]]</li>' });
    const first = find(map, 'li');
    set.rows.add('b');
    map.rows.set('b', 2);
    await map.updateComplete;
    expect([texts(set, 'li'), texts(map, 'li')]).to.eql([
      ['a', 'b'],
      ['a1', 'b2'],
    ]);
    expect(find(map, 'li')).to.equal(first);
  });

  it('gives a row to every item, whether equal, repeated or empty', async () => {
    const shared = { toString: () => 'x' };
    const host = mountList([1, 1, shared, shared, null, undefined, NaN, NaN, false]);
    host.rows.reverse();
    await host.updateComplete;
    expect(texts(host, 'li')).to.eql(['false', 'NaN', 'NaN', '', '', 'x', 'x', '1', '1']);
  });

  for (const attribute of ['as', 'item-as']) {
    it(`names its variables with ${attribute} and index-as, hiding the host’s`, () => {
      const host = mountList(['a'], {
        attributes: `${attribute}="userName" index-as="at"`,
        row: '<li>[[userName]] [[at]] [[item]]</li>',
        members: { userName: 'host', item: 'free' },
      });
      expect(texts(host, 'li')).to.eql(['a 0 free']);
    });
  }

  it('calls the host’s handlers with the row’s current item and index', async () => {
    const host = mountList([{ n: 1 }, { n: 2 }, { n: 3 }], {
      row: '<li><button on-click="drop(item, index)">[[item.n]]</button></li>',
      members: {
        drop(item, index) {
          if (this.rows[index] === item) this.rows.splice(index, 1);
        },
      },
    });
    await click(find(host, 'button'));
    await click(find(host, 'button'));
    expect(texts(host, 'li')).to.eql(['3']);
  });

  it('allows a bound id in a row, and keeps row ids out of $', () => {
    const host = mountList(['a'], { row: '<li id="row-[[item]]"><b id="inner"></b></li>' });
    expect([find(host, 'li').id, Object.keys(host.$)]).to.eql(['row-a', ['list']]);
  });
});

describe('dom-repeat with a delegate', () => {
  const mountDelegates = (tag, rows, attributes = '') =>
    mountTemplate(`<dom-repeat items="[[rows]]" delegate="${tag}" ${attributes}></dom-repeat>`, { rows });

  it('makes one element per item, which has the item and index before it connects', async () => {
    const seen = [];
    class UserRow extends GolymerElement {
      item = null;
      index = -1;
      observerItem() {
        seen.push([this.index, this.item.n]);
      }
    }
    define(UserRow);
    const host = mountDelegates('user-row', [{ n: 1 }, { n: 2 }]);
    const [first, second] = findAll(host, 'user-row');
    expect(first.item).to.equal(host.rows[0]);
    host.rows.reverse();
    await host.updateComplete;
    expect(findAll(host, 'user-row')).to.have.ordered.members([second, first]);
    expect([first.index, seen]).to.eql([
      1,
      [
        [0, 1],
        [1, 2],
      ],
    ]);
  });

  for (const name of ['userData', 'Data']) {
    it(`puts the item in the property that item-as names: ${name}`, () => {
      const tag = defineFields({ [name]: null });
      expect(find(mountDelegates(tag, ['a'], `item-as="${name}"`), tag)[name]).to.equal('a');
    });
  }

  it('gives the item to a delegate that is defined later', async () => {
    const host = mountDelegates('late-row', [{ n: 1 }]);
    class LateRow extends GolymerElement {
      static template = '[[item.n]]';
      item = null;
    }
    define(LateRow);
    await nextTask();
    expect(find(host, 'late-row').shadowRoot.textContent).to.equal('1');
  });

  it('remakes its rows when the delegate changes', async () => {
    const [before, after] = [defineFields({ item: 0 }), defineFields({ item: 0 })];
    const host = mountDelegates(before, [1, 2]);
    find(host, 'dom-repeat').delegate = after;
    await host.updateComplete;
    expect([findAll(host, before), findAll(host, after).map((row) => row.item)]).to.eql([[], [1, 2]]);
  });
});
