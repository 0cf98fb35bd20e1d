import { expect } from 'chai';
import fc from 'fast-check';
import { batch, computed, markRaw, reactive, snapshot, stamp, watch } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import { mountTemplate, nextTask } from '../../support/fixture.js';
import { captureWarnings, shown } from '../support/helpers.js';

class Line {
  qty = 1;
  get amount() {
    return this.qty * 2;
  }
}

class Invoice {
  #currency = 'kr';
  lines = [new Line()];
  byName = new Map([['a', new Line()]]);
  extras = { fee: new Line() };
  get total() {
    return [...this.lines, ...this.byName.values(), this.extras.fee].reduce(
      (sum, line) => sum + line.amount,
      0,
    );
  }
  describe() {
    return `${this.total} ${this.#currency}`;
  }
}

const isUntouched = (object) =>
  Object.values(Object.getOwnPropertyDescriptors(object)).every((descriptor) => 'value' in descriptor);

function record(getter, options) {
  const values = [];
  watch(getter, (value) => values.push(value), options);
  return values;
}

describe('class instances', () => {
  for (const template of ['[[l.amount]]<input value="{{l.qty}}">', '<input value="{{l.qty}}">[[l.amount]]']) {
    it(`update a getter in ${template}`, () => {
      const host = mountTemplate(template, { l: new Line() });
      host.l.qty = 5;
      expect(shown(host)).to.equal('10');
    });
  }

  it('are reached through methods, arrays, maps and plain objects', () => {
    const invoice = new Invoice();
    const [line] = invoice.lines;
    const host = mountTemplate('[[invoice.describe()]]', { invoice });
    line.qty++;
    invoice.byName.get('a').qty++;
    invoice.extras.fee.qty++;
    invoice.lines.push(new Line());
    invoice.lines[1].qty++;
    expect(shown(host)).to.equal('16 kr');
    expect(host.invoice).to.equal(invoice);
    expect(Object.getPrototypeOf(invoice)).to.equal(Invoice.prototype);
  });

  it('are reached as an argument, and as the result of a getter, a call or a computed value', () => {
    const [a, b, c] = [new Line(), new Line(), new Line()];
    const last = computed(() => c);
    const host = mountTemplate('[[show(first)]] [[show(second())]] [[third]]', {
      get first() {
        return a;
      },
      second: () => b,
      get third() {
        return last.value.amount;
      },
      show: (line) => line.amount,
    });
    [a.qty, b.qty, c.qty] = [2, 3, 4];
    expect(shown(host)).to.equal('4 6 8');
  });

  it('fire a deep watch, once for a batch', () => {
    const invoice = reactive(new Invoice());
    const calls = record(() => invoice, { deep: true });
    invoice.lines[0].qty++;
    batch(() => {
      invoice.extras.fee.qty++;
      invoice.byName.get('a').qty++;
    });
    expect(calls).to.eql([invoice, invoice]);
  });

  it('are observed at any depth by reactive(), those added later too', () => {
    const invoice = new Invoice();
    const [early] = invoice.lines;
    reactive(invoice).lines.push(new Line());
    const late = invoice.lines[1];
    const amounts = record(() => early.amount + late.amount);
    early.qty++;
    late.qty++;
    expect(amounts).to.eql([6, 8]);
  });

  it('may call reactive(this) before their fields, or those of a subclass, exist', () => {
    class Model {
      constructor() {
        reactive(this);
        this.assigned = 1;
      }
    }
    class Counter extends Model {
      defined = 1;
    }
    const counter = new Counter();
    const sums = record(() => counter.assigned + counter.defined);
    counter.assigned++;
    counter.defined++;
    expect(sums).to.eql([3, 4]);
  });

  it('show the fields of a subclass although the base constructor started a watch', () => {
    class Model {
      id = 1;
      constructor() {
        reactive(this);
        record(() => this.id);
      }
    }
    const model = new (class extends Model {
      n = 1;
    })();
    const host = mountTemplate('[[model.n]]', { model });
    model.n++;
    expect(shown(host)).to.equal('2');
  });

  it('show a property that is added later, to a path, a getter and a list of keys', () => {
    class Offer {
      price = 10;
      get net() {
        return this.price - (this.discount ?? 0);
      }
    }
    const host = mountTemplate('[[offer.net]]|[[offer.note]]|[[keys]]', {
      offer: new Offer(),
      get keys() {
        return Object.keys(this.offer).join();
      },
    });
    host.offer.discount = 1;
    host.offer.note = 'a';
    host.offer.discount = 3;
    expect(shown(host)).to.equal('7|a|price,discount,note');
  });

  it('may extend EventTarget, Error, Map or Array', () => {
    const store = new (class extends EventTarget {
      n = 1;
    })();
    const error = new (class extends Error {
      n = 1;
    })();
    const map = new (class extends Map {})();
    const list = new (class extends Array {})();
    const host = mountTemplate("[[store.n]] [[error.n]] [[map.size]][[map.get('a')]] [[list.join('')]]", {
      store,
      error,
      map,
      list,
    });
    store.n++;
    error.n++;
    map.set('a', 'x');
    list.push('a', 'b', 'c');
    list[0] = 'z';
    list.pop();
    expect(shown(host)).to.equal('2 2 1x zb');
  });

  it('are left untouched while nothing follows them', async () => {
    const widget = new Invoice();
    const host = mountTemplate('[[data.n]]', { widget, data: { n: 1, widget } });
    const store = reactive({ widget });
    host.widget.describe();
    host.data.widget.describe();
    store.widget.describe();
    await nextTask();
    expect([widget, widget.lines[0]].map(isUntouched)).to.eql([true, true]);
  });

  it('are left untouched when marked raw, one by one or as a class, and so are built-ins and nodes', () => {
    class Point {
      qty = 1;
    }
    markRaw(Point.prototype);
    const others = [new Date(), new Error(), new URL(location.href), document.createElement('p')];
    const values = [
      markRaw(new Line()),
      new Point(),
      ...others.map((other) => Object.assign(other, { qty: 1 })),
    ];
    const host = mountTemplate(values.map((_, index) => `[[values.${index}.qty]]`).join(''), { values });
    expect(shown(host)).to.equal('111111');
    for (const value of values)
      expect(Object.getOwnPropertyDescriptor(reactive(value), 'qty')).to.have.property('value', 1);
  });

  it('get a warning when they are sealed', () => {
    const warnings = captureWarnings();
    mountTemplate('[[line.qty]]', { line: Object.seal(new Line()) });
    expect(warnings.join()).to.match(/Line.*sealed/);
  });
});

