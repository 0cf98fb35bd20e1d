import { expect } from 'chai';
import fc from 'fast-check';
import { stamp } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import { captureErrors, mountTemplate, until } from '../../support/fixture.js';
import { click } from '../../support/user.js';
import { captureWarnings, expectMentions, find, findAll, shown, thrownBy } from '../support/helpers.js';

function run(handler, members) {
  const host = mountTemplate(
    `<p on-run="${handler}"></p><a id="link" href="#a"></a><iframe id="frame"></iframe>`,
    members,
  );
  find(host, 'p').dispatchEvent(new CustomEvent('run', { detail: 7 }));
  return host;
}

describe('a handler', () => {
  it('assigns on a real click', async () => {
    const host = mountTemplate('<button on-click="open = !open; count++">[[open]] [[count]]</button>', {
      open: false,
      count: 0,
    });
    await click(find(host, 'button'));
    expect(shown(host)).to.equal('true 1');
  });

  it('calls each statement that is only a name, with the event', () => {
    const note = function (event) {
      this.log.push(event.detail);
    };
    expect(run('note; this.note; log.push($event.type);', { log: [], note }).log).to.eql([7, 7, 'run']);
  });

  it('assigns to a row and to its members', async () => {
    const host = mountTemplate(
      `<template is="dom-repeat" items="[[numbers]]"><i on-click="item += 10">[[item]]</i></template>
       <template is="dom-repeat" items="[[rows]]"><b on-click="item.n++; chosen = item">[[item.n]]</b></template>`,
      { numbers: [1, 2], rows: [{ n: 0 }], chosen: null },
    );
    findAll(host, 'i')[1].click();
    find(host, 'b').click();
    await host.updateComplete;
    expect([host.numbers, host.chosen]).to.eql([[1, 12], { n: 1 }]);
  });

  it('reports the rejection of any of its statements, and stops at a throw', async () => {
    const errors = captureErrors();
    const host = run('save(); n = 1; nothing.x = 1; n = 2', {
      n: 0,
      nothing: null,
      save: () => Promise.resolve(),
    });
    expect([host.n, errors.length]).to.eql([1, 1]);
    run('save(); n = 1', { n: 0, save: () => Promise.reject(new Error('offline')) });
    expectMentions(await until(() => errors[1]), 'offline', 'save(); n = 1');
  });

  it('takes a--1 as a subtraction', () => {
    expect(run('n = n--1', { n: 1 }).n).to.equal(2);
  });

  for (const handler of [
    'total = 1',
    'save = 1',
    'this.total++',
    'missing = 1',
    'this.missing()',
    'save() = 1',
    '1++',
    '$event = 1',
    'this = 1',
    'Math = 1',
    'Math.PI = 3',
    'JSON.parse = save',
    '__proto__ = 1',
  ]) {
    it(`is refused by define: ${handler}`, () => {
      const members = {
        get total() {
          return 1;
        },
        save() {},
      };
      expectMentions(
        thrownBy(() => run(handler, members)),
        'test-element-',
        handler,
      );
    });
  }

  for (const handler of [
    '$event.target.innerHTML = text',
    `$event.target['outer' + 'HTML'] += text`,
    'innerHTML = text',
    'shadowRoot.innerHTML = text',
    '$.frame.srcdoc = text',
    '$.link.href = url',
    '$.frame.src = url',
    'ownerDocument.location = url',
    'ownerDocument.location.href = url',
    'held = Math; held.max = 1',
    '[JSON][0].parse = 1',
  ]) {
    it(`cannot turn data into code, or change a global: ${handler}`, () => {
      const errors = captureErrors();
      const host = run(handler, { text: '<b></b>', url: ' javascript:void 0', held: null });
      expectMentions(errors[0], handler);
      expect([find(host, 'b'), host.querySelector('b'), host.$.frame.srcdoc, host.$.link.hash]).to.eql([
        null,
        null,
        '',
        '#a',
      ]);
      expect([typeof Math.max, typeof JSON.parse]).to.eql(['function', 'function']);
    });
  }

  it('may keep any text in a field of its host', () => {
    expect(run('src = url', { src: '', url: 'javascript:void 0' }).src).to.equal('javascript:void 0');
  });

  it('never reaches a prototype or a global, whatever path it writes to', () => {
    captureErrors();
    captureWarnings();
    const key = fc.constantFrom('__proto__', 'prototype', 'constructor', '__defineGetter__', 'polluted', 'a');
    const step = key.chain((name) => fc.constantFrom(`.${name}`, `['${name}']`, `[['${name}'] ]`));
    const root = fc.oneof(
      fc.constantFrom('data', 'this', '[]', '({})', 'Math', 'Number', 'String', 'JSON', '$event', `''`),
      key.map((name) => `({ ['${name}']: data, '${name}': data })`),
    );
    const guarded = [Object, Array, Function, String, Number, Event].flatMap((Class) => [
      Class,
      Class.prototype,
    ]);
    const print = () => [...guarded, Math, JSON].map((object) => Object.getOwnPropertyNames(object).join());
    const before = print();
    const property = fc.property(
      root,
      fc.array(step, { maxLength: 3 }),
      fc.constantFrom(' = data', '++', ' ??= 1'),
      (start, steps, operator) => {
        const { fragment, model } = stamp(`<p on-run="${start}${steps.join('')}.polluted${operator}"></p>`, {
          data: { a: {} },
        });
        fragment.firstElementChild.dispatchEvent(new Event('run'));
        expect(print()).to.eql(before);
        expect(Object.getPrototypeOf(model.data)).to.equal(Object.prototype);
      },
    );
    fc.assert(property, { seed: 20_263, numRuns: 500 });
  });
});

