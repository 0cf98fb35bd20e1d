import { expect } from 'chai';
import fc from 'fast-check';
import { GolymerElement, define, reactive, stamp, toRaw } from 'golymer';
import { captureErrors, mount, mountTemplate, nextTask } from '../../support/fixture.js';
import { find, findAll, mountList, shown, texts } from '../support/structure.js';

describe('where dom-repeat puts rows', () => {
  it('between its neighbours, within reach of the host’s styles', async () => {
    const list = (name) => `<template is="dom-repeat" items="[[${name}]]"><li>[[item]]</li></template>`;
    const host = mountTemplate(
      `<style>ul > li { order: 3 }</style><ul><li>(</li>${list('a')}${list('b')}<li>)</li></ul>`,
      { a: [], b: ['b'] },
    );
    host.a.push('a');
    host.b.unshift('c');
    await host.updateComplete;
    expect(texts(host, 'li').join('')).to.equal('(acb)');
    expect(findAll(host, 'li').map((row) => getComputedStyle(row).order)).to.eql(Array(5).fill('3'));
  });

  const when = (content) => `<template is="dom-if" if="[[item.on]]">${content}</template>`;
  const shapes = [
    ['text alone', '[[item.n]]', ({ n }) => n],
    ['several nodes', '<dt>[[item.n]]</dt>:<dd>[[item.n]]</dd>', ({ n }) => `${n}:${n}`],
    ['nothing', '', () => ''],
    ['a condition first', `${when('<b>!</b>')}<i>[[item.n]]</i>`, ({ n, on }) => (on ? '!' : '') + n],
    ['a condition last', `<i>[[item.n]]</i>${when('<b>!</b>')}`, ({ n, on }) => n + (on ? '!' : '')],
    ['a condition alone', when('[[item.n]]'), ({ n, on }) => (on ? n : '')],
    ['a condition in a condition', when(when('[[item.n]]')), ({ n, on }) => (on ? n : '')],
    [
      'a list alone',
      '<template is="dom-repeat" items="[[item.n]]" as="c">[[c]][[c]]</template>',
      ({ n }) => n + n,
    ],
  ];
  for (const [name, row, text] of shapes) {
    it(`whole, when a row is ${name}`, async () => {
      const host = mountList(
        [...'abc'].map((n) => ({ n, on: n === 'b' })),
        { row },
      );
      const edits = [
        (rows) => rows.reverse(),
        (rows) => rows.forEach((item) => (item.on = !item.on)),
        (rows) => rows.push(rows.shift()),
        (rows) => rows.splice(1, 1, { n: 'x', on: true }),
        (rows) => rows.unshift({ n: 'y', on: true }),
        (rows) => rows.splice(0),
      ];
      for (const edit of edits) {
        edit(host.rows);
        await host.updateComplete;
        expect(shown(host), String(edit)).to.equal(host.rows.map(text).join(''));
      }
      expect(find(host, 'ul').childNodes).to.have.length(1);
    });
  }

  it('in a table, as its own rows and cells', async () => {
    const host = mountTemplate(
      `<table><tbody><template is="dom-repeat" items="[[grid]]" as="cells" index-as="y">
        <tr><template is="dom-repeat" items="[[cells]]"><td>[[y]][[index]][[item]]</td></template></tr>
      </template></tbody></table>`,
      { grid: [['a', 'b'], ['c']] },
    );
    host.grid[1].push('d');
    host.grid.reverse();
    await host.updateComplete;
    const cells = [...find(host, 'table').rows].map((row) => [...row.cells].map((cell) => cell.textContent));
    expect(cells).to.eql([
      ['00c', '01d'],
      ['10a', '11b'],
    ]);
  });

  for (const list of [
    '<template is="dom-repeat" items="[[rows]]">@</template>',
    '<dom-repeat items="[[rows]]"><template>@</template></dom-repeat>',
  ]) {
    it(`in SVG, as shapes, written ${list}`, async () => {
      const row =
        '<g><linearGradient gradientUnits="[[units]]"/><template is="dom-if" if="[[item]]"><circle r="[[item]]"/></template></g>';
      const host = mountTemplate(`<svg>${list.replace('@', row)}</svg>`, {
        rows: [5],
        units: 'userSpaceOnUse',
      });
      host.rows.push(0, 10);
      await host.updateComplete;
      expect(findAll(host, 'svg > g > circle').map((circle) => circle.getBBox().width)).to.eql([10, 20]);
      expect(find(host, 'g').firstChild.gradientUnits.baseVal).to.equal(
        SVGUnitTypes.SVG_UNIT_TYPE_USERSPACEONUSE,
      );
    });
  }

  for (const [name, pause] of [
    ['moved', () => {}],
    ['reattached later', nextTask],
  ]) {
    it(`in the same nodes when the host is ${name}`, async () => {
      const rows = reactive([{ n: 'a' }]);
      const host = mountList(rows, { row: '<li>[[item.n]]</li>' });
      const first = find(host, 'li');
      host.remove();
      await pause();
      rows[0].n = 'A';
      rows.push({ n: 'b' });
      mount(host);
      await host.updateComplete;
      expect(texts(host, 'li')).to.eql(['A', 'b']);
      expect(find(host, 'li')).to.equal(first);
    });
  }

  it('in a detached host too, when its own field is set', async () => {
    const host = mountList(['a']);
    host.remove();
    await nextTask();
    host.rows = ['b'];
    await host.updateComplete;
    expect(texts(host, 'li')).to.eql(['b']);
  });

  it('in a stamp(), until it is disposed', async () => {
    const { fragment, model, dispose } = stamp(
      '<p><template is="dom-repeat" items="[[rows]]">[[item]][[unit]]</template></p>',
      { rows: [1], unit: 'g' },
    );
    const paragraph = mount(fragment);
    expect(paragraph.textContent).to.equal('1g');
    dispose();
    model.rows.push(2);
    model.unit = 'kg';
    await nextTask();
    expect(paragraph.textContent).to.equal('1g');
  });

  it('all the way down a deep tree of elements', async () => {
    class TreeNode extends GolymerElement {
      static template = '<dom-repeat items="[[item.children]]" delegate="tree-node"></dom-repeat>';
      item = null;
    }
    define(TreeNode);
    let item = { children: [] };
    for (let depth = 0; depth < 60; depth++) item = { children: [item] };
    const root = mount(Object.assign(new TreeNode(), { item }));
    await root.updateComplete;
    let depth = 0;
    for (let node = root; (node = node.shadowRoot?.querySelector('tree-node'));) depth++;
    expect(depth).to.equal(60);
  });
});