describe('a model built from classes', () => {
  const behaviour = {
    get total() {
      const parts = [...this.list, ...this.named.values(), this.box.part].filter(Boolean);
      return parts.reduce((sum, part) => sum + part.total, this.n + (this.bonus ?? 0));
    },
    scaled(factor) {
      return this.total * factor;
    },
  };
  class Part {
    constructor(fields) {
      Object.assign(this, fields);
    }
  }
  const members = Object.getOwnPropertyDescriptors(behaviour);
  Object.defineProperties(Part.prototype, members);
  const asInstance = (fields) => new Part(fields);
  const asPlain = (fields) => Object.defineProperties(fields, members);

  const build = (make, { n, list = [], named = [], part }) =>
    make({
      n,
      list: list.map((shape) => build(make, shape)),
      named: new Map(named.map((shape, index) => [index, build(make, shape)])),
      box: { part: part && build(make, part) },
    });
  const partsOf = (part) =>
    part ? [part, ...[...part.list, ...part.named.values(), part.box.part].flatMap(partsOf)] : [];

  const n = fc.integer({ min: 0, max: 9 });
  const shapeAt = (depth) => {
    if (!depth) return fc.record({ n });
    const children = fc.array(shapeAt(depth - 1), { maxLength: 2 });
    return fc.record({ n, list: children, named: children, part: fc.option(shapeAt(depth - 1)) });
  };
  const BINDINGS = [
    '[[m.total]]',
    '[[m.n]]',
    '[[m.bonus]]',
    '[[m.scaled(3)]]',
    '[[m.list.length]]',
    '[[m.list.0.total]]',
    '[[m.named.get(0).n]]',
    '[[m.box.part.scaled(2)]]',
    '<dom-repeat items="[[m.list]]"><template>([[item.total]] [[item.n]])</template></dom-repeat>',
  ];
  const EDITS = [
    (part, value) => (part.n = value),
    (part, value) => (part.bonus = value),
    (part, _, fresh) => part.list.push(fresh),
    (part) => part.list.shift(),
    (part) => part.list.reverse(),
    (part, _, fresh) => (part.list = [fresh, ...part.list]),
    (part, value, fresh) => part.named.set(value % 3, fresh),
    (part, value) => part.named.delete(value % 3),
    (part, _, fresh) => (part.box.part = fresh),
  ];

  it('shows what the same model of plain objects shows, whatever the order of bindings and edits', async () => {
    const edit = fc.tuple(fc.nat(), fc.constantFrom(...EDITS), n, shapeAt(1));
    const bindings = fc.shuffledSubarray(BINDINGS, { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(
        shapeAt(2),
        bindings,
        fc.array(edit, { maxLength: 8 }),
        async (shape, parts, edits) => {
          const screens = [asInstance, asPlain].map((make) => {
            const { fragment, model, dispose } = stamp(parts.join('|'), { m: build(make, shape) });
            const box = document.body.appendChild(document.createElement('div'));
            box.append(fragment);
            return { make, box, model, dispose };
          });
          try {
            for (const [where, apply, value, fresh] of edits) {
              for (const { make, model } of screens) {
                const all = partsOf(model.m);
                apply(all[where % all.length], value, build(make, fresh));
              }
              await Promise.resolve();
              expect(screens[0].box.textContent).to.equal(screens[1].box.textContent);
            }
            expect(snapshot(screens[0].model).m.n).to.equal(screens[1].model.m.n);
          } finally {
            for (const { box, dispose } of screens) {
              dispose();
              box.remove();
            }
          }
        },
      ),
      { seed: 11, numRuns: 150 },
    );
  });
});