describe('literals, this and the globals', () => {
  it('give a child a new object when a part of it changes', () => {
    const host = mountTemplate(`<p .data="[[{ id, tags: ['a', id], [key]: 1, }]]"></p>[[[1, 2].length]]`, {
      id: 'x',
      key: 'k',
    });
    host.id = 'y';
    expect([find(host, 'p').data, shown(host)]).to.eql([{ id: 'y', tags: ['a', 'y'], k: 1 }, '2']);
  });

  it('reach the host past a variable of the same name, both ways', () => {
    const host = mountTemplate(
      `<template is="dom-repeat" items="[[['row']]]">[[item]] [[this.item]]<input value="{{this.item}}" .host="[[this]]" .call="[[this.get]]"></template>`,
      {
        item: 'host',
        get() {
          return this.item;
        },
      },
    );
    const input = find(host, 'input');
    input.value = 'typed';
    input.dispatchEvent(new Event('input'));
    expect([shown(host), input.host === host, input.call.call()]).to.eql(['row typed', true, 'typed']);
  });

  it('are the six globals, also when passed as functions', () => {
    const host = mountTemplate(
      `[[Math.max(n, 3)]] [[Number.isInteger(n)]] [[JSON.stringify([0, n].filter(Boolean).map(String))]] [[encodeURIComponent('a b')]]`,
      { n: 4 },
    );
    expect(shown(host)).to.equal('4 true ["4"] a%20b');
  });

  it('give way to a variable or member, even an undefined one', () => {
    const host = mountTemplate(
      `[[Math]]|[[typeof JSON]]|<template is="dom-repeat" items="[[[1]]]" as="Number">[[Number]]</template>|[[typeof]]`,
      { Math: 'mine', JSON: undefined, typeof: 'field' },
    );
    expect(shown(host)).to.equal('mine|undefined|1|field');
  });

  it('advise a method for what they do not take', () => {
    const { message } = thrownBy(() => mountTemplate('[[rows.filter(row => row.done)]]', { rows: [] }));
    expect(message).to.include('into a method').and.not.include('literal brackets');
  });
});
