import { expect } from 'chai';
import { stamp } from 'golymer';
import { mount } from '../../support/fixture.js';
import { click } from '../../support/user.js';
import { find, mountList, texts } from '../support/structure.js';

function mountLogging(row) {
  const calls = [];
  const host = mountList(['a'], { row, members: { log: (...values) => calls.push(values.join(' ')) } });
  return { host, calls };
}

describe('handlers in dom-repeat rows', () => {
  it('run as native listeners do: in order, once, with their own currentTarget', async () => {
    const { host, calls } = mountLogging(
      `<li on-click.capture="log('down')" on-click="log('up', $event.currentTarget.localName)">
        <button on-click.once="log('once')" on-click="log(item)">x</button>
      </li>`,
    );
    find(host, 'ul').addEventListener('click', () => calls.push('list'));
    await click(find(host, 'button'));
    expect(calls.splice(0)).to.eql(['down', 'once', 'a', 'up li', 'list']);
    await click(find(host, 'button'));
    expect(calls).to.eql(['down', 'a', 'up li', 'list']);
  });

  it('hear an event that neither bubbles nor is composed, even in a detached host', () => {
    const { host, calls } = mountLogging('<li on-click="log(item)"></li>');
    host.remove();
    find(host, 'li').dispatchEvent(new Event('click'));
    expect(calls).to.eql(['a']);
  });

  it('hear events in a closed shadow root', () => {
    const calls = [];
    const { fragment } = stamp(
      '<template is="dom-repeat" items="[[rows]]"><b on-click="log(item)"></b></template>',
      {
        rows: ['a'],
        log: (item) => calls.push(item),
      },
    );
    const root = mount('<div></div>').attachShadow({ mode: 'closed' });
    root.append(fragment);
    root.querySelector('b').click();
    expect(calls).to.eql(['a']);
  });

  it('go on in a node that a script moved out of its row', async () => {
    const { host, calls } = mountLogging('<li><button on-click="log(item)">x</button></li>');
    await click(mount(find(host, 'button')));
    expect(calls).to.eql(['a']);
  });
});

describe('a row’s variables', () => {
  it('reach the conditions and lists nested in it when they change', async () => {
    const host = mountList(
      [
        { id: 1, name: 'a' },
        { id: 2, name: 'b' },
      ],
      {
        attributes: 'key="id" as="outer" index-as="at"',
        row: `<template is="dom-if" if="[[outer]]"><dom-switch><template default>
        <template is="dom-repeat" items="[[outer.name]]"><li>[[at]][[outer.name]][[index]]</li></template>
      </template></dom-switch></template>`,
      },
    );
    host.rows = [
      { id: 2, name: 'B' },
      { id: 1, name: 'AA' },
    ];
    await host.updateComplete;
    expect(texts(host, 'li')).to.eql(['0B0', '1AA0', '1AA1']);
  });

  it('reach a two-way binding when a keyed row gets a new item', async () => {
    const host = mountList([{ id: 1, on: false }], {
      attributes: 'key="id"',
      row: '<input type="checkbox" checked="{{item.on}}">',
    });
    const [old] = host.rows;
    host.rows = [{ id: 1, on: true }];
    await host.updateComplete;
    await click(find(host, 'input'));
    await click(find(host, 'input'));
    expect([old.on, host.rows[0].on, find(host, 'input').checked]).to.eql([false, true, true]);
  });
});
