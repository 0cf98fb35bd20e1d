import { expect } from 'chai';
import { captureErrors, mount, mountTemplate, nextTask } from '../../support/fixture.js';
import { find, findAll } from '../support/structure.js';

const visible = (root) =>
  [...(root.shadowRoot ?? root).querySelectorAll('p')]
    .filter((paragraph) => paragraph.getClientRects().length)
    .map((paragraph) => paragraph.textContent)
    .join(' ');

function mountSwitch(cases, members, attributes = '') {
  return mountTemplate(`<dom-switch expr="[[x]]" ${attributes}>${cases}</dom-switch>`, members);
}

describe('dom-switch', () => {
  it('shows the children whose case equals expr as text, else the defaults', () => {
    const host = mountSwitch(
      `<p case="a">A1</p><p default>D1</p><p case="a">A2</p><p case="0">zero</p><p case="false">no</p>
      <p case="">empty</p><p case="both" default>D2</p><p>unmarked</p>`,
      { x: 'a' },
    );
    const steps = [
      ['a', 'A1 A2'],
      ['A', 'D1 D2'],
      [0, 'zero'],
      [false, 'no'],
      ['', 'empty'],
      ['both', 'D2'],
      ['"]', 'D1 D2'],
    ];
    for (const [x, expected] of steps) {
      host.x = x;
      expect(visible(host), String(x)).to.equal(expected);
    }
  });

  it('shows the default for null and undefined, and nothing when there is no default', () => {
    for (const x of [null, undefined]) {
      expect(visible(mountSwitch('<p case="a">A</p><p default>D</p>', { x }))).to.equal('D');
      expect(visible(mountSwitch('<p case="a">A</p>', { x }))).to.equal('');
    }
  });

  it('takes another attribute with case-as', () => {
    const host = mountSwitch('<p route="a">A</p><p case="a">other</p>', { x: 'a' }, 'case-as="route"');
    expect(visible(host)).to.equal('A');
  });

  it('hides whatever a child’s display, and gives it back', () => {
    const host = mountTemplate(
      `<style>.grid { display: grid }</style><dom-switch expr="[[x]]">
        <p case="a" class="grid"></p><p case="a" style="display: flex"></p><p case="a" style:display="[['table']]"></p><p case="a" hidden></p>
      </dom-switch>`,
      { x: 'b' },
    );
    const displays = () => findAll(host, 'dom-switch, p').map((element) => getComputedStyle(element).display);
    expect(displays()).to.eql(['contents', 'none', 'none', 'none', 'none']);
    host.x = 'a';
    expect(displays()).to.eql(['contents', 'grid', 'flex', 'table', 'none']);
  });

  it('keeps the state of a hidden child, and has a template case only while it matches', () => {
    const host = mountSwitch(
      '<input case="a"><template case="b"><p>[[x]]</p><p>too</p></template><template default><p>other</p></template>',
      { x: 'a' },
    );
    find(host, 'input').value = 'typed';
    for (const [x, expected, count] of [
      ['b', 'b too', 2],
      ['c', 'other', 1],
      ['a', '', 0],
    ]) {
      host.x = x;
      expect([visible(host), findAll(host, 'p').length]).to.eql([expected, count]);
    }
    expect(find(host, 'input').value).to.equal('typed');
  });

  it('keeps a default template’s nodes from one unmatched value to the next', () => {
    const host = mountSwitch('<template default><p></p></template>', { x: 'a' });
    const node = find(host, 'p');
    host.x = 'b';
    expect(find(host, 'p')).to.equal(node);
  });

  it('never evaluates a template case on its way out', () => {
    const errors = captureErrors();
    const host = mountSwitch('<template case="1"><p>[[parse(x)]]</p></template>', {
      x: '1',
      parse: JSON.parse,
    });
    host.x = '{';
    expect([visible(host), errors]).to.eql(['', []]);
  });

  it('nests, directly and in a template case', () => {
    const inner = (attributes) =>
      `<dom-switch ${attributes} expr="[[y]]"><p case="a">[[x]]a</p><p case="b">[[x]]b</p></dom-switch>`;
    const host = mountSwitch(`${inner('case="a"')}<template case="b">${inner('')}</template>`, {
      x: 'a',
      y: 'a',
    });
    for (const [x, y] of ['ab', 'bb', 'ba', 'aa']) {
      Object.assign(host, { x, y });
      expect(visible(host)).to.equal(x + y);
    }
  });

  it('takes cases from a list, as they arrive', async () => {
    const host = mountSwitch(
      '<template is="dom-repeat" items="[[rows]]"><p case="[[item]]">[[item]]</p></template><p default>D</p>',
      { x: 'b', rows: ['a'] },
    );
    expect(visible(host)).to.equal('D');
    host.rows.push('b', 'c');
    await host.updateComplete;
    expect(visible(host)).to.equal('b');
  });

  it('shows and hides what a structural case stamps', async () => {
    const host = mountSwitch(
      `<template is="dom-repeat" case="list" items="[[rows]]"><p>[[item]]</p></template>
      <template case="if"><template is="dom-if" if="[[rows.1]]"><p>two</p></template></template>`,
      { x: 'list', rows: ['a'] },
    );
    expect(visible(host)).to.equal('a');
    host.x = 'if';
    host.rows.push('b');
    await host.updateComplete;
    expect(visible(host)).to.equal('two');
    host.x = 'list';
    expect(visible(host)).to.equal('a b');
  });

  it('follows a case that is bound', async () => {
    const host = mountSwitch('<p case="[[name]]">A</p><p default>D</p>', { x: 'a', name: 'a' });
    expect(visible(host)).to.equal('A');
    host.name = 'b';
    await host.updateComplete;
    expect(visible(host)).to.equal('D');
  });

  it('works in a plain page, as children come and go', async () => {
    const element = mount('<dom-switch expr="b"><p case="a">A</p><p default>D</p></dom-switch>');
    const parent = element.parentNode;
    expect(visible(parent)).to.equal('D');
    element.insertAdjacentHTML('beforeend', '<template case="b"><p>B</p></template><p case="c">C</p>');
    await nextTask();
    expect(visible(parent)).to.equal('B');
    element.querySelector('template').remove();
    await nextTask();
    expect(visible(parent)).to.equal('D');
    parent.append(element.firstChild);
    element.setAttribute('expr', 'c');
    expect(visible(parent)).to.equal('C A');
  });

  it('goes on after the host was away', async () => {
    const host = mountSwitch('<p case="a">A</p><template case="b"><p>[[x]]</p></template>', { x: 'a' });
    host.remove();
    await nextTask();
    host.x = 'b';
    await nextTask();
    expect(visible(mount(host))).to.equal('b');
    host.x = 'a';
    expect(visible(host)).to.equal('A');
  });
});
