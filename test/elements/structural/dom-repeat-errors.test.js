import { expect } from 'chai';
import { reactive } from 'golymer';
import { captureErrors, mountTemplate, nextTask } from '../../support/fixture.js';
import { defineFields, expectMentions, find, findAll, mountList, texts } from '../support/structure.js';

describe('dom-repeat errors', () => {
  for (const items of [5, true, { length: 1 }, Object.create(null), Promise.resolve([])]) {
    it(`reports items that are not iterable (${Object.prototype.toString.call(items)}), and loses no row`, async () => {
      const errors = captureErrors();
      const host = mountList(['a']);
      const row = find(host, 'li');
      host.rows = items;
      await host.updateComplete;
      expectMentions(errors[0], 'dom-repeat', 'iterable');
      host.rows = ['a', 'b'];
      await host.updateComplete;
      expect([texts(host, 'li'), errors.length]).to.eql([['a', 'b'], 1]);
      expect(find(host, 'li')).to.equal(row);
    });
  }

  it('reports a missing template', async () => {
    const errors = captureErrors();
    mountTemplate('<dom-repeat items="[[rows]]"><li>forgot</li></dom-repeat>', { rows: [1] });
    await nextTask();
    expectMentions(errors[0], 'dom-repeat', 'template');
  });

  it('reports a delegate that is no tag, and never parses it as markup', async () => {
    const errors = captureErrors();
    const host = mountTemplate('<dom-repeat items="[[rows]]" delegate="[[tag]]"></dom-repeat>', {
      rows: [1],
      tag: 'b title=x',
    });
    await nextTask();
    expectMentions(errors[0], 'dom-repeat', 'b title=x');
    expect(find(host, 'b')).to.equal(null);
  });

  it('never makes a script of a delegate', async () => {
    captureErrors();
    const host = mountTemplate('<dom-repeat items="[[rows]]" delegate="script" as="text"></dom-repeat>', {
      rows: [''],
    });
    await nextTask();
    expect(find(host, 'script')).to.equal(null);
  });

  it('reports duplicate keys, and loses no row', async () => {
    const errors = captureErrors();
    const host = mountList(
      [
        { id: 7, n: 1 },
        { id: 7, n: 2 },
      ],
      { attributes: 'key="id"', row: '<li>[[item.n]]</li>' },
    );
    expectMentions(errors[0], 'dom-repeat', 'key', '7');
    host.rows.reverse();
    await host.updateComplete;
    expect(texts(host, 'li')).to.eql(['2', '1']);
  });

  it('has define refuse a mistyped name in a row', () => {
    expect(() => mountList([], { attributes: 'as="user"', row: '[[usr.name]]' })).to.throw(/usr.*"user"/s);
    expect(() => mountList([], { row: '<b on-click="missing(item)"></b>' })).to.throw('missing');
  });

  it('renders the other rows when one throws', () => {
    const errors = captureErrors();
    const host = mountList(['1', '{', '3'], {
      row: '<li>[[parse(item)]]</li>',
      members: { parse: JSON.parse },
    });
    expect([texts(host, 'li'), errors.length]).to.eql([['1', '', '3'], 1]);
  });

  it('stops rows that keep adding rows', async () => {
    const errors = captureErrors();
    const rows = reactive([0]);
    const tag = defineFields({});
    customElements.define(
      'growing-row',
      class extends customElements.get(tag) {
        connectedCallback() {
          rows.push(rows.length);
        }
      },
    );
    mountList(rows, { row: '<growing-row></growing-row>' });
    await nextTask();
    expectMentions(errors[0], 'dom-repeat', '100');
    expect(errors[0].message).to.include('items');
    expect(rows.length).to.be.below(300);
  });
});

describe('a row that fails before the list has followed its data', () => {
  const members = {
    nameAt(index) {
      return this.rows[index].name.toUpperCase();
    },
  };
  const mountNames = (row = '<li>[[nameAt(index)]]</li>') =>
    mountList([{ name: 'a' }, { name: 'b' }], { row, members });

  it('raises no error if it is on its way out', async () => {
    const errors = captureErrors();
    const host = mountNames();
    host.rows.shift();
    await nextTask();
    expect(texts(host, 'li')).to.eql(['B']);
    host.rows = null;
    await nextTask();
    expect([texts(host, 'li'), errors]).to.eql([[], []]);
  });

  it('raises none from an element inside it either', async () => {
    const errors = captureErrors();
    const tag = defineFields({ nameAt: null, at: 0 }, '[[nameAt(at)]]');
    const host = mountNames(`<${tag} name-at="[[nameAt]]" at="[[index]]"></${tag}>`);
    host.rows.shift();
    await nextTask();
    expect([findAll(host, tag).map((row) => row.shadowRoot.textContent), errors]).to.eql([['B'], []]);
  });

  it('is reported once if it stays, and recovers', async () => {
    const errors = captureErrors();
    const host = mountNames();
    host.rows.push({});
    host.rows[0].name = 1;
    host.rows[0].name = 2;
    await host.updateComplete;
    expect(errors).to.have.length(2);
    host.rows[0].name = 'x';
    host.rows[2].name = 'y';
    expect(texts(host, 'li')).to.eql(['X', 'B', 'Y']);
  });
});
