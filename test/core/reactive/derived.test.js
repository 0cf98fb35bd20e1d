import { expect } from 'chai';
import { batch, computed, reactive, watch } from 'golymer';
import { captureErrors, mountTemplate } from '../../support/fixture.js';
import { shown, thrownBy } from '../support/helpers.js';

function record(getter, options) {
  const calls = [];
  const stop = watch(getter, (...values) => calls.push(values), options);
  return { calls, stop };
}

describe('computed', () => {
  it('is lazy and cached', () => {
    const store = reactive({ n: 1 });
    let runs = 0;
    const double = computed(() => (runs++, store.n * 2));
    expect(runs).to.equal(0);
    expect([double.value, double.value, runs]).to.eql([2, 2, 1]);
    store.n = 2;
    store.n = 3;
    expect([double.value, runs]).to.eql([6, 2]);
  });

  it('runs the foot of a diamond once, and never with half of a change', () => {
    const store = reactive({ n: 1 });
    const left = computed(() => store.n + 1);
    const right = computed(() => store.n * 10);
    const seen = [];
    watch(
      () => seen.push([left.value, right.value]),
      () => {},
    );
    store.n = 2;
    expect(seen).to.eql([
      [2, 10],
      [3, 20],
    ]);
  });

  it('stops a change that leaves its value the same', () => {
    const store = reactive({ n: 1 });
    const odd = computed(() => store.n % 2);
    let runs = 0;
    watch(
      () => (runs++, odd.value),
      () => {},
    );
    store.n = 3;
    expect(runs).to.equal(1);
  });

  it('drops a branch that it no longer reads', () => {
    const store = reactive({ first: true, a: 1, b: 2 });
    let runs = 0;
    const chosen = computed(() => (runs++, store.first ? store.a : store.b));
    const { calls } = record(() => chosen.value);
    store.first = false;
    store.a = 9;
    expect([runs, calls]).to.eql([2, [[2, 1]]]);
  });

  it('throws on every read until its inputs are mended', () => {
    const store = reactive({ text: '1' });
    const parsed = computed(() => JSON.parse(store.text));
    expect(parsed.value).to.equal(1);
    store.text = '{';
    expect(() => parsed.value).to.throw(SyntaxError);
    expect(() => parsed.value).to.throw(SyntaxError);
    store.text = '2';
    expect(parsed.value).to.equal(2);
  });

  it('lets a binding recover from its error', () => {
    const errors = captureErrors();
    const store = reactive({ text: '1' });
    const host = mountTemplate('[[parsed.value]]', { parsed: computed(() => JSON.parse(store.text)) });
    store.text = '{';
    expect(errors).to.have.length(1);
    store.text = '2';
    expect(shown(host)).to.equal('2');
  });

  it('refuses to depend on itself', () => {
    const first = computed(() => second.value + 1);
    const second = computed(() => first.value + 1);
    expect(thrownBy(() => first.value)).not.to.be.instanceOf(RangeError);
  });

  it('stays right after its last watcher stops', () => {
    const store = reactive({ n: 1 });
    const double = computed(() => store.n * 2);
    record(() => double.value).stop();
    store.n = 2;
    expect(double.value).to.equal(4);
    store.n = 3;
    expect(double.value).to.equal(6);
  });
});

