import { expect } from 'chai';
import { reactive, toRaw, watch } from 'golymer';
import { mountTemplate } from '../../support/fixture.js';
import { shown } from '../support/helpers.js';

/** Checks each reader against each edit: it must be told once, and only what plain JavaScript would give. */
function agreesWithPlain(create, readers, edits) {
  for (const edit of edits) {
    it(`follows ${edit}`, () => {
      for (const read of readers) {
        const plain = create();
        const observed = reactive(create());
        const before = JSON.stringify(read(plain));
        const seen = [];
        watch(
          () => JSON.stringify(read(observed)),
          (value) => seen.push(value),
        );
        expect(edit(observed), 'the result').to.eql(edit(plain));
        const after = JSON.stringify(read(plain));
        expect(seen, String(read)).to.eql(before === after ? [] : [after]);
      }
    });
  }
}

function visited(collection) {
  const entries = [];
  collection.forEach((value, key) => entries.push([key, value]));
  return entries;
}

describe('reactive arrays', () => {
  agreesWithPlain(
    () => [3, 1, 2],
    [
      (a) => a,
      (a) => a.length,
      (a) => a[0],
      (a) => a[2],
      (a) => a[3],
      (a) => a.at(-1),
      (a) => [...a],
      (a) => a.join(),
      (a) => a.map((n) => n * 2),
      (a) => a.includes(2),
      (a) => a.indexOf(1),
      (a) => a.toSorted(),
      (a) => [0].concat(a),
      (a) => Object.keys(a),
      (a) => 2 in a,
      visited,
    ],
    [
      (a) => a.push(4, 5),
      (a) => a.pop(),
      (a) => a.shift(),
      (a) => a.unshift(0),
      (a) => a.splice(1, 1),
      (a) => a.splice(1, 0, 8, 9),
      (a) => a.sort(),
      (a) => a.reverse(),
      (a) => a.fill(7, 1),
      (a) => a.copyWithin(0, 2),
      (a) => (a[0] = 9),
      (a) => (a[3] = 9),
      (a) => (a[5] = 9),
      (a) => (a.length = 1),
      (a) => (a.length = 0),
      (a) => delete a[2],
    ],
  );

  it('is still an array, and chains on its proxy', () => {
    const list = reactive([2, 1]);
    expect(Array.isArray(list)).to.equal(true);
    expect(list.sort()).to.equal(list);
    expect(list.reverse()).to.equal(list);
  });

  it('finds an item by its raw object or its proxy, whichever was stored', () => {
    const raw = {};
    const proxy = reactive(raw);
    for (const stored of [raw, proxy]) {
      const list = reactive([0, stored]);
      for (const item of [raw, proxy]) {
        expect([list.indexOf(item), list.lastIndexOf(item), list.includes(item)]).to.eql([1, 1, true]);
      }
      expect(list.indexOf({})).to.equal(-1);
    }
  });

  const ways = [
    (a) => a.at(0),
    (a) => a.find(() => true),
    (a) => a.findLast(() => true),
    (a) => a.filter(() => true)[0],
    (a) => a.map((item) => item)[0],
    (a) => a.slice()[0],
    (a) => a.concat()[0],
    (a) => a.flat()[0],
    (a) => a.reduce((first) => first),
    (a) => a.toReversed()[0],
    (a) => [...a][0],
    (a) => [...a.entries()][0][1],
    (a) => a.pop(),
    (a) => a.shift(),
    (a) => a.splice(0, 1)[0],
  ];
  for (const take of ways) {
    it(`hands out the item’s proxy from ${take}`, () => {
      const raw = {};
      expect(take(reactive([raw]))).to.equal(reactive(raw));
    });
  }

  it('gives a comparator the same objects as any other read', () => {
    const list = reactive([{ n: 1 }, { n: 2 }]);
    const pinned = list[1];
    list.sort((a, b) => (b === pinned) - (a === pinned));
    expect(list[0]).to.equal(pinned);
  });

  it('follows the items that a getter reads through a callback', () => {
    const host = mountTemplate('[[left]]', {
      todos: [{ done: false }],
      get left() {
        return this.todos.filter((todo) => !todo.done).length;
      },
    });
    host.todos.push({ done: false });
    expect(shown(host)).to.equal('2');
    host.todos[1].done = true;
    expect(shown(host)).to.equal('1');
  });

  it('lets getters sort in place, again after each change', () => {
    const host = mountTemplate('[[sorted.0]] [[sorted.2]]', {
      numbers: [3, 1, 2],
      get sorted() {
        return this.numbers.sort();
      },
    });
    expect(shown(host)).to.equal('1 3');
    host.numbers.push(0);
    expect(shown(host)).to.equal('0 2');
  });

  it('tells nobody of a call that changes nothing', () => {
    const data = reactive({ list: [1, 1], empty: [], set: new Set() });
    let calls = 0;
    watch(
      () => data,
      () => calls++,
      { deep: true },
    );
    data.list.sort().reverse().fill(1).copyWithin(0, 1).splice(0, 0);
    for (const method of ['push', 'pop', 'shift', 'unshift']) data.empty[method]();
    data.set.clear();
    expect(calls).to.equal(0);
    data.list.fill(2);
    expect(calls).to.equal(1);
  });

  it('stores raw objects, so the raw array can be cloned', () => {
    const list = reactive([]);
    const item = reactive({ n: 1 });
    list.push(item);
    list[1] = item;
    list.splice(0, 0, item);
    expect(structuredClone(toRaw(list))).to.have.length(3);
  });

  it('lets two watchers push to one array without waking each other', () => {
    const store = reactive({ n: 0, log: [] });
    for (const name of 'ab')
      watch(
        () => store.n,
        () => store.log.push(name),
      );
    store.n++;
    expect([...store.log].sort()).to.eql(['a', 'b']);
  });

  it('keeps updating after a comparator throws', () => {
    const host = mountTemplate('[[list.length]]', { list: [2, 1] });
    expect(() => host.list.sort(() => JSON.parse('{'))).to.throw(SyntaxError);
    host.list.push(3);
    expect(shown(host)).to.equal('3');
  });
});

