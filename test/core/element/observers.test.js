import { expect } from 'chai';
import { GolymerElement, batch } from 'golymer';
import { mount, mountClass, mountTemplate } from '../../support/fixture.js';
import { defineTag, find, recordValues, shown } from '../support/helpers.js';

describe('observers', () => {
  for (const [field, observer] of [
    ['text', 'observerText'],
    ['Text', 'ObserverText'],
    ['_text', '_observerText'],
  ]) {
    it(`${observer} watches ${field}`, () => {
      const calls = [];
      const element = mountTemplate('', {
        [field]: 'a',
        other: 'a',
        [observer]: (...values) => calls.push(values),
      });
      element.other = 'b';
      element[field] = field;
      element[field] = field;
      expect(calls).to.eql([
        [undefined, 'a'],
        ['a', field],
      ]);
    });
  }

  it('run once on first connection, with the template stamped and the latest value', () => {
    const calls = [];
    const tag = defineTag(
      class extends GolymerElement {
        static template = '<p id="out">[[n]]</p>';
        n = 1;
        out;
        observerN(old, n) {
          calls.push([old, n, this.out.textContent]);
        }
      },
    );
    const element = document.createElement(tag);
    element.setAttribute('n', '2');
    element.n = 3;
    expect(calls).to.eql([]);
    mount(element);
    expect(calls).to.eql([[undefined, 3, '3']]);
  });

  it('skip the first run for undefined, but not for null', () => {
    const calls = [];
    const element = mountTemplate('', {
      a: undefined,
      b: null,
      observerA: (...values) => calls.push(['a', ...values]),
      observerB: (...values) => calls.push(['b', ...values]),
    });
    element.a = 1;
    element.a = undefined;
    expect(calls).to.eql([
      ['b', undefined, null],
      ['a', undefined, 1],
      ['a', 1, undefined],
    ]);
  });

  it('start with undefined as the old value even when an earlier observer set the field', () => {
    const calls = [];
    mountTemplate('', {
      a: 1,
      b: 1,
      observerA() {
        this.b = 2;
      },
      observerB: (...values) => calls.push(values),
    });
    expect(calls).to.eql([[undefined, 2]]);
  });

  it('get the same object as the field gives, and run on replacement only', () => {
    const calls = [];
    const element = mountTemplate('', {
      user: { n: 1 },
      observerUser: (_old, user) => calls.push(user, user.n),
    });
    element.user.n++;
    expect(calls).to.have.ordered.members([element.user, 1]);
  });

  it('do not run for a change that a batch undid', () => {
    let calls = 0;
    const element = mountTemplate('', { n: 1, observerN: () => calls++ });
    const events = recordValues(element, 'n-changed');
    batch(() => {
      element.n = 2;
      element.n = 1;
    });
    expect([calls, events]).to.eql([1, []]);
  });

  it('are inherited and can be overridden', () => {
    const calls = [];
    class Base extends GolymerElement {
      a = 1;
      b = 1;
      observerA() {
        calls.push('base a');
      }
      observerB() {
        calls.push('base b');
      }
    }
    mountClass(
      class extends Base {
        observerB() {
          calls.push('derived b');
        }
      },
    );
    expect(calls).to.eql(['base a', 'derived b']);
  });

  it('can be arrow functions', () => {
    const calls = [];
    const element = mountClass(
      class extends GolymerElement {
        n = 1;
        observerN = (_old, n) => calls.push(n);
      },
    );
    element.n = 2;
    expect(calls).to.eql([1, 2]);
  });

  it('can clamp their own field, and everything ends on the clamped value', () => {
    const element = mountTemplate('[[n]]', {
      n: 0,
      observerN() {
        this.n = Math.min(this.n, 10);
      },
    });
    const events = recordValues(element, 'n-changed');
    element.setAttribute('n', '50');
    expect([element.n, shown(element), element.getAttribute('n'), events.at(-1)]).to.eql([
      10,
      '10',
      '10',
      10,
    ]);
  });
});

