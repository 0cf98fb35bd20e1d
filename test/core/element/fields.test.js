import { expect } from 'chai';
import { GolymerElement, batch, define, reactive, watch } from 'golymer';
import {
  captureErrors,
  mount,
  mountClass,
  mountTemplate,
  nextTask,
  uniqueTag,
} from '../../support/fixture.js';
import { defineFields, expectMentions, find, recordValues, shown } from '../support/helpers.js';

describe('fields', () => {
  it('leave a method alone that the constructor binds, in a subclass too', () => {
    class Counter extends GolymerElement {
      static template = '<button on-click="add">[[n]]</button>';
      n = 0;
      constructor() {
        super();
        this.add = this.add.bind(this);
      }
      add() {
        this.n++;
      }
    }
    class Doubler extends Counter {
      add() {
        super.add();
        super.add();
      }
    }
    const elements = [mountClass(Counter), mountClass(Doubler)];
    for (const element of elements) {
      const { add } = element;
      add();
      find(element, 'button').click();
    }
    expect(elements.map(shown)).to.eql(['2', '4']);
  });

  it('are reactive when inherited, private or set in the constructor', () => {
    class Base extends GolymerElement {
      a = 1;
      b = 1;
    }
    const element = mountClass(
      class extends Base {
        static template = '[[a]] [[b]] [[_c]] [[d]]';
        b = 'text';
        _c = 1;
        constructor() {
          super();
          this.d = 1;
        }
      },
    );
    Object.assign(element, { a: 2, _c: 3, d: 4 });
    element.setAttribute('b', '01');
    expect(shown(element)).to.equal('2 01 3 4');
  });

  it('work in a base class and a subclass, whichever is defined first', () => {
    for (const order of [
      [0, 1],
      [1, 0],
    ]) {
      class Base extends GolymerElement {
        static template = '[[a]]';
        a = 1;
      }
      class Derived extends Base {
        a = 2;
        extra = 1;
      }
      const classes = [Base, Derived];
      for (const index of order) define(classes[index], uniqueTag());
      const elements = classes.map((Class) => mount(new Class()));
      for (const element of elements) element.a *= 10;
      expect(elements.map(shown)).to.eql(['10', '20']);
      expect(Base.observedAttributes).to.eql(['a']);
    }
  });

  for (const name of [
    'isConnected',
    'updated',
    'update',
    'renderRoot',
    'hasUpdated',
    'children',
    'valueOf',
    'localName',
    'remove',
  ]) {
    it(`either work or are refused by define when named ${name}`, async () => {
      const errors = captureErrors();
      const store = reactive({ n: 1 });
      let tag;
      try {
        tag = defineFields({ [name]: false, store }, `[[${name}]] [[store.n]]`);
      } catch (error) {
        return expectMentions(error, 'test-element-', `"${name}"`);
      }
      const element = mount(mount(document.createElement(tag)));
      await nextTask();
      store.n = 2;
      expect(shown(element)).to.equal('false 2');
      element[name] = true;
      await element.updateComplete;
      expect([shown(element), errors]).to.eql(['true 2', []]);
    });
  }

  it('have their own defaults in each instance', () => {
    const first = mountClass(
      class extends GolymerElement {
        rows = [];
      },
    );
    first.rows.push(1);
    expect(mount(new first.constructor()).rows).to.eql([]);
  });

  it('keep a property set before the upgrade, over the default and the attribute', async () => {
    const tag = uniqueTag();
    const element = mount(`<${tag} n="2"></${tag}>`);
    Object.assign(element, { n: 3, user: { name: 'Ada' }, _note: 'early' });
    define(
      class extends GolymerElement {
        static template = '[[n]] [[user.name]] [[_note]]';
        n = 1;
        user = null;
        _note = '';
      },
      tag,
    );
    expect([shown(element), element.getAttribute('n')]).to.eql(['3 Ada early', '3']);
    element.n = 4;
    await element.updateComplete;
    expect(shown(element)).to.equal('4 Ada early');
  });

  it('keep an early property through an upgrade out of the page, until a newer write', () => {
    const tag = uniqueTag();
    const element = Object.assign(document.createElement(tag), { a: 2, b: 2, c: 2 });
    define(
      class extends GolymerElement {
        a = 1;
        b = 1;
        c = 1;
      },
      tag,
    );
    customElements.upgrade(element);
    element.b = 3;
    element.setAttribute('c', '4');
    mount(element);
    expect([element.a, element.b, element.c]).to.eql([2, 3, 4]);
  });

  it('can be read by a binding of another element', () => {
    const source = mountTemplate('', { n: 1 });
    const reader = mountTemplate('[[source.n]]', { source });
    source.n = 2;
    expect([shown(reader), source.getAttribute('n')]).to.eql(['2', '2']);
  });

  it('can be read by a binding before their element connects', () => {
    const source = new (define(
      class extends GolymerElement {
        n = 1;
      },
      uniqueTag(),
    ))();
    const reader = mountTemplate('[[source.n]]', { source });
    mount(source).n = 2;
    expect(shown(reader)).to.equal('2');
  });
});