describe('watch', () => {
  it('calls back at once with the new and the old value, until stopped', () => {
    const store = reactive({ n: 1 });
    const { calls, stop } = record(() => store.n);
    store.n = 2;
    store.n = 3;
    stop();
    stop();
    store.n = 4;
    expect(calls).to.eql([
      [2, 1],
      [3, 2],
    ]);
  });

  it('starts with a call when immediate, even for undefined', () => {
    expect(record(() => 1, { immediate: true }).calls).to.eql([[1, undefined]]);
    expect(record(() => undefined, { immediate: true }).calls).to.have.length(1);
  });

  const edits = [
    (data) => data.a.b++,
    (data) => (data.a.added = 1),
    (data) => delete data.a.b,
    (data) => data.list.push(1),
    (data) => data.list[0].n++,
    (data) => data.map.get('k').n++,
    (data) => data.map.set('new', 1),
    (data) => data.set.add(1),
    (data) => [...data.set][0].n++,
  ];
  for (const edit of edits) {
    it(`sees ${edit} only when deep`, () => {
      const data = reactive({
        a: { b: 1 },
        list: [{ n: 1 }],
        map: new Map([['k', { n: 1 }]]),
        set: new Set([{ n: 1 }]),
      });
      data.cycle = data;
      const deep = record(() => data, { deep: true });
      const shallow = record(() => data);
      edit(data);
      expect([deep.calls.length, shallow.calls.length]).to.eql([1, 0]);
    });
  }

  it('does not follow what its callback reads', () => {
    const store = reactive({ n: 1, other: 1 });
    let calls = 0;
    watch(
      () => [store.n],
      () => (calls += store.other),
      { immediate: true },
    );
    store.other = 100;
    expect(calls).to.equal(1);
  });

  it('sees a write that its own callback makes', () => {
    const store = reactive({ n: 0 });
    const seen = [];
    watch(
      () => store.n,
      (n) => {
        seen.push(n);
        if (n > 10) store.n = 10;
      },
    );
    store.n = 50;
    store.n = 50;
    expect([store.n, seen]).to.eql([10, [50, 10, 50, 10]]);
  });

  it('can be stopped by its own callback, or by an earlier one of the same change', () => {
    const store = reactive({ n: 0 });
    let calls = 0;
    const stop = watch(
      () => store.n,
      () => {
        calls++;
        stop();
        later.stop();
      },
    );
    const later = record(() => store.n);
    store.n++;
    store.n++;
    expect([calls, later.calls]).to.eql([1, []]);
  });

  it('outlives the callback that started it', () => {
    const store = reactive({ outer: 0, inner: 0 });
    let inner;
    watch(
      () => store.outer,
      () => (inner ??= record(() => store.inner)),
    );
    store.outer++;
    store.outer++;
    store.inner++;
    expect(inner.calls).to.eql([[1, 0]]);
  });

  it('reports a throwing callback or getter, and all watchers go on', () => {
    const errors = captureErrors();
    const store = reactive({ text: '1' });
    watch(
      () => store.text,
      (text) => JSON.parse(text),
    );
    const parsed = record(() => JSON.parse(store.text));
    const plain = record(() => store.text);
    store.text = '{';
    store.text = '2';
    expect([errors.length, parsed.calls, plain.calls.length]).to.eql([2, [[2, 1]], 2]);
  });

  it('stops two watchers that feed each other', () => {
    const errors = captureErrors();
    const store = reactive({ ping: 0, pong: 0 });
    watch(
      () => store.ping,
      (n) => (store.pong = n + 1),
    );
    watch(
      () => store.pong,
      (n) => (store.ping = n + 1),
    );
    store.ping = 1;
    expect(errors).to.have.length(1);
    expect(errors[0].message).to.match(/ping|pong/);
    expect(store.ping).to.be.within(50, 250);
  });

  it('does not take a long chain of distinct watchers, or many writes, for a loop', () => {
    const errors = captureErrors();
    const cells = reactive(Array(150).fill(0));
    for (let i = 1; i < cells.length; i++)
      watch(
        () => cells[i - 1],
        (n) => (cells[i] = n),
      );
    for (let n = 1; n <= 120; n++) cells[0] = n;
    expect([errors, cells.at(-1)]).to.eql([[], 120]);
  });
});

describe('batch', () => {
  it('holds updates until the outermost one returns, and returns the result', () => {
    const store = reactive({ a: 1, b: 1 });
    const { calls } = record(() => store.a + store.b);
    const result = batch(() => {
      batch(() => store.a++);
      store.b++;
      expect(calls).to.eql([]);
      return 'done';
    });
    expect([result, calls]).to.eql(['done', [[4, 2]]]);
  });

  it('gives fresh values to reads inside it', () => {
    const store = reactive({ n: 1 });
    const double = computed(() => store.n * 2);
    const { calls } = record(() => double.value);
    batch(() => {
      store.n = 2;
      expect([store.n, double.value]).to.eql([2, 4]);
    });
    expect(calls).to.eql([[4, 2]]);
  });

  it('tells nobody of a change that was undone', () => {
    const store = reactive({ n: 1 });
    const { calls } = record(() => store.n);
    batch(() => {
      store.n = 2;
      store.n = 1;
    });
    expect(calls).to.eql([]);
  });

  it('applies what was written when its function throws', () => {
    const store = reactive({ n: 1 });
    const { calls } = record(() => store.n);
    expect(() => batch(() => (store.n++, JSON.parse('{')))).to.throw(SyntaxError);
    store.n++;
    expect(calls).to.eql([
      [2, 1],
      [3, 2],
    ]);
  });
});