describe('dom-repeat in a plain page', () => {
  const markup = `<p><dom-repeat items='["a", "b"]'><template><b>[[index]][[item]]</b></template></dom-repeat></p>`;

  it('takes JSON in its attribute, and a property later', async () => {
    const paragraph = mount(markup);
    const list = paragraph.lastChild;
    expect(paragraph.textContent).to.equal('0a1b');
    list.items.shift();
    await list.updateComplete;
    expect(paragraph.textContent).to.equal('0b');
    list.items = ['c'];
    await list.updateComplete;
    expect(paragraph.textContent).to.equal('0c');
  });

  it('can be built by script, its template added after it is connected', async () => {
    const paragraph = mount('<p></p>');
    const list = paragraph.appendChild(document.createElement('dom-repeat'));
    list.items = [1, 2];
    list.innerHTML = '<template>[[item]]</template>';
    await list.updateComplete;
    expect(paragraph.textContent).to.equal('12');
  });

  it('nests, the inner list seeing the outer’s variables', () => {
    const paragraph =
      mount(`<p><dom-repeat items='[["a", "b"], ["c"]]' as="row" index-as="y"><template><template
      is="dom-repeat" items="[[row]]">[[y]][[item]]</template></template></dom-repeat></p>`);
    expect(paragraph.textContent).to.equal('0a0b1c');
  });

  it('takes its rows along when it is moved or removed', async () => {
    const first = mount(markup);
    const second = mount('<p></p>');
    const list = first.lastChild;
    const row = first.firstChild;
    second.append(list);
    expect([first.textContent, second.textContent]).to.eql(['', '0a1b']);
    list.remove();
    await nextTask();
    list.items.push('c');
    expect(second.childNodes).to.have.length(0);
    first.append(list);
    await list.updateComplete;
    expect([first.textContent, first.firstChild === row]).to.eql(['0a1b2c', true]);
  });

  it('renders again after its parent was emptied and it was put back', async () => {
    const paragraph = mount(
      `<p><dom-repeat items='[1, 2]'><template><b>[[item]]</b><i>,</i></template></dom-repeat></p>`,
    );
    const list = paragraph.lastChild;
    paragraph.textContent = '';
    await nextTask();
    paragraph.append(list);
    await list.updateComplete;
    expect(paragraph.textContent).to.equal('1,2,');
  });

  it('goes on after a script has removed one of its rows', async () => {
    const errors = captureErrors();
    const paragraph = mount(markup);
    const list = paragraph.lastChild;
    paragraph.firstChild.remove();
    list.items = ['x', 'a', 'b'];
    await list.updateComplete;
    expect([paragraph.firstChild.textContent, errors]).to.eql(['0x', []]);
  });
});

