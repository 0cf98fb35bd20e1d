import { expect } from 'chai';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-checkbox.js';
import 'golymer/elements/md-input.js';
import 'golymer/elements/md-outlined-text-field.js';
import 'golymer/elements/md-stepper.js';
import { expectAccessible } from '../../support/accessibility.js';
import { captureErrors, mount, mountTemplate, nextTask, until } from '../../support/fixture.js';
import { click, focused, press, type } from '../../support/user.js';
import { box, isShown, part } from '../support/shell.js';

const step = (label, content = `<p>About ${label}</p>`, attributes = '') =>
  `<md-step label="${label}" ${attributes}>${content}</md-step>`;
const headings = (stepper) => [...stepper.shadowRoot.querySelectorAll('[role=tab]')];
const button = (stepper, text) =>
  [...stepper.shadowRoot.querySelectorAll('md-button')].find(
    (each) => isShown(each) && each.textContent.trim() === text,
  );
const shown = (stepper) =>
  [...stepper.querySelectorAll('md-step')]
    .filter(isShown)
    .map(({ label }) => label)
    .join('');

async function open(steps, attributes = '', members = {}) {
  const host = mountTemplate(`<md-stepper id="stepper" index="{{at}}" ${attributes}>${steps}</md-stepper>`, {
    at: 0,
    ...members,
  });
  await nextTask();
  return { host, stepper: host.$.stepper };
}