describe('updates', () => {
  const mountLogging = (log) =>
    mountTemplate('[[a]] [[b]]', {
      a: 1,
      b: 1,
      observerA(old) {
        if (old) log.push([shown(this), this.getAttribute('a')]);
      },
    });

  it('are done when the write returns, the DOM and attribute before the observer', () => {
    const log = [];
    mountLogging(log).a = 2;
    expect(log).to.eql([['2 1', '2']]);
  });

  it('wait for the end of a batch', () => {
    const log = [];
    const element = mountLogging(log);
    const events = recordValues(element, 'a-changed');
    batch(() => {
      element.a = 2;
      element.a = 3;
      element.b = 4;
      expect([shown(element), element.getAttribute('a'), element.a]).to.eql(['1 1', '1', 3]);
    });
    expect([log, events]).to.eql([[['3 4', '3']], [3]]);
  });

  it('are synchronous inside an observer too', () => {
    let seen;
    const element = mountTemplate('[[b]]', {
      a: 0,
      b: 0,
      observerA() {
        this.b = this.a;
        seen = [shown(this), this.getAttribute('b')];
      },
    });
    element.a = 1;
    expect(seen).to.eql(['1', '1']);
  });

  it('re-run only the bindings that read the value', () => {
    let runs = 0;
    const element = mountTemplate('<p>[[a]]</p><p>[[count(b)]]</p>', { a: 1, b: 1, count: () => ++runs });
    element.a++;
    expect(runs).to.equal(1);
    element.b++;
    expect(runs).to.equal(2);
  });

  it('follow whatever a getter or method read', () => {
    const store = reactive({ rate: 2 });
    const element = mountTemplate('[[total]] [[times(10)]]', {
      n: 1,
      get total() {
        return this.times(this.n);
      },
      times: (n) => n * store.rate,
    });
    element.n = 2;
    store.rate = 3;
    expect(shown(element)).to.equal('6 30');
  });

  it('re-read every binding on requestUpdate()', () => {
    let outside = 1;
    const element = mountTemplate('<p title="[[now]]">[[now]] [[date.getTime()]]</p>', {
      date: new Date(0),
      get now() {
        return outside;
      },
    });
    outside = 2;
    element.date.setTime(5);
    element.requestUpdate();
    expect([shown(element), find(element, 'p').title]).to.eql(['2 5', '2']);
  });

  it('do not tie a watcher to what an element it creates reads', () => {
    const store = reactive({ n: 1 });
    const tag = defineFields({ store }, '[[store.n]]');
    const made = [];
    const stop = watch(
      () => made.push(mount(document.createElement(tag))),
      () => {},
    );
    store.n++;
    stop();
    store.n++;
    expect(made.map(shown)).to.eql(['3']);
  });
});
