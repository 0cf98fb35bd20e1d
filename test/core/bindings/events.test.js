import { expect } from 'chai';
import { mountTemplate, nextTask } from '../../support/fixture.js';
import { click, press, type } from '../../support/user.js';
import { find, shown } from '../support/helpers.js';

function mountLogging(template) {
  const calls = [];
  const host = mountTemplate(template, {
    item: { id: 1 },
    log(...values) {
      calls.push(values.length === 1 ? values[0] : values);
    },
  });
  return { host, calls };
}

describe('event handlers', () => {
  it('calls the method on the host with the event', async () => {
    const calls = [];
    const host = mountTemplate('<button on-click="save"><b>Save</b></button>', {
      save(event, ...rest) {
        calls.push([
          this,
          event.isTrusted,
          event.currentTarget.localName,
          event.target.localName,
          rest.length,
        ]);
      },
    });
    await click(find(host, 'b'));
    expect(calls).to.eql([[host, true, 'button', 'b', 0]]);
    expect(find(host, 'button').getAttributeNames()).to.eql([]);
  });

  it('evaluates arguments when the event comes', async () => {
    const { host, calls } = mountLogging(
      `<button on-click="log(item, item.id + 1, 'a, b', $event.type)">x</button>`,
    );
    host.item = { id: 5 };
    await click(find(host, 'button'));
    expect(calls).to.eql([[{ id: 5 }, 6, 'a, b', 'click']]);
    expect(calls[0][0]).to.equal(host.item);
  });

  it('passes nothing to a call with no arguments', () => {
    const { host, calls } = mountLogging('<p on-ping="log()"></p>');
    find(host, 'p').dispatchEvent(new Event('ping'));
    expect(calls).to.eql([[]]);
  });

  it('calls the function a field holds now, and a method of a field on that object', () => {
    const host = mountTemplate('<p on-ping="handler" on-pong="store.add(2)">[[store.n]]</p>', {
      handler: null,
      store: {
        n: 0,
        add(amount) {
          this.n += amount;
        },
      },
    });
    host.handler = () => host.store.n++;
    for (const name of ['ping', 'pong']) find(host, 'p').dispatchEvent(new Event(name));
    expect(shown(host)).to.equal('3');
  });

  it('updates synchronously inside a handler', async () => {
    let seen;
    const host = mountTemplate('<button on-click="add">[[n]]</button>', {
      n: 0,
      add() {
        this.n++;
        seen = shown(this);
      },
    });
    await click(find(host, 'button'));
    expect(seen).to.equal('1');
  });

  it('keeps the letter case of event names', () => {
    const { host, calls } = mountLogging(
      `<p on-itemPicked="log('camel')" on-itempicked="log('lower')" on-item-picked="log('dash')" on-ns:Done="log('colon')"></p>`,
    );
    for (const name of ['itemPicked', 'item-picked', 'itempicked', 'ns:Done'])
      find(host, 'p').dispatchEvent(new Event(name));
    expect(calls).to.eql(['camel', 'dash', 'lower', 'colon']);
  });

  it('leaves text that only looks like a handler as it is', () => {
    const text = 'say on-itemPicked="x" and class:isOn=';
    const host = mountTemplate(`<p title='${text}'>${text}</p><textarea><b on-aB="x"></textarea>`);
    expect([find(host, 'p').title, find(host, 'p').textContent]).to.eql([text, text]);
    expect(find(host, 'textarea').value).to.equal('<b on-aB="x">');
  });

  it('hears events that do not bubble', async () => {
    const { host, calls } = mountLogging(`<input on-focus="log('focus')" on-click="log('click')">`);
    await click(find(host, 'input'));
    find(host, 'input').dispatchEvent(new Event('click'));
    expect(calls).to.eql(['focus', 'click', 'click']);
  });

  it('fires once after the host was moved and reattached', async () => {
    const { host, calls } = mountLogging('<button on-click="log(1)">x</button>');
    const parent = host.parentNode;
    parent.append(host);
    host.remove();
    await nextTask();
    parent.append(host);
    await click(find(host, 'button'));
    expect(calls).to.eql([1]);
  });

  it('sees the model after a two-way binding on the same event, in either order', async () => {
    const { host, calls } = mountLogging(
      '<input on-input="log(item.a)" value="{{item.a}}"><input value="{{item.b}}" on-input="log(item.b)">',
    );
    await click(find(host, 'input'));
    await press('a', 'Tab', 'b');
    expect(calls).to.eql(['a', 'b']);
  });
});

describe('event modifiers', () => {
  it('.prevent cancels the default action', async () => {
    const { host, calls } = mountLogging(
      '<form method="dialog" on-submit.prevent="log"><button>Go</button></form>',
    );
    await click(find(host, 'button'));
    expect(calls.map((event) => event.defaultPrevented)).to.eql([true]);
  });

  const clicks = [
    ['', '', ['inner', 'outer', 'inner', 'outer']],
    ['', '.stop', ['inner', 'inner']],
    ['', '.once', ['inner', 'outer', 'outer']],
    ['', '.stop.once', ['inner', 'outer']],
    ['.self', '.self', ['inner', 'inner']],
    ['.capture', '', ['outer', 'inner', 'outer', 'inner']],
    ['.capture.stop', '', ['outer', 'outer']],
  ];
  for (const [outer, inner, expected] of clicks) {
    it(`on-click${outer} around on-click${inner}, clicked twice`, async () => {
      const { host, calls } = mountLogging(
        `<div on-click${outer}="log('outer')"><button on-click${inner}="log('inner')">x</button></div>`,
      );
      await click(find(host, 'button'));
      await click(find(host, 'button'));
      expect(calls).to.eql(expected);
    });
  }

  it('.passive cannot cancel', () => {
    const host = mountTemplate('<p on-ping.passive="cancel"></p>', {
      cancel: (event) => event.preventDefault(),
    });
    expect(find(host, 'p').dispatchEvent(new Event('ping', { cancelable: true }))).to.equal(true);
  });

  const keys = {
    enter: 'Enter',
    escape: 'Escape',
    space: 'Space',
    tab: 'Tab',
    'arrow-down': 'ArrowDown',
    ArrowUp: 'ArrowUp',
    a: 'a',
  };
  for (const [filter, key] of Object.entries(keys)) {
    it(`.${filter} lets only that key through`, async () => {
      const { host, calls } = mountLogging(`<input on-keydown.${filter}="log(1)"><input>`);
      await click(find(host, 'input'));
      await press('x', 'ArrowLeft', key);
      expect(calls).to.eql([1]);
    });
  }

  it('applies .prevent and .once only to the key that passes the filter', async () => {
    const { host, calls } = mountLogging('<textarea on-keydown.once.prevent.enter="log(1)"></textarea>');
    await click(find(host, 'textarea'));
    await type('a');
    await press('Enter', 'b', 'Enter');
    expect([calls, find(host, 'textarea').value]).to.eql([[1], 'ab\n']);
  });

  it('does not take the Enter that confirms an IME composition', () => {
    const { host, calls } = mountLogging('<input on-keydown.enter="log(1)">');
    find(host, 'input').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true }));
    expect(calls).to.eql([]);
  });

  it('ignores a keydown with no key, as autofill sends', () => {
    const { host, calls } = mountLogging('<input on-keydown.enter="log(1)">');
    find(host, 'input').dispatchEvent(new Event('keydown'));
    expect(calls).to.eql([]);
  });
});
