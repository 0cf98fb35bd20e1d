import { expect } from 'chai';
import { LitElement } from 'lit';
import { GolymerElement, css, stamp } from 'golymer';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/dom-switch.js';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-input.js';
import 'golymer/elements/md-switch.js';
import {
  captureErrors,
  mountClass,
  mountTemplate,
  nextTask,
  uniqueTag,
  until,
} from '../../support/fixture.js';
import { captureWarnings, defineFields, defineTag, find } from '../support/helpers.js';

const child = defineFields({ userName: '', item: null }, '');
const styled = defineTag(
  class extends GolymerElement {
    static template = '<slot></slot>';
    static styles = css`
      :host([raised]) {
        order: 1;
      }
    `;
    read() {
      return [this.getAttribute('mode'), this.optional];
    }
  },
);

const mute = uniqueTag();
customElements.define(
  mute,
  class extends LitElement {
    static properties = { value: {}, label: {} };
  },
);

function members() {
  return {
    on: true,
    text: 'a',
    rows: [{ id: 1 }],
    user: { name: 'Ada', address1: '' },
    blank: {},
    day: new Date(0),
    tags: new Set(),
    request: Promise.resolve({}),
    save() {},
    get copies() {
      return this.rows.map((item) => ({ ...item }));
    },
    get copy() {
      return { ...this.user };
    },
  };
}

async function warningsFor(template) {
  const warnings = captureWarnings();
  captureErrors();
  const host = mountTemplate(template, members());
  // A second instance must not repeat them.
  host.after(new host.constructor());
  await nextTask();
  return { host, warnings };
}

const row = (content) => `<template is="dom-repeat" items="[[rows]]">${content}</template>`;