describe('nested lists under random edits', () => {
  const template = `<template is="dom-repeat" items="[[groups]]" as="group" index-as="at" key="id"
    ><template is="dom-if" if="[[group.open]]"><u>open</u></template
    ><h2 .item="[[group]]">[[at]]:[[group.id]]</h2
    ><template is="dom-repeat" items="[[group.rows]]"><p .item="[[item]]">[[at]].[[index]]:[[item.id]]</p></template
  ></template>`;

  let lastId = 0;
  const create = () => ({ id: ++lastId, open: lastId % 2 === 0, rows: [{ id: ++lastId }, { id: ++lastId }] });
  const edits = {
    insert: (list, i) => list.splice(i, 0, create()),
    remove: (list, i) => list.splice(i, 1),
    move: (list, i, j) => list.splice(j, 0, ...list.splice(i, 1)),
    swap: (list, i, j) => list.length && ([list[i], list[j]] = [list[j], list[i]]),
    copy: (list, i) => list.length && (list[i] = { ...list[i] }),
    toggle: (list, i) => list.length && (list[i].open = !list[i].open),
    reverse: (list) => list.reverse(),
    truncate: (list, i) => (list.length = i),
  };
  const step = fc.record({
    edit: fc.constantFrom('insert', ...Object.keys(edits)),
    group: fc.option(fc.nat(9), { freq: 2 }),
    i: fc.nat(9),
    j: fc.nat(9),
  });

  it('match the model, and surviving rows keep their nodes', async () => {
    const errors = captureErrors();
    const host = mountTemplate(template, { groups: [] });
    const nodesByItem = () =>
      new Map(
        findAll(host, 'h2, p').map((node) => [
          node.localName === 'p' ? toRaw(node.item) : node.item.id,
          node,
        ]),
      );
    const property = fc.asyncProperty(
      fc.array(fc.array(step, { minLength: 1, maxLength: 4 }), { maxLength: 8 }),
      async (rounds) => {
        host.groups = [create(), create(), create()];
        await host.updateComplete;
        for (const steps of rounds) {
          const before = nodesByItem();
          for (const { edit, group, i, j } of steps) {
            const list = (group !== null && host.groups[group % host.groups.length]?.rows) || host.groups;
            edits[edit](list, i % list.length || 0, j % list.length || 0);
          }
          await host.updateComplete;
          const expected = host.groups.flatMap(({ id, open, rows }, at) => [
            ...(open ? ['open'] : []),
            `${at}:${id}`,
            ...rows.map((row, index) => `${at}.${index}:${row.id}`),
          ]);
          expect([texts(host, 'u, h2, p'), errors]).to.eql([expected, []]);
          for (const [item, node] of nodesByItem()) expect(before.get(item) ?? node).to.equal(node);
        }
      },
    );
    await fc.assert(property, { seed: 20_265, numRuns: 200 });
  });
});

describe('moved rows', () => {
  const rows = '<template is="dom-repeat" items="[[rows]]"><p>[[item]]</p></template>';
  for (const isSlotted of [false, true]) {
    it(`are shown in their new order ${isSlotted ? 'in a slot' : 'at the top of a shadow root'}`, async () => {
      const tag = mountTemplate('<slot></slot>').localName;
      const host = mountTemplate(isSlotted ? `<${tag}>${rows}</${tag}>` : rows, { rows: [...'abc'] });
      const top = (row) => row.getBoundingClientRect().top;
      const onScreen = () =>
        [...host.shadowRoot.querySelectorAll('p')]
          .sort((a, b) => top(a) - top(b))
          .map((row) => row.textContent);
      expect(onScreen()).to.eql([...'abc']);
      host.rows.reverse();
      await host.updateComplete;
      expect(onScreen()).to.eql([...'cba']);
    });
  }
});
