import { expect } from 'chai';
import { GolymerElement, define, reactive } from 'golymer';
import { mountTemplate, uniqueTag } from '../../support/fixture.js';
import { find, findAll, mountList, shown } from '../support/structure.js';

// Long lists are stamped in batches, and removed in one call where they fill their parent.
const numbers = (length, from = 0) => Array.from({ length }, (_, index) => from + index);
const repeat = (row) => `<template is="dom-repeat" items="[[rows]]">${row}</template>`;

describe('a long dom-repeat', () => {
  const shapes = [
    ['an element', '<i>[[item]],</i>'],
    ['text', '[[item]],'],
    ['several nodes', '<i>[[item]]</i>,'],
    ['a condition', '<template is="dom-if" if="[[true]]"><i>[[item]]</i>,</template>'],
  ];
  for (const [name, row] of shapes) {
    it(`is emptied, refilled and replaced between the texts round it, when a row is ${name}`, async () => {
      const host = mountTemplate(`<p>([[start]]${repeat(row)}<!---->[[end]])</p>`, {
        rows: numbers(130),
        start: 0,
        end: 0,
      });
      for (const rows of [[], numbers(200), numbers(70, 500), [1]]) {
        host.rows = rows;
        await host.updateComplete;
        host.start = host.end = rows.length;
        expect(shown(host)).to.equal(
          `(${rows.length}${rows.map((item) => `${item},`).join('')}${rows.length})`,
        );
      }
    });
  }

  it('puts new rows among those that stay and move', async () => {
    const host = mountList(numbers(100), { row: '<li>[[index]]:[[item]],</li>' });
    const kept = findAll(host, 'li')[10];
    host.rows = [...numbers(70, 200), 90, ...numbers(50), ...numbers(70, 300)];
    await host.updateComplete;
    expect(shown(host)).to.equal(host.rows.map((item, index) => `${index}:${item},`).join(''));
    expect(findAll(host, 'li')[81] === kept).to.be.true;
  });

  it('leaves a neighbour its focus', async () => {
    for (const markup of [`<input>${repeat('<i></i>')}`, `${repeat('<i></i>')}<input>`]) {
      const host = mountTemplate(`<p>${markup}</p>`, { rows: numbers(100) });
      find(host, 'input').focus();
      host.rows = [];
      await host.updateComplete;
      expect([host.shadowRoot.activeElement?.localName, findAll(host, 'i').length]).to.eql(['input', 0]);
    }
  });

  it('leaves what other code put among its rows, and removes a row that it took away', async () => {
    const host = mountList(numbers(100));
    const [moved, next] = findAll(host, 'li').slice(40);
    host.shadowRoot.append(moved);
    next.before('note');
    host.rows = [];
    await host.updateComplete;
    expect(shown(host)).to.equal('note');
  });

  it('stops the rows that it removes', async () => {
    const rows = reactive(numbers(100).map((n) => ({ n })));
    const host = mountList(rows, { row: '<li>[[item.n]]</li>' });
    const [first] = findAll(host, 'li');
    host.rows = [];
    await host.updateComplete;
    rows[0].n = 'changed';
    expect([first.textContent, first.isConnected]).to.eql(['0', false]);
  });

  it('connects each custom element before it makes the next, and disconnects each once', async () => {
    const log = [];
    const tag = uniqueTag();
    class Row extends GolymerElement {
      constructor() {
        super();
        log.push('made');
      }
      connectedCallback() {
        super.connectedCallback();
        log.push('in');
      }
      disconnectedCallback() {
        super.disconnectedCallback();
        log.push('out');
      }
    }
    define(Row, tag);
    log.length = 0;
    const host = mountList(numbers(70), { row: `<${tag}></${tag}>` });
    host.rows = [];
    await host.updateComplete;
    expect(log.join(' ')).to.equal(('made in '.repeat(70) + 'out '.repeat(70)).trim());
  });
});
