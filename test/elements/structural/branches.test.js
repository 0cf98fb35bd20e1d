import { expect } from 'chai';
import { computed } from 'golymer';
import 'golymer/elements/dom-await.js';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/dom-switch.js';
import 'golymer/elements/md-input.js';
import 'golymer/elements/md-outlined-text-field.js';
import { defineFields, expectMentions, find, findAll } from '../../core/support/helpers.js';
import { captureErrors, mountTemplate, nextTask, until } from '../../support/fixture.js';
import { click, focused, type } from '../../support/user.js';

describe('ids in a branch', () => {
  it('are in $ while it is shown, at any depth', async () => {
    const host = mountTemplate(
      `<dom-if if="[[on]]"><template><p id="outer"></p>
         <dom-switch expr="a"><template case="a"><i id="inner"></i></template></dom-switch>
         <dom-await promise="[[1]]"><template then><b id="late"></b></template></dom-await>
       </template></dom-if>`,
      { on: false },
    );
    expect(Object.keys(host.$)).to.eql([]);
    host.on = true;
    expect([host.$.outer.localName, host.$.inner.localName]).to.eql(['p', 'i']);
    await until(() => host.$.late);
    host.on = false;
    expect(Object.keys(host.$)).to.eql([]);
  });

  it('name the one that is shown, whichever branch changes first', () => {
    const host = mountTemplate(
      `<template is="dom-if" if="[[on]]"><p id="x"></p></template><template is="dom-if" if="[[!on]]"><i id="x"></i></template>`,
      { on: false },
    );
    for (const [on, tag] of [
      [true, 'p'],
      [false, 'i'],
    ]) {
      host.on = on;
      expect(host.$.x.localName).to.equal(tag);
    }
  });

  it("never replace the template's own, and are left out in a list", () => {
    const host = mountTemplate(
      `<template is="dom-if" if="[[on]]"><i id="x"></i></template><p id="x"></p>
       <template is="dom-repeat" items="[[[1]]]"><b id="row"></b><template is="dom-if" if><b id="deep"></b></template></template>`,
      { on: true },
    );
    expect([Object.keys(host.$), host.$.x.localName]).to.eql([['x'], 'p']);
    host.on = false;
    expect(host.$.x.localName).to.equal('p');
  });
});

describe('autofocus in later content', () => {
  const editor = defineFields({}, '<input autofocus>');
  for (const field of [
    '<input autofocus>',
    '<md-input autofocus></md-input>',
    '<md-outlined-text-field autofocus></md-outlined-text-field>',
    `<${editor}></${editor}>`,
  ]) {
    it(`takes the focus each time: ${field}`, async () => {
      const host = mountTemplate(
        `<button on-click="on = !on">Edit</button><template is="dom-if" if="[[on]]"><div>${field}</div></template>`,
        { on: false },
      );
      for (const text of ['a', 'b']) {
        await click(find(host, 'button'));
        await type(text);
        expect([focused().value, focused().localName]).to.eql([text, 'input']);
        host.on = false;
      }
    });
  }

  it('goes to the first new row that asks for it and can take it', async () => {
    const host = mountTemplate(
      `<template is="dom-repeat" items="[[rows]]"><input autofocus="[[item > 1]]" disabled="[[item === 2]]" value="[[item]]"></template>`,
      { rows: [] },
    );
    host.rows.push(1, 2, 3, 4);
    await host.updateComplete;
    expect(focused().value).to.equal('3');
  });

  it('leaves the focus where the program has put it', async () => {
    const host = mountTemplate(
      `<button id="other"></button><template is="dom-if" if="[[on]]"><input autofocus></template>`,
      { on: false },
    );
    host.on = true;
    host.$.other.focus();
    await nextTask();
    expect(focused().id).to.equal('other');
  });
});

describe('an edit of {{item}}', () => {
  const kept = ['b', 'a'];
  const sources = {
    'the array': ['names', false],
    'a getter that passes it on': ['same', false],
    'an array that a getter keeps': ['kept', false],
    'a getter that copies': ['sorted', true],
    'a call that copies': ['names.slice()', true],
    'a computed copy': ['cached.value', true],
    'a literal': [`['b', 'a']`, true],
  };
  const list = `<template is="dom-repeat" items="[[list]]"><input value="{{item}}"></template>`;
  const child = defineFields({ list: [] }, list);
  for (const [name, [expression, isLost]] of Object.entries(sources)) {
    for (const isNested of [false, true]) {
      it(`is ${isLost ? 'reported' : 'kept'} with ${name}${isNested ? ', through a child' : ''}`, async () => {
        const errors = captureErrors();
        const names = ['b', 'a'];
        const cached = computed(() => [...names]);
        const markup = isNested ? `<${child} list="[[list]]"></${child}>` : list;
        const host = mountTemplate(markup.replace('[[list]]', `[[ ${expression} ]]`), {
          names,
          get cached() {
            return cached;
          },
          get same() {
            return this.names;
          },
          get kept() {
            return kept;
          },
          get sorted() {
            return [...this.names].sort();
          },
        });
        const [input] = findAll(isNested ? find(host, child) : host, 'input');
        input.value += 'x';
        input.dispatchEvent(new Event('input'));
        expect(errors).to.have.length(isLost ? 1 : 0);
        if (isLost) expectMentions(errors[0], 'test-element-', '"item"', 'copy');
        else expect(host[expression][0]).to.equal(input.value);
      });
    }
  }
});
