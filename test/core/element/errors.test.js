import { expect } from 'chai';
import { GolymerElement } from 'golymer';
import { captureErrors, mountClass, mountTemplate, nextTask, until } from '../../support/fixture.js';
import { click } from '../../support/user.js';
import {
  defineFields,
  defineTag,
  expectMentions,
  find,
  recordValues,
  shown,
  texts,
} from '../support/helpers.js';

const failure = new Error('out of order');

function expectReported(errors, host, text) {
  expect(errors).to.have.length(1);
  expectMentions(errors[0], host.localName, text, failure.message);
  expect(errors[0].cause).to.equal(failure);
}

describe('errors at run time', () => {
  for (const start of [0, 1]) {
    it(`reports a getter that throws ${start ? 'later' : 'at first'}; others go on, and it recovers`, () => {
      const errors = captureErrors();
      const host = mountTemplate('<p>[[n]]</p><p>[[risky]]</p><p>[[n]]</p>', {
        n: start,
        get risky() {
          if (this.n === 0) throw failure;
          return this.n;
        },
      });
      host.n = 0;
      expectReported(errors, host, 'risky');
      expect([texts(host, 'p')[0], texts(host, 'p')[2]]).to.eql(['0', '0']);
      host.n = 2;
      expect(texts(host, 'p')).to.eql(['2', '2', '2']);
    });
  }

  for (const kind of ['throwing', 'rejecting']) {
    const fail = () => {
      if (kind === 'throwing') throw failure;
      return Promise.reject(failure);
    };

    it(`reports a ${kind} observer; the rest of the update happens, and it runs again`, async () => {
      const errors = captureErrors();
      const seen = [];
      const host = mountTemplate('[[n]]', {
        n: 0,
        observerN: (_old, n) => (n === 1 ? fail() : seen.push(n)),
      });
      const events = recordValues(host, 'n-changed');
      host.n = 1;
      expect([shown(host), host.getAttribute('n'), events]).to.eql(['1', '1', [1]]);
      await nextTask();
      expectReported(errors, host, 'observerN');
      host.n = 2;
      expect(seen).to.eql([0, 2]);
    });

    for (const handler of ['save', 'save(1)']) {
      it(`reports a ${kind} handler ${handler}`, async () => {
        const errors = captureErrors();
        const host = mountTemplate(`<button on-click="${handler}">x</button>`, { save: fail });
        await click(find(host, 'button'));
        await until(() => errors.length);
        expectReported(errors, host, handler);
      });
    }
  }

  it('reports a child’s setter that throws, and sets it again on the next change', () => {
    const errors = captureErrors();
    const values = [];
    customElements.define(
      'picky-child',
      class extends HTMLElement {
        set amount(n) {
          if (n < 0) throw failure;
          values.push(n);
        }
      },
    );
    const host = mountTemplate('<picky-child amount="[[n]]"></picky-child>[[n]]', { n: -1 });
    expectReported(errors, host, '[[n]]');
    host.n = 1;
    expect([values, shown(host)]).to.eql([[1], '1']);
  });

  it('reports a value that cannot become text, and a thrown value that is no Error', () => {
    const errors = captureErrors();
    const host = mountTemplate('<p>[[bare]]</p><p>[[odd()]]</p><p>ok[[n]]</p>', {
      bare: Object.create(null),
      n: 1,
      odd() {
        throw null;
      },
    });
    expect([errors.length, shown(host)]).to.eql([2, 'ok1']);
    for (const error of errors) expectMentions(error, host.localName);
  });

  it('reports a handler that is not a function', () => {
    const errors = captureErrors();
    const host = mountTemplate('<p on-ping="handler"></p>', { handler: 5 });
    find(host, 'p').dispatchEvent(new Event('ping'));
    expectMentions(errors[0], host.localName, 'handler');
  });
});

describe('a loop of updates', () => {
  function expectStopped(errors, name) {
    expect(errors).to.have.length(1);
    expectMentions(errors[0], 'test-element-', '100');
    expect(errors[0].message).to.match(name);
  }

  it('is stopped in an observer that keeps changing its field, and the element lives on', () => {
    const errors = captureErrors();
    const host = mountTemplate('[[counter]]', {
      counter: 0,
      observerCounter() {
        if (this.counter > 0) this.counter++;
      },
    });
    host.counter = 1;
    expectStopped(errors, /counter/i);
    expect(host.counter).to.be.within(90, 110);
    host.counter = -1;
    expect([shown(host), host.getAttribute('counter')]).to.eql(['-1', '-1']);
  });

  it('is stopped between two observers, on first connection too', () => {
    const errors = captureErrors();
    mountClass(
      class extends GolymerElement {
        ping = 0;
        pong = 0;
        observerPing() {
          this.pong = this.ping + 1;
        }
        observerPong() {
          this.ping = this.pong + 1;
        }
      },
    );
    expectStopped(errors.slice(0, 1), /ping|pong/i);
  });

  it('is stopped between a host and a child that disagree', () => {
    const errors = captureErrors();
    const tag = defineTag(
      class extends GolymerElement {
        amount = 0;
        observerAmount() {
          if (this.amount % 2) this.amount++;
        }
      },
    );
    const host = mountTemplate(`<${tag} amount="{{amount}}"></${tag}>`, {
      amount: 0,
      observerAmount() {
        if (this.amount && this.amount % 2 === 0) this.amount++;
      },
    });
    host.amount = 1;
    expectStopped(errors.slice(0, 1), /amount/i);
  });

  it('is stopped between bindings that write what the other reads', () => {
    const errors = captureErrors();
    const host = mountTemplate('<p>[[bumpPong(ping)]]</p><p>[[bumpPing(pong)]]</p>', {
      ping: 0,
      pong: 0,
      bumpPong(n) {
        if (n) this.pong = n + 1;
      },
      bumpPing(n) {
        if (n) this.ping = n + 1;
      },
    });
    host.ping = 1;
    expectStopped(errors.slice(0, 1), /ping|pong/i);
  });

  it('is not seen in 90 rounds that settle, or in a value passed down 30 elements', () => {
    const errors = captureErrors();
    const host = mountTemplate('', {
      n: 0,
      observerN() {
        if (this.n % 90) this.n++;
      },
    });
    host.n = 1;
    let tag = defineFields({ n: 0 });
    for (let depth = 0; depth < 30; depth++) tag = defineFields({ n: 0 }, `<${tag} n="{{n}}"></${tag}>`);
    const top = mountTemplate(`<${tag} n="{{n}}"></${tag}>`, { n: 0 });
    top.n = 5;
    let leaf = top;
    while (leaf.shadowRoot) leaf = leaf.shadowRoot.firstElementChild;
    expect([errors, host.n, leaf.n]).to.eql([[], 90, 5]);
  });

  it('is not seen in an observer that writes another field many times', () => {
    const errors = captureErrors();
    const host = mountTemplate('[[total]]', {
      n: 0,
      total: 0,
      observerN() {
        for (let step = 0; step < this.n; step++) this.total++;
      },
    });
    host.n = 500;
    expect([errors, shown(host)]).to.eql([[], '500']);
  });
});