describe('a template mistake that would do nothing', () => {
  // A template, the text that the warning quotes, and the fix that it gives.
  const mistakes = [
    ['<p @click="save"></p>', '@click="save"', 'on-click='],
    ['<form @submit.prevent="save"></form>', '@submit', 'on-submit.prevent='],
    ['<p (click)="save()"></p>', '(click)', 'on-click='],
    ['<p on:click|preventDefault="save"></p>', 'on:click', 'on-click.prevent='],
    ['<p onClick="save()"></p>', 'onclick="save()"', 'on-click="save"'],
    ['<button ?disabled="[[on]]"></button>', '?disabled', 'Write disabled="[['],
    ['<md-switch :selected="on"></md-switch>', ':selected', 'Write selected="[['],
    ['<input [value]="text">', '[value]', 'value="[['],
    ['<p [class.on]="on"></p>', '[class.on]', 'class:on='],
    ['<input [(ngModel)]="text">', 'ngmodel', 'value="{{'],
    ['<input v-model="text">', 'v-model', 'value="{{'],
    ['<input bind:checked="on">', 'bind:checked', 'checked="{{'],
    ['<p v-if="on"></p>', 'v-if', 'dom-if'],
    ['<p *ngFor="let row of rows"></p>', '*ngfor', 'dom-repeat'],
    ['<p className="a"></p>', 'classname', 'class='],
    ['<p ref="box"></p>', 'ref=', 'this.$'],
    ['<p transition:fade></p>', 'transition:fade', 'dom-if'],
    ['<p>{text}</p>', '{text}', '[[text]]'],
    ['<p title="${this.user.name}"></p>', '${this.user.name}', '[[user.name]]'],
    ['{#if on}a{/if}', '{#if on}', 'dom-if'],
    ['<ng-content></ng-content>', '<ng-content>', '<slot>'],
    ['<UserCard></UserCard>', '<usercard>', 'dash'],
    ['<md-switch /><p></p>', '<md-switch />', '</md-switch>'],
    ['<style include="shared"></style>', 'include="shared"', 'static styles'],
    ['<button on-tap="save"></button>', 'on-tap', 'on-click'],
    ['<md-button on-tap="save"></md-button>', 'on-tap', 'on-click'],
    ['<button on-clik="save"></button>', 'on-clik', 'on-click'],
    ['<input on-keyDown="save">', 'on-keyDown', 'on-keydown'],
    ['<p on-click="remove(1)"></p>', 'remove(1)', 'method of your own'],
    [row('<p on-click="remove"></p>'), 'removes the host', 'method of your own'],
    ['<p on-click="update(text)"></p>', 'update(text)', 'method of your own'],
    ['<p on-click="on == false"></p>', 'on == false', 'assign with ='],
    ['<p on-click="on && save"></p>', 'on && save', 'save()'],
    ['<p hidden="[[!save]]"></p>', '"save"', 'save()'],
    ['<template is="dom-if" if="[[save]]"></template>', 'if="[[save]]"', 'save()'],
    ['<button disabled="on"></button>', 'disabled="on"', '[[on]]'],
    ['<p class:on="on"></p>', 'class:on="on"', '[[on]]'],
    ['<p class="[[{ on }]]"></p>', '[object Object]', 'class:name'],
    ['[[request]]', '[[request]]', 'dom-await'],
    ['[[request.title]]', 'request.title', 'dom-await'],
    ['<input value="{{user.nmae}}">', 'user.nmae', '"name"'],
    ['[[user.Name]]', 'user.Name', '"name"'],
    ['[[rows.lenght]]', 'rows.lenght', '"length"'],
    ['[[tags.length]]', 'tags.length', '"size"'],
    ['<input value="{{title}}">', '{{title}}', 'Declare'],
    ['<input type="checkbox" value="{{on}}">', 'value="{{on}}"', 'checked="{{on}}"'],
    ['<input type="radio" value="{{text}}">', 'value="{{text}}"', 'group="{{text}}"'],
    ['<input value=" {{text}}">', 'value=" {{text}}"', 'value="{{text}}"'],
    ['<input value$="{{text}}">', 'value$="{{text}}"', 'Write value="{{text}}"'],
    ['<textarea>{{text}}</textarea>', '<textarea>', 'value="{{text}}"'],
    ['<p contenteditable .text-content="{{text}}"></p>', '.text-content', '::input'],
    [`<${mute} value="{{text}}"></${mute}>`, 'value="{{text}}"', '::input'],
    ['<p style:width="[[rows.length]]"></p>', 'style:width', 'px'],
    ['<p style:colr="[[text]]"></p>', 'style:colr', 'style:color'],
    ['<input type="time" value="{{day}}">', '{{day}}', 'datetime-local'],
    ['<p text-content="[[text]]"></p>', 'text-content', '.text-content'],
    ['<input .valeu="[[text]]">', '.valeu', '.value'],
    ['<md-switch checked="{{on}}"></md-switch>', 'checked="{{on}}"', 'selected'],
    ['<md-input lable="[[text]]"></md-input>', 'lable', '"label"'],
    ['<md-input lable="Name"></md-input>', 'lable', 'label'],
    [`<${child} userName="Ada"></${child}>`, 'username', 'user-name'],
    [`<${child} colour="[[text]]"></${child}>`, 'colour="[[text]]"', 'colour$'],
    [`<${child} .colour="[[text]]"></${child}>`, '.colour', 'Declare'],
    ['<dom-repeat item="[[rows]]"><template></template></dom-repeat>', 'item="[[rows]]"', '"items"'],
    ['<template is="dom-if" when="[[on]]"></template>', 'when="[[on]]"', '<dom-if>'],
    ['<template is="dom-repeat" items="[[rows]]" filter="save"></template>', 'filter="save"', 'getter'],
    ['<template is="dom-repeat" items="[[rows]]" sort="[[save]]"></template>', 'sort="[[save]]"', 'getter'],
    ['<template is="dom-repeat" items="[[rows]]" key="item.id"></template>', 'key="item.id"', 'key="id"'],
    [row('<p key="[[item.id]]"></p>'), 'key="[[item.id]]"', 'on the dom-repeat'],
    ['<template if="[[on]]"></template>', '<template if>', 'is="dom-if"'],
    [
      '<template is="dom-if" if="[[on]]"></template><template else></template>',
      '<template else>',
      '<dom-if>',
    ],
    ['<dom-if if="[[on]]"><template></template><p else></p></dom-if>', '<p>', '<template>'],
    [
      '<table><dom-repeat items="[[rows]]"><template><tr></tr></template></dom-repeat></table>',
      '<dom-repeat>',
      '<template is=',
    ],
    ['<template is="dom-if" if="[[!on]]"><p @click="save"></p></template>', '@click', 'on-click'],
  ];
  for (const [template, ...parts] of mistakes) {
    it(`gets one warning: ${template}`, async () => {
      const { host, warnings } = await warningsFor(template);
      expect(warnings, warnings.join('\n')).to.have.length(1);
      for (const part of [host.localName, ...parts]) expect(warnings[0]).to.include(part);
    });
  }

  for (const [template, isLost] of [
    ['<input value="{{copy.name}}">', true],
    ['<template is="dom-repeat" items="[[copies]]"><input value="{{item.id}}"></template>', true],
    ['<template is="dom-repeat" items="[[rows.slice()]]"><input value="{{item.id}}"></template>', false],
    ['<input value="{{user.name}}">', false],
  ]) {
    it(`gets ${isLost ? 'one' : 'none'} for an edit in ${template}`, async () => {
      const { host, warnings } = await warningsFor(template);
      find(host, 'input').value = '7';
      find(host, 'input').dispatchEvent(new Event('input'));
      expect(warnings.map((warning) => warning.includes('a copy'))).to.eql(isLost ? [true] : []);
    });
  }

  it('is found in data that arrives later', async () => {
    const { host, warnings } = await warningsFor('[[blank.nmae]]');
    host.blank = { name: 'Ada' };
    expect(warnings.join()).to.include('blank.nmae');
  });

  it('has advice in the error for a global that templates lack', () => {
    expect(() => mountTemplate('[[Date.now()]]')).to.throw('Move this into a method');
    expect(() => mountTemplate('<p on-click="save(event)"></p>', members())).to.throw('$event');
  });

  it('gets one in stamp() too', () => {
    const warnings = captureWarnings();
    stamp('<p @keyup="go"></p>', { go() {} });
    expect(warnings.join()).to.include('stamp()').and.include('on-keyup');
  });
});

