import { expect } from 'chai';
import { reactive, toRaw } from 'golymer';
import 'golymer/elements/md-input.js';
import { captureErrors, mountTemplate, nextTask } from '../../support/fixture.js';
import { click, focused, press, type } from '../../support/user.js';
import {
  defineFields,
  expectCollected,
  find,
  findAll,
  itCollects,
  mountList,
  recordMutations,
  texts,
} from '../support/structure.js';

const named = (names) => [...names].map((name) => ({ id: name, name }));

describe('dom-repeat row identity', () => {
  const orders = [
    ['abcdef', 0],
    ['bcdefa', 1],
    ['fabcde', 1],
    ['aecdbf', 2],
    ['defabc', 3],
    ['fedcba', 5],
    ['xaycez', 0],
    ['cxabf', 1],
  ];
  for (const [order, fewest] of orders) {
    it(`goes from abcdef to ${order} with ${fewest} moves`, async () => {
      const host = mountList([...'abcdef']);
      const before = findAll(host, 'li');
      const mutations = recordMutations(host.shadowRoot);
      host.rows = [...order];
      await host.updateComplete;
      const moved = mutations().flatMap(({ addedNodes }) =>
        [...addedNodes].filter((node) => before.includes(node)),
      );
      expect([texts(host, 'li').join(''), moved.length]).to.eql([order, fewest]);
      for (const row of before) expect(row.isConnected).to.equal(order.includes(row.textContent));
    });
  }

  it('keeps a keyed row for a new object with the same key, and makes a new row without a key', async () => {
    for (const attributes of ['key="id"', '']) {
      const host = mountList(named('ab'), { attributes, row: '<li>[[item.name]]</li>' });
      const [a] = findAll(host, 'li');
      const old = host.rows[0];
      host.rows = [
        { id: 'b', name: 'B' },
        { id: 'a', name: 'A' },
      ];
      await host.updateComplete;
      old.name = 'stale';
      expect([texts(host, 'li'), findAll(host, 'li')[1] === a]).to.eql([['B', 'A'], !!attributes]);
    }
  });

  it('keeps the rows of an array that was copied by filter or spread', async () => {
    const host = mountList(named('abc'), { row: '<li>[[item.name]]</li>' });
    const [a, , c] = findAll(host, 'li');
    host.rows = [...host.rows.filter((row) => row.id !== 'b')];
    await host.updateComplete;
    expect(findAll(host, 'li')).to.have.ordered.members([a, c]);
  });

  for (const row of [
    '<li><input class="box"></li>',
    '<dt>[[item]]</dt><dd><input class="box"></dd>',
    '<li><textarea class="box"></textarea></li>',
    '<li><p class="box" contenteditable style="min-height: 1lh"></p></li>',
    '<md-input class="box"></md-input>',
  ]) {
    it(`keeps the focus, text and caret of a moved row ${row}`, async () => {
      const host = mountList([...'abcd'], { row });
      const box = find(host, '.box');
      await click(box);
      await press('1', '3', 'ArrowLeft');
      const before = focused();
      host.rows.push(host.rows.shift());
      await host.updateComplete;
      expect(findAll(host, '.box')[3]).to.equal(box);
      expect(focused()).to.equal(before);
      await type('2');
      expect(box.value ?? box.textContent).to.equal('123');
    });
  }

  it('moves and removes rows whose own members hide those of every element', async () => {
    const errors = captureErrors();
    const tag = defineFields(
      { item: '', matches: [], closest: 0, children: [], before: 0, remove() {} },
      '<input>',
    );
    const host = mountList([...'abc'], { row: `<${tag} item="{{item}}"></${tag}>` });
    host.rows = [...'ca'];
    await nextTask();
    expect([findAll(host, tag).map((row) => row.item), errors]).to.eql([[...'ca'], []]);
  });

  it('stops a removed row’s bindings and handlers', async () => {
    let calls = 0;
    const host = mountList(named('a'), {
      row: '<li on-ping="count">[[item.name]]</li>',
      members: { count: () => calls++ },
    });
    const row = find(host, 'li');
    const item = host.rows.pop();
    await host.updateComplete;
    item.name = 'changed';
    row.dispatchEvent(new Event('ping'));
    expect([row.textContent, calls]).to.eql(['a', 0]);
  });

  it('touches only the two rows whose selection changed', () => {
    const host = mountList(named('abcd'), {
      row: '<li class:on="[[item.id === selected]]"></li>',
      members: { selected: 'a' },
    });
    const mutations = recordMutations(host.shadowRoot);
    host.selected = 'c';
    const rows = findAll(host, 'li');
    expect(mutations().map(({ target }) => target)).to.have.members([rows[0], rows[2]]);
    expect(findAll(host, '.on')).to.eql([rows[2]]);
  });

  it('keeps a comparison with the host right while keyed rows get new items', async () => {
    const host = mountList(
      [
        { id: 1, group: 'x' },
        { id: 2, group: 'y' },
      ],
      {
        attributes: 'key="id"',
        row: '<li>[[item.group === chosen]] [[chosen !== index]]</li>',
        members: { chosen: 'x' },
      },
    );
    host.rows = [
      { id: 2, group: 'x' },
      { id: 1, group: 'x' },
    ];
    await host.updateComplete;
    expect(texts(host, 'li')).to.eql(['true true', 'true true']);
    host.chosen = 0;
    expect(texts(host, 'li')).to.eql(['false false', 'false true']);
  });
});

