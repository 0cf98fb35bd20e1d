import { expect } from 'chai';
import { markRaw, reactive, snapshot, toRaw, watch } from 'golymer';
import { mountTemplate } from '../../support/fixture.js';
import { shown } from '../support/helpers.js';

class Account {
  #secret = 7;
  name = 'Ada';
  address = { city: 'Oslo' };
  get secret() {
    return this.#secret;
  }
  rename(name) {
    this.name = name;
  }
}

describe('reactive objects', () => {
  it('updates every element that shows a nested value', () => {
    const user = { address: { city: 'Oslo' } };
    const first = mountTemplate('[[user.address.city]]', { user });
    const second = mountTemplate('[[person.address.city]]', { person: user });
    first.user.address.city = 'Lima';
    expect([shown(first), shown(second)]).to.eql(['Lima', 'Lima']);
    expect(first.user).to.equal(second.person);
  });

  it('gives an object one proxy', () => {
    const raw = { child: {} };
    const store = reactive(raw);
    expect(reactive(raw)).to.equal(store);
    expect(reactive(store)).to.equal(store);
    expect(store.child).to.equal(reactive(raw.child));
    expect(toRaw(store)).to.equal(raw);
    expect(toRaw(store.child)).to.equal(raw.child);
  });

  it('passes other values through toRaw', () => {
    for (const value of [null, undefined, 1, 'a', {}, new Date()]) expect(toRaw(value)).to.equal(value);
  });

  it('leaves no trace on the raw object', () => {
    const raw = { a: { b: [1] } };
    const host = mountTemplate('[[data.a.b.0]]', { data: raw });
    expect(JSON.stringify(host.data)).to.equal('{"a":{"b":[1]}}');
    expect(Object.keys(host.data)).to.eql(['a']);
    expect(structuredClone(raw)).to.eql({ a: { b: [1] } });
  });

  it('keeps a copy made by spreading apart from its original', () => {
    const store = reactive({ user: { name: 'Ada' } });
    const original = store.user;
    const seen = [];
    watch(
      () => original.name,
      (name) => seen.push(name),
    );
    store.user = { ...original };
    store.user.name = 'Bo';
    expect([original.name, seen]).to.eql(['Ada', []]);
  });

  it('stops following an object that was replaced', () => {
    const host = mountTemplate('[[user.name]]', { user: { name: 'Ada' } });
    const old = host.user;
    host.user = { name: 'Bo' };
    old.name = 'stale';
    expect(shown(host)).to.equal('Bo');
  });

  const readers = [
    ['a missing key', (o) => o.b, 2, undefined],
    ['in', (o) => 'b' in o, true, false],
    ['Object.hasOwn', (o) => Object.hasOwn(o, 'b'), true, false],
    ['Object.keys', (o) => Object.keys(o).join(), 'a,b', 'a'],
    ['Object.values', (o) => Object.values(o).join(), '1,2', '1'],
    ['JSON.stringify', (o) => JSON.stringify(o), '{"a":1,"b":2}', '{"a":1}'],
  ];
  for (const [name, read, added, deleted] of readers) {
    it(`tells ${name} of a key being added and deleted`, () => {
      const store = reactive({ a: 1 });
      const seen = [];
      watch(
        () => read(store),
        (value) => seen.push(value),
      );
      store.b = 2;
      delete store.b;
      expect(seen).to.eql([added, deleted]);
    });
  }

  it('notices a key added with the value undefined', () => {
    const store = reactive({});
    const seen = [];
    watch(
      () => Object.keys(store).length,
      (count) => seen.push(count),
    );
    store.a = undefined;
    expect(seen).to.eql([1]);
  });

  it('ignores a write of the same value, NaN and an object’s own proxy included', () => {
    const child = {};
    const store = reactive({ n: NaN, text: 'a', child });
    let reads = 0;
    watch(
      () => [reads++, store.n, store.text, store.child],
      () => {},
    );
    Object.assign(store, { n: NaN, text: 'a', child });
    store.child = reactive(child);
    expect(reads).to.equal(1);
  });

  it('follows what a getter reads and a setter writes', () => {
    const host = mountTemplate('[[user.loud]]', {
      user: {
        name: 'a',
        get loud() {
          return this.name.toUpperCase();
        },
        set loud(text) {
          this.name = text.toLowerCase();
        },
      },
    });
    host.user.name = 'b';
    expect(shown(host)).to.equal('B');
    host.user.loud = 'C';
    expect([shown(host), host.user.name]).to.eql(['C', 'c']);
  });

  it('observes an object with no prototype, a sealed one and one that contains itself', () => {
    const loop = { n: 1 };
    loop.self = loop;
    const bare = Object.assign(Object.create(null), { n: 1 });
    const sealed = Object.seal({ inner: { n: 1 } });
    const host = mountTemplate('[[bare.n]][[sealed.inner.n]][[loop.self.self.n]]', { bare, sealed, loop });
    host.bare.n = host.sealed.inner.n = host.loop.n = 2;
    expect(shown(host)).to.equal('222');
  });

  it('still reads an object that is frozen after it was observed', () => {
    const store = reactive({ user: { address: { city: 'Oslo' } } });
    const user = Object.freeze(store.user);
    expect(user.address.city).to.equal('Oslo');
  });

  it('reads a property that can never change', () => {
    const store = reactive(Object.defineProperty({}, 'fixed', { value: { n: 1 } }));
    expect(store.fixed.n).to.equal(1);
  });

  const neverProxied = {
    'a class instance': new Account(),
    'a date': new Date(),
    'a DOM node': document.createElement('p'),
    'a promise': Promise.resolve(),
    'a frozen object': Object.freeze({ a: {} }),
    'a frozen array': Object.freeze([{}]),
    'a regular expression': /a/,
    'a typed array': new Uint8Array(1),
    'a subclass of Map': new (class extends Map {})(),
    'a function': () => {},
    'an object given to markRaw': markRaw({}),
  };
  for (const [name, value] of Object.entries(neverProxied)) {
    it(`never proxies ${name}`, () => {
      const host = mountTemplate('', { held: null, list: [value] });
      host.held = { value };
      expect(host.held.value).to.equal(value);
      expect(host.list[0]).to.equal(value);
    });
  }
});