describe('a correct template', () => {
  for (const template of [
    '<p on-click="remove()" on-keydown="remove" on-focusin="save" on-picked="on = !on; save"></p>',
    `<div on-tap="save" on-changed="save"><${child}></${child}></div>`,
    '<p on-click="on && save()" on-dblclick.prevent on-pointerup="hidden = true"></p>',
    '<input value="{{blank.name}}"><input value="{{user.address2}}">[[user.email]] [[rows.0.title]]',
    `<${child} class="[[text]]" hidden="[[on]]" tabindex="[[0]]" aria-label="[[text]]" data-x="[[text]]" slot="[[text]]" x$="[[text]]" user-name="a [[text]]" item="[[save]]" key="k"></${child}>`,
    `<${styled} raised="[[on]]" mode="[[text]]" .optional="[[text]]"></${styled}>`,
    `<style>[lifted] { order: 1 }</style><${child} lifted="[[on]]"></${child}>`,
    `<dom-switch expr="a"><${child} case="[[text]]"></${child}></dom-switch>`,
    `<dom-repeat items="[[rows]]" delegate="${child}"></dom-repeat>`,
    '<code>{text} {#if on}</code> {other} a@b.c <input pattern="a{2}" disabled="disabled" maxlength="[[3]]">',
    '<svg><path d="M0 0" /><use xlink:href="#a" /><template is="dom-if" if><circle r="1" /><g></g></template></svg><br /><p><md-switch /></p>',
    `<select value="{{user}}"><option value="[[user]]"></option></select><input type="checkbox" value="[[user]]" group="{{rows}}">`,
    `<${mute} value="{{text::input}}" label="{{text}}"></${mute}><input value="Dear {{text}}"><textarea>[[text]]</textarea>`,
    '<p style:order="[[1]]" style:width="[[0]]" style:top="[[null]]px" style:--gap="[[2]]" style:-moz-thing="[[text]]"></p>',
    '<input type="radio" value="{{text}}" group="{{user.name}}">',
    '<md-switch selected="{{on}}" name="[[text]]"></md-switch><md-input custom-error="[[text]]"></md-input>',
    '<table><template is="dom-repeat" items="[[rows]]" key="id"><tr></tr></template></table><table></table>',
  ]) {
    it(`gets no warning: ${template}`, async () => {
      expect((await warningsFor(template)).warnings).to.eql([]);
    });
  }
});

describe('a tag that is not defined', () => {
  it('gets one warning, unless it is late on purpose', async () => {
    const warnings = captureWarnings();
    const [late, hidden, expected, hook, forgotten] = Array.from({ length: 5 }, uniqueTag);
    const patient =
      mountTemplate(`<style>${expected}:not(:defined) { opacity: 0 } ${hook} { color: red }</style>
      <${late}></${late}><${hidden} hidden>Text</${hidden}><${expected} on-x.stop></${expected}><${hook}></${hook}>`);
    mountClass(
      class extends GolymerElement {
        static template = '<lazy-chart></lazy-chart>';
        load = () => import('golymer');
      },
    );
    const host = mountTemplate(
      `<md-checkbox></md-checkbox><md-checkbox></md-checkbox><${forgotten}></${forgotten}>`,
    );
    await nextTask();
    customElements.define(late, class extends HTMLElement {});
    await until(() => warnings.join().includes(`<${forgotten}>`));
    expect(warnings).to.have.length(2);
    expect(warnings[0]).to.include(host.localName).and.include("'golymer/elements/md-checkbox.js'");
    find(patient, hidden).hidden = false;
    expect(await until(() => warnings[2])).to.include(`<${hidden}>`);
  });
});