describe('inputs in dom-repeat rows', () => {
  it('write to their item', async () => {
    const host = mountList(named('ab'), { row: '<li><input value="{{item.name}}"></li>' });
    findAll(host, 'input')[1].focus();
    await press('End', 'x');
    expect(host.rows.map((row) => row.name)).to.eql(['a', 'bx']);
  });

  it('write {{item}} to its index and keep the focus, even as it equals its neighbours', async () => {
    const host = mountList(['ab', 'a', 'a'], { row: '<li><input value="{{item}}"></li>' });
    const input = findAll(host, 'input')[1];
    input.focus();
    await press('End', 'b', 'c');
    expect(host.rows).to.eql(['ab', 'abc', 'a']);
    expect(focused()).to.equal(input);
  });

  it('write {{item}} to its new index after a move, with its type', async () => {
    const host = mountList([1, 2], { row: '<li><input value="{{item}}"></li>' });
    const input = find(host, 'input');
    host.rows.reverse();
    await host.updateComplete;
    input.focus();
    await press('End', '0');
    expect(host.rows).to.eql([2, 10]);
  });

  it('keep the focus while their own key is edited', async () => {
    const host = mountList(named('ab'), {
      attributes: 'key="name"',
      row: '<li><input value="{{item.name}}"></li>',
    });
    find(host, 'input').focus();
    await press('End', 'x');
    host.rows.push({ name: 'c' });
    await press('y');
    expect(host.rows[0].name).to.equal('axy');
  });

  it('share one group of the host, with the type of the bound value', async () => {
    const host = mountList([{ id: 1 }, { id: 2 }], {
      row: '<li><input type="checkbox" value="[[item.id]]" group="{{ids}}"><input type="radio" name="r" value="[[item.id]]" group="{{id}}"></li>',
      members: { ids: [], id: null },
    });
    for (const input of findAll(host, 'input')) await click(input);
    expect([host.ids, host.id]).to.eql([[1, 2], 2]);
  });
});

describe('options from dom-repeat', () => {
  const template = `<select value="{{pick}}">
    <template is="dom-repeat" items="[[rows]]" key="id"><option value="[[item.id]]">[[item.name]]</option></template>
  </select>`;

  it('are selected from the start', () => {
    expect(find(mountTemplate(template, { rows: named('abc'), pick: 'b' }), 'select').value).to.equal('b');
  });

  it('are selected when they arrive late, are replaced or move', async () => {
    const host = mountTemplate(template, { rows: [], pick: 'b' });
    for (const [names, value] of [
      ['abc', 'b'],
      ['xy', ''],
      ['bca', 'b'],
      ['cab', 'b'],
    ]) {
      host.rows = named(names);
      await host.updateComplete;
      expect([find(host, 'select').value, host.pick], names).to.eql([value, 'b']);
    }
    find(host, 'select').focus();
    await press('ArrowUp');
    expect(host.pick).to.equal('a');
  });

  it('give the type of their bound value to a model that is null', async () => {
    const host = mountTemplate(template, {
      rows: [
        { id: 1, name: 'a' },
        { id: 2, name: 'b' },
      ],
      pick: null,
    });
    find(host, 'select').focus();
    await press('End');
    expect(host.pick).to.equal(2);
  });
});

describe('dom-repeat and a long-lived store', () => {
  const store = reactive({ n: 1, rows: named('abc') });
  const row = `<li class:on="[[item.id === store.n]]">[[store.n]] [[item.name]]<input value="{{item.name}}">
    <template is="dom-if" if="[[store.n]]"><b>[[store.n]]</b></template>
    <template is="dom-repeat" items="[[store.rows]]"><i>[[item.name]]</i></template></li>`;
  const weakly = (objects) => objects.map((object) => new WeakRef(object));

  itCollects('lets go of removed rows while their items live', async () => {
    const host = mountList([...store.rows], { row, members: { store } });
    const references = weakly(findAll(host, 'li, b, i'));
    host.rows.length = 0;
    await expectCollected(references);
  });

  itCollects('lets go of removed items', async () => {
    const host = mountList(null, { row, attributes: 'key="id"', members: { store } });
    host.rows = named('xyz');
    await host.updateComplete;
    const references = weakly(toRaw(host.rows));
    host.rows = named('x');
    await expectCollected(references);
  });

  itCollects('lets go of a removed host, even with a change pending', async () => {
    const tag = defineFields({ store }, `<template is="dom-repeat" items="[[store.rows]]">${row}</template>`);
    const references = weakly([document.body.appendChild(document.createElement(tag))]);
    await nextTask();
    store.rows.push({ id: 'd', name: 'd' });
    references[0].deref().remove();
    await expectCollected(references);
  });
});