describe('class instances in a binding path', () => {
  it('observes the data properties the path names, and keeps private state', () => {
    const account = new Account();
    const host = mountTemplate('[[account.name]] [[account.secret]]', { account });
    expect(host.account).to.equal(account);
    account.name = 'Bo';
    expect(shown(host)).to.equal('Bo 7');
    account.rename('Cy');
    expect(shown(host)).to.equal('Cy 7');
  });

  it('observes plain data below an instance, for every element that shows it', () => {
    const account = new Account();
    const hosts = [1, 2].map(() => mountTemplate('[[account.address.city]]', { account }));
    account.address.city = 'Lima';
    expect(hosts.map(shown)).to.eql(['Lima', 'Lima']);
  });

  it('leaves the instance’s keys and JSON as they were', () => {
    const account = new Account();
    mountTemplate('[[account.name]][[account.missing]]', { account });
    expect(JSON.stringify(account)).to.equal(JSON.stringify(new Account()));
    expect(Object.keys(account)).to.eql(['name', 'address']);
  });

  it('reads frozen instances and built-in objects', () => {
    const host = mountTemplate('[[frozen.name]] [[url.pathname]] [[date.getUTCFullYear()]] [[bytes.0]]', {
      frozen: Object.freeze(new Account()),
      url: new URL('/a', location.href),
      date: new Date(0),
      bytes: new Uint8Array([9]),
    });
    expect(shown(host)).to.equal('Ada /a 1970 9');
  });
});

describe('snapshot', () => {
  it('is a deep copy that structuredClone accepts', () => {
    const create = () => ({
      rows: [{ a: 1 }],
      map: new Map([['k', { b: 2 }]]),
      set: new Set([{}]),
      at: new Date(5),
    });
    const store = reactive(create());
    const copy = snapshot(store);
    store.rows[0].a = 9;
    store.map.get('k').b = 9;
    expect(structuredClone(copy)).to.eql(create());
  });

  it('unwraps proxies held by plain values', () => {
    const store = reactive({ rows: [{ a: 1 }] });
    store.rows = store.rows.filter(() => true);
    const copy = snapshot({ rows: store.rows, frozen: Object.freeze([store.rows[0]]) });
    expect(structuredClone(copy)).to.eql({ rows: [{ a: 1 }], frozen: [{ a: 1 }] });
  });

  it('can be cloned when a binding observes a class instance in it', () => {
    const host = mountTemplate('[[data.account.address.city]]', { data: { account: new Account() } });
    expect(structuredClone(snapshot(host.data)).account.address).to.eql({ city: 'Oslo' });
  });

  it('keeps cycles and shared objects', () => {
    const store = reactive({ a: {} });
    store.b = store.a;
    store.a.owner = store;
    const copy = snapshot(store);
    expect(copy.a).to.equal(copy.b);
    expect(copy.a.owner).to.equal(copy);
  });

  it('copies a key named __proto__ as data', () => {
    const copy = snapshot(reactive(JSON.parse('{"__proto__":{"admin":true}}')));
    expect(copy.admin).to.equal(undefined);
  });

  it('returns a primitive as it is', () => {
    for (const value of [null, undefined, 0, 'a', 1n]) expect(snapshot(value)).to.equal(value);
  });
});
