import { expect } from 'chai';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-checkbox.js';
import 'golymer/elements/md-filled-icon-button.js';
import 'golymer/elements/md-filled-tonal-icon-button.js';
import 'golymer/elements/md-filter-chip.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-outlined-icon-button.js';
import 'golymer/elements/md-radio.js';
import 'golymer/elements/md-switch.js';
import { until } from '../../support/fixture.js';
import { click, press } from '../../support/user.js';
import { mountRendered, rendered } from '../support/rendering.js';

const toggles = [
  ['md-checkbox', 'checked'],
  ['md-switch', 'selected'],
  ['md-filter-chip', 'selected', 'label="Chip"'],
  ...['', 'filled-', 'filled-tonal-', 'outlined-'].map((style) => [
    `md-${style}icon-button`,
    'selected',
    'toggle type="button"',
  ]),
];

for (const [tag, name, attributes = ''] of toggles) {
  describe(`${tag} ${name}`, () => {
    const template = `<form id="form"><${tag} id="control" ${name}="{{on}}" ${attributes}></${tag}></form>`;

    it('follows clicks and keys, also after code turns it off', async () => {
      const host = await mountRendered(template, { on: null });
      expect(host.on).to.equal(null);
      await click(host.$.control);
      expect(host.on).to.be.true;
      host.on = false;
      expect(host.$.control[name]).to.be.false;
      await click(host.$.control);
      expect(host.on).to.be.true;
      host.$.control.focus();
      await press('Space');
      expect(host.on).to.be.false;
    });

    it('shows the model when an observer refuses, and takes the next click', async () => {
      for (const activate of [
        click,
        (control) => control.shadowRoot.querySelector('input, button').click(),
      ]) {
        const host = await mountRendered(template, {
          on: false,
          locked: true,
          observerOn() {
            if (this.locked) this.on = false;
          },
        });
        await activate(host.$.control);
        await rendered();
        expect([host.on, host.$.control[name]]).to.eql([false, false]);
        host.locked = false;
        await click(host.$.control);
        expect([host.on, host.$.control[name]]).to.eql([true, true]);
      }
    });

    it('leaves the model off when the click is cancelled', async () => {
      const host = await mountRendered(template, { on: false });
      host.addEventListener('click', (event) => event.preventDefault());
      await click(host.$.control);
      expect([host.on, host.$.control[name]]).to.eql([false, false]);
    });

    it('tells the model of a write to the element', async () => {
      const host = await mountRendered(template, { on: false });
      host.$.control[name] = true;
      await until(() => host.on);
    });

    if (attributes) return;

    it('agrees with the model after a reset, and takes the next click', async () => {
      const host = await mountRendered(template, { on: false });
      await click(host.$.control);
      host.$.form.reset();
      await until(() => host.on === false);
      await click(host.$.control);
      expect(host.on).to.be.true;
    });
  });
}

it('clears a bound indeterminate on a click', async () => {
  const host = await mountRendered('<md-checkbox id="box" indeterminate="{{mixed}}"></md-checkbox>', {
    mixed: true,
  });
  await click(host.$.box);
  expect(host.mixed).to.be.false;
});

describe('group', () => {
  async function mountGroup(tag, members) {
    const host = await mountRendered(
      `<form id="form"><dom-repeat items="[[values]]"><template>
        <${tag} name="n" group="{{chosen}}" value="[[item]]" style="margin: 16px"></${tag}>
      </template></dom-repeat></form>`,
      { values: ['a', 'b', 'c'], ...members },
    );
    const controls = () => [...host.$.form.querySelectorAll(tag)];
    return { host, controls, checked: () => controls().map((control) => +control.checked) };
  }

  it('holds the values of the checked checkboxes', async () => {
    const { host, controls, checked } = await mountGroup('md-checkbox', { chosen: ['b'] });
    await click(controls()[0]);
    await click(controls()[1]);
    expect(host.chosen).to.eql(['a']);
    host.chosen.push('c');
    expect(checked()).to.eql([1, 0, 1]);
    host.$.form.reset();
    await until(() => host.chosen.length === 0);
  });

  it('keeps bound numbers as numbers', async () => {
    const { host, controls } = await mountGroup('md-checkbox', { values: [1, 2], chosen: [] });
    await click(controls()[1]);
    expect(host.chosen).to.eql([2]);
  });

  it('holds the value of the checked radio, by click, arrow and code', async () => {
    const { host, controls, checked } = await mountGroup('md-radio', { values: [1, 2, 3], chosen: 2 });
    expect(checked()).to.eql([0, 1, 0]);
    await click(controls()[0]);
    expect(host.chosen).to.equal(1);
    await press('ArrowUp');
    expect(host.chosen).to.equal(3);
    host.chosen = 4;
    expect(checked()).to.eql([0, 0, 0]);
    host.values.push(4);
    await rendered();
    expect(checked()).to.eql([0, 0, 0, 1]);
    host.$.form.reset();
    await until(() => host.chosen === null);
  });

  it('holds an object by identity', async () => {
    const { host, controls, checked } = await mountGroup('md-radio', { values: [{}, {}], chosen: null });
    await click(controls()[1]);
    expect(host.chosen).to.equal(host.values[1]);
    expect(checked()).to.eql([0, 1]);
  });

  it('checks the old radio again when an observer refuses', async () => {
    const { host, controls, checked } = await mountGroup('md-radio', {
      chosen: 'a',
      observerChosen(previous, chosen) {
        if (chosen === 'b') this.chosen = previous;
      },
    });
    await click(controls()[1]);
    expect([host.chosen, checked()]).to.eql(['a', [1, 0, 0]]);
  });

  it('follows a change of the value', async () => {
    const host = await mountRendered('<md-radio id="radio" group="{{chosen}}" value="[[own]]"></md-radio>', {
      chosen: 'b',
      own: 'a',
    });
    host.own = 'b';
    await until(() => host.$.radio.checked);
  });
});

it('tells the model of the radio that loses its check', async () => {
  const host = await mountRendered(
    `<md-radio name="n" checked="{{a}}"></md-radio>
    <md-radio id="second" name="n" checked="{{b}}" style="margin: 32px"></md-radio>`,
    { a: true, b: false },
  );
  await click(host.$.second);
  expect([host.a, host.b]).to.eql([false, true]);
  host.a = true;
  await until(() => !host.b);
});