describe('change events', () => {
  it('fire for a public field after first connection, and do not bubble', () => {
    const tag = defineTag(
      class extends GolymerElement {
        myText = 'a';
        rows = [];
        _hidden = 1;
      },
    );
    const element = document.createElement(tag);
    const events = [];
    for (const name of ['my-text', 'rows', '_hidden', 'hidden', '-hidden']) {
      element.addEventListener(`${name}-changed`, (event) =>
        events.push([event.type, event.detail.value, event.bubbles]),
      );
    }
    element.myText = 'early';
    mount(element);
    element.myText = 'b';
    element.myText = 'b';
    element.setAttribute('my-text', 'c');
    element.rows = [1];
    element._hidden = 2;
    expect(events).to.eql([
      ['my-text-changed', 'b', false],
      ['my-text-changed', 'c', false],
      ['rows-changed', [1], false],
    ]);
  });

  it('fire for a public field that has no attribute', () => {
    const element = mountTemplate('', { dueDate: new Date(0) });
    const events = recordValues(element, 'due-date-changed');
    element.dueDate = new Date(1);
    expect(events).to.eql([new Date(1)]);
  });
});

describe('emit', () => {
  it('dispatches a CustomEvent that bubbles out of shadow roots', () => {
    const tag = defineTag(class extends GolymerElement {});
    const host = mountTemplate(`<${tag}></${tag}>`);
    const events = [];
    host.parentNode.addEventListener('itemPicked', (event) => events.push(event));
    const detail = {};
    find(host, tag).emit('itemPicked', detail);
    find(host, tag).emit('itemPicked', detail, { composed: false });
    expect(events).to.have.length(1);
    expect(events[0]).to.be.instanceOf(CustomEvent);
    expect(events[0].detail).to.equal(detail);
  });

  it('takes options, keeping the other defaults', () => {
    const host = mountTemplate('');
    let event;
    host.addEventListener('ask', (heard) => (event = heard));
    host.emit('ask', 0, { cancelable: true });
    expect([event.detail, event.cancelable, event.bubbles, event.composed]).to.eql([0, true, true, true]);
  });
});

describe('children by id', () => {
  it('are in $, but not those of nested templates', () => {
    const host = mountTemplate(
      '<p id="a"><b id="save-button"></b></p><svg id="c"></svg><template><i id="inner"></i></template>',
    );
    expect(Object.keys(host.$)).to.have.members(['a', 'save-button', 'c']);
    expect(host.$['save-button']).to.equal(find(host, 'b'));
  });

  it('fill an empty field of the same name, and give it no attribute', () => {
    const host = mountTemplate('<b id="save-button"></b><i id="box"></i><u id="_mine"></u>', {
      saveButton: undefined,
      box: null,
      _mine: null,
    });
    expect([host.saveButton, host.box, host._mine]).to.have.ordered.members([...host.shadowRoot.children]);
    expect(host.getAttributeNames()).to.eql([]);
  });

  it('leave a field that holds a value, or that a binding starts with', () => {
    const host = mountTemplate(
      '<p id="a"></p><p id="b"></p><input id="name" value="{{name}}"><p id="user">[[user.name]]</p>',
      {
        a: '',
        b: 0,
        name: null,
        user: undefined,
      },
    );
    expect([host.a, host.b, host.name, host.user]).to.eql(['', 0, null, undefined]);
  });

  it('leave methods and native properties alone', () => {
    const host = mountTemplate('<p id="save"></p><p id="title"></p><p id="other"></p>', { save() {} });
    expect([typeof host.save, host.title, 'other' in host]).to.eql(['function', '', false]);
  });

  it('can be reached from a binding through $', () => {
    expect(shown(mountTemplate('[[$.box.localName]]<input id="box">'))).to.equal('input');
  });
});