describe('reactive Map', () => {
  agreesWithPlain(
    () => new Map(Object.entries({ a: 1, b: 2 })),
    [
      (m) => m.size,
      (m) => m.get('a'),
      (m) => m.get('c'),
      (m) => m.has('a'),
      (m) => m.has('c'),
      (m) => [...m],
      (m) => [...m.keys()],
      (m) => [...m.values()],
      (m) => [...m.entries()],
      visited,
    ],
    [
      (m) => m.set('a', 9).size,
      (m) => m.set('a', 1).size,
      (m) => m.set('c', 3).size,
      (m) => m.set('c', undefined).size,
      (m) => m.delete('a'),
      (m) => m.delete('z'),
      (m) => m.clear(),
    ],
  );

  it('observes its values, and chains on its proxy', () => {
    const host = mountTemplate(`[[users.get('a').name]] [[users.size]]`, { users: new Map() });
    host.users.set('b', {}).set('a', { name: 'Ada' });
    expect(shown(host)).to.equal('Ada 2');
    for (const user of host.users.values()) user.name = 'Bo';
    expect(shown(host)).to.equal('Bo 2');
    expect(host.users).to.be.instanceOf(Map);
  });

  it('takes a raw object and its proxy as one key, whichever was stored', () => {
    const raw = {};
    for (const stored of [raw, reactive(raw)]) {
      for (const key of [raw, reactive(raw)]) {
        const map = reactive(new Map([[stored, 1]]));
        expect([map.has(key), map.get(key), map.set(key, 2).size, map.delete(key)]).to.eql([
          true,
          1,
          1,
          true,
        ]);
      }
    }
  });
});

describe('reactive Set', () => {
  agreesWithPlain(
    () => new Set([1, 2]),
    [(s) => s.size, (s) => s.has(1), (s) => s.has(3), (s) => [...s], (s) => [...s.entries()], visited],
    [(s) => s.add(3).size, (s) => s.add(1).size, (s) => s.delete(1), (s) => s.delete(9), (s) => s.clear()],
  );

  it('takes a raw object and its proxy as one member, whichever was stored', () => {
    const raw = {};
    for (const stored of [raw, reactive(raw)]) {
      for (const member of [raw, reactive(raw)]) {
        const set = reactive(new Set([stored]));
        expect([set.has(member), set.add(member).size, set.delete(member)]).to.eql([true, 1, true]);
      }
    }
  });

  (Set.prototype.union ? it : it.skip)('follows the set operations', () => {
    const set = reactive(new Set([1]));
    const seen = [];
    watch(
      () => set.union(new Set([2])).size,
      (size) => seen.push(size),
    );
    set.add(3);
    expect(seen).to.eql([3]);
    expect(set.isSubsetOf(reactive(new Set([1, 3])))).to.equal(true);
  });
});