describe('md-stepper', () => {
  it('goes on and back by its buttons, skips disabled steps, and finishes', async () => {
    const steps =
      step('A') +
      step('B', '', 'disabled') +
      step('h', '', 'hidden') +
      step('C', '<input aria-label="Note">');
    const { host, stepper } = await open(steps, 'on-finish="finish"', {
      finished: 0,
      finish() {
        this.finished++;
      },
    });
    expect([shown(stepper), !!button(stepper, 'Back')]).to.deep.equal(['A', false]);
    button(stepper, 'Next').focus();
    await press('Enter');
    expect([shown(stepper), host.at, host.finished]).to.deep.equal(['C', 2, 0]);
    expect(focused().getAttribute('aria-label')).to.equal('Step 3 of 3: C');
    await press('Tab');
    expect(focused().localName).to.equal('input');
    expect(headings(stepper)[0].getAttribute('aria-label')).to.equal('Step 1 of 3: A, completed');
    await expectAccessible(stepper);
    await click(button(stepper, 'Finish'));
    await click(button(stepper, 'Back'));
    expect([shown(stepper), host.at, host.finished]).to.deep.equal(['A', 0, 1]);
    stepper.reset();
    expect(stepper.querySelector('[completed]')).to.equal(null);
  });

  for (const [attributes, onKey] of [
    ['', 'ArrowRight'],
    ['dir="rtl"', 'ArrowLeft'],
    ['orientation="vertical"', 'ArrowDown'],
  ]) {
    it(`has headings that are one Tab stop, with ${onKey} for the next`, async () => {
      const { host, stepper } = await open(
        step('A', '<input aria-label="Name" required>') + step('B') + step('C'),
        attributes,
      );
      expect(headings(stepper).map(({ tabIndex }) => tabIndex)).to.deep.equal([0, -1, -1]);
      headings(stepper)[0].focus();
      await press(onKey);
      expect(host.at).to.equal(0);
      await press('Enter');
      expect([host.at, stepper.firstElementChild.completed]).to.deep.equal([1, false]);
      await press('End', onKey, 'Space', 'Tab');
      expect([host.at, focused().localName]).to.deep.equal([0, 'input']);
      await expectAccessible(stepper);
    });
  }

  it('puts a vertical step under its heading, and fits a phone', async () => {
    const { stepper } = await open(
      ['Account', 'Delivery address', 'Payment', 'Confirmation'].map((label) => step(label)).join(''),
      'style="width: 320px"',
      { at: 1 },
    );
    expect(new Set(headings(stepper).map((heading) => box(heading).top)).size).to.equal(1);
    stepper.orientation = 'vertical';
    const [, second, third] = headings(stepper).map(box);
    expect(box(part(stepper, 'panel')).top).to.be.within(second.bottom, third.top);
    expect(stepper.scrollWidth).to.equal(320);
  });

  it('keeps the shown step as steps come late, move and go', async () => {
    const { host, stepper } = await open(
      `<template is="dom-repeat" items="[[labels]]">${step('[[item]]')}</template>`,
      '',
      { at: 1, labels: [] },
    );
    for (const [labels, expected] of [
      ['ABC', ['B', 1]],
      ['BCDA', ['B', 0]],
      ['DCAB', ['B', 3]],
      ['DC', ['C', 1]],
    ]) {
      host.labels = [...labels];
      await nextTask();
      expect([shown(stepper), host.at, headings(stepper).length]).to.deep.equal([...expected, labels.length]);
    }
    host.labels.push('E');
    host.at = 2;
    await nextTask();
    expect([shown(stepper), host.at]).to.deep.equal(['E', 2]);
    host.at = 9;
    await until(() => host.at === 2);
    host.at = -1;
    await until(() => host.at === 0);
    expect(shown(stepper)).to.equal('D');
  });

  it('takes other texts, and keeps labels as text', async () => {
    const errors = captureErrors();
    const { stepper } = await open(step('<b>{count}</b>') + step('B'));
    stepper.messages = { next: 'Weiter', step: 'Schritt {number}: {label}', nxet: '' };
    expect(!!button(stepper, 'Weiter')).to.equal(true);
    expect(headings(stepper)[0].getAttribute('aria-label')).to.equal('Schritt 1: <b>{count}</b>');
    expect(errors.join()).to.include('"nxet"');
  });

  it('shows the step of the first invalid control at a submit', async () => {
    const form = mount(
      `<form><md-stepper index="2">${step('A')}${step('B', '<input required>')}${step('C')}</md-stepper></form>`,
    );
    await nextTask();
    expect([form.checkValidity(), shown(form)]).to.deep.equal([false, 'C']);
    form.requestSubmit();
    expect(shown(form)).to.equal('B');
  });

  describe('linear', () => {
    for (const control of [
      '<input required aria-label="Name">',
      '<md-input required label="Name"></md-input>',
      '<md-outlined-text-field required label="Name"></md-outlined-text-field>',
      '<md-checkbox required aria-label="Agree"></md-checkbox>',
    ]) {
      it(`is blocked every way by ${control}`, async () => {
        const { host, stepper } = await open(step('A', control) + step('B'), 'linear');
        for (const goOn of [
          () => click(button(stepper, 'Next')),
          () => click(headings(stepper)[1]),
          () => host.at++,
          () => stepper.index++,
        ]) {
          await goOn();
          expect([shown(stepper), host.at, stepper.index]).to.deep.equal(['A', 0, 0]);
          expect(host.shadowRoot.activeElement?.hasAttribute('required')).to.equal(true);
        }
        await type(control.includes('checkbox') ? ' ' : 'x');
        host.at++;
        expect([shown(stepper), host.at]).to.deep.equal(['B', 1]);
      });
    }

    it('stops a jump at the first invalid step, in a shadow root too, and lets the user back', async () => {
      const { host, stepper } = await open(
        step('A', '<input required disabled><dialog><input required></dialog>') +
          step('B', '<div></div>') +
          step('C'),
        'linear',
      );
      stepper.querySelector('div').attachShadow({ mode: 'open' }).innerHTML = '<input required>';
      host.at = 2;
      expect([shown(stepper), host.at, focused().localName]).to.deep.equal(['B', 1, 'input']);
      expect([stepper.previous(), host.at]).to.deep.equal([true, 0]);
    });

    it('takes Enter in a field as Next, through the form', async () => {
      const steps = ['A', 'B']
        .map((label) => step(label, '<md-input required label="Name"></md-input>'))
        .join('');
      const host = mountTemplate(
        `<form novalidate on-submit.prevent="goOn"><md-stepper id="stepper" linear on-finish="order">${steps}</md-stepper></form>`,
        {
          orders: 0,
          goOn() {
            this.$.stepper.next();
          },
          order() {
            this.orders++;
          },
        },
      );
      await nextTask();
      await click(host.$.stepper.querySelector('md-input'));
      await press('Enter', 'a', 'Enter');
      await until(() => shown(host.$.stepper) === 'B');
      await press('Tab', 'b', 'Enter');
      await until(() => host.orders);
      expect(host.orders).to.equal(1);
    });

    it('resumes at any step, but finishes only when all are right', async () => {
      const { host, stepper } = await open(step('A', 'A', 'error-text="[[problem]]"') + step('B'), 'linear', {
        at: 1,
        problem: 'Sold out',
      });
      let finished = 0;
      stepper.addEventListener('finish', () => finished++);
      expect(shown(stepper)).to.equal('B');
      expect([stepper.next(), host.at, finished]).to.deep.equal([false, 0, 0]);
      host.problem = '';
      expect([stepper.next(), stepper.next(), finished]).to.deep.equal([true, true, 1]);
    });
  });
});
