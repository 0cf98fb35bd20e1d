import { expect } from 'chai';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-tab-panel.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount, mountTemplate, nextTask, until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import { captureWarnings, isShown } from '../support/shell.js';

const bar = (tabs, attributes = '') => `<md-tabs aria-label="Parts" ${attributes}>${tabs}</md-tabs>`;
const tab = (text, attributes = '') => `<md-primary-tab ${attributes}>${text}</md-primary-tab>`;
const panel = (name, attributes = '', content = name) =>
  `<md-tab-panel title="${name}" ${attributes}>${content}</md-tab-panel>`;
const tabsIn = (root) => [...root.querySelectorAll('md-primary-tab')];

async function shows(root, names) {
  const shown = () =>
    [...root.querySelectorAll('md-tab-panel')]
      .filter(isShown)
      .map(({ title }) => title)
      .join('');
  await until(() => shown() === names).catch(() => expect(shown()).to.equal(names));
}

describe('md-tab-panel', () => {
  it('follows the tab at its position, by click, key and model', async () => {
    const host = mountTemplate(
      bar(tab('A') + tab('B'), 'active-tab-index="{{at}}"') + panel('a') + panel('b', 'active="{{showsB}}"'),
      { at: 1, showsB: false },
    );
    const root = host.shadowRoot;
    await shows(root, 'b');
    expect(host.showsB).to.equal(true);
    await click(tabsIn(root)[0]);
    await shows(root, 'a');
    await press('End', 'Enter');
    await shows(root, 'b');
    await press('Tab');
    expect([focused().role, focused().getAttribute('aria-labelledby'), focused().id]).to.deep.equal([
      'tabpanel',
      tabsIn(root)[1].id,
      tabsIn(root)[1].getAttribute('aria-controls'),
    ]);
    await expectAccessible(host);
    host.at = 0;
    await shows(root, 'a');
  });

  it('finds a tab by for, aria-labelledby or aria-controls, and a bar by for', async () => {
    const root =
      mount(`<div>${panel('d', 'for="bar"')}${bar(tab('A', 'id="a"') + tab('B', 'id="b"') + tab('C', 'aria-controls="c"') + tab('D'), 'id="bar"')}
      ${panel('c', 'id="c"')}${panel('b', 'aria-labelledby="b"')}${panel('a', 'for="a"')}</div>`);
    await shows(root, 'a');
    for (const [at, name] of [...'abcd'].entries()) {
      root.querySelector('md-tabs').activeTabIndex = at;
      await shows(root, name);
    }
  });

  it('keeps nested and neighbouring bars apart', async () => {
    const inner = bar(tab('X') + tab('Y', 'active')) + panel('x') + panel('y');
    const root = mount(
      `<div>${bar(tab('A') + tab('B'))}${panel('a', '', inner)}${panel('b')}${bar(tab('P'))}<div>${panel('p')}</div></div>`,
    );
    await shows(root, 'ayp');
    await click(tabsIn(root)[1]);
    await shows(root, 'bp');
  });

  it('stays with its tab as both come late, move and go', async () => {
    const each = (content) => `<template is="dom-repeat" items="[[names]]">${content}</template>`;
    const host = mountTemplate(bar(each(tab('[[item]]'))) + each(panel('[[item]]')), { names: [] });
    const root = host.shadowRoot;
    for (const names of ['abc', 'cab', 'da']) {
      host.names = [...names];
      await nextTask();
      await shows(root, 'a');
      const controlled = tabsIn(root).map(
        (one) => root.getElementById(one.getAttribute('aria-controls')).title,
      );
      expect(controlled.join('')).to.equal(names);
    }
  });

  it('stays when the change is cancelled', async () => {
    const root = mount(`<div>${bar(tab('A') + tab('B'))}${panel('a')}${panel('b')}</div>`);
    await shows(root, 'a');
    root.addEventListener('change', (event) => event.preventDefault());
    await click(tabsIn(root)[1]);
    await nextTask();
    await shows(root, 'a');
  });

  it('is shown for the first invalid control of a submit', async () => {
    const parts =
      bar(tab('A') + tab('B'), 'active-tab-index="{{at}}"') + panel('a') + panel('b', '', '<input required>');
    const host = mountTemplate(`<form id="form">${parts}</form>`, { at: 0 });
    const { form } = host.$;
    await shows(form, 'a');
    expect([form.checkValidity(), host.at]).to.deep.equal([false, 0]);
    form.requestSubmit();
    expect([host.at, isShown(form.querySelector('input'))]).to.deep.equal([1, true]);
  });

  it('warns when for names nothing', async () => {
    const warnings = captureWarnings();
    mount(panel('a', 'for="nope"'));
    await until(() => warnings.length);
    expect(warnings.join()).to.include('for="nope"');
  });
});
