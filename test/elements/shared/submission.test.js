import { expect } from 'chai';
import 'golymer/elements/md-autocomplete.js';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-date-picker.js';
import 'golymer/elements/md-filled-button.js';
import 'golymer/elements/md-filled-text-field.js';
import 'golymer/elements/md-input.js';
import 'golymer/elements/md-outlined-select.js';
import 'golymer/elements/md-slider.js';
import 'golymer/elements/md-time-picker.js';
import { sendMouse } from '@web/test-runner-commands';
import { nextTask, until } from '../../support/fixture.js';
import { click, hover, press, type } from '../../support/user.js';
import { errorOf, retype, textOf } from '../support/pickers.js';
import { deepQuery, mountRendered, rendered } from '../support/rendering.js';

const people = [
  { id: 0, name: 'Ada' },
  { id: 2, name: 'Bo' },
];

/** A form whose `submits` get the model and the form data as the handler saw them. */
async function mountForm(control, members = {}, formAttributes = '') {
  const submits = [];
  const host = await mountRendered(
    `<form id="form" on-submit.prevent="save" ${formAttributes}>${control}<div>
      <button id="native">A</button><md-filled-button id="material">B</md-filled-button>
      <md-button id="ours">C</md-button></div></form>`,
    {
      model: null,
      people,
      ...members,
      save() {
        submits.push([this.model, new FormData(this.$.form).get('x')]);
      },
    },
  );
  return { host, submits, ...host.$ };
}

const causes = {
  Enter: () => press('Enter'),
  'a click': ({ native }) => click(native),
  'a click by code': ({ native }) => native.click(),
  requestSubmit: ({ form }) => form.requestSubmit(),
  'a Material button': ({ material }) => material.click(),
  'md-button': ({ ours }) => ours.click(),
};

const field = (tag, attributes) =>
  `<${tag} id="field" name="x" label="X" value="{{model}}" ${attributes}></${tag}>`;

describe('a submit while the user is typing', () => {
  for (const [markup, text, value] of [
    [field('md-date-picker', 'locale="en-US"'), '3/5/2027', '2027-03-05'],
    [field('md-time-picker', 'locale="en-GB"'), '9:05', '09:05'],
    [field('md-autocomplete', 'strict items="[[people]]"'), 'ada', 0],
    [field('md-autocomplete', 'items="[[people]]"'), 'bo', 2],
  ]) {
    it(`gives the model and the form ${value} for "${text}"`, async () => {
      for (const [name, submit] of Object.entries(causes)) {
        const page = await mountForm(markup);
        await retype(page.field, text);
        // The first Enter chooses the option, and an open list covers the buttons.
        if (page.field.open) await press('Escape');
        await submit(page);
        await until(() => page.submits.length);
        expect(page.submits, name).to.eql([[value, String(value)]]);
        page.host.remove();
      }
    });

    it(`tells the model of "${text}" when the form is read, and leaves the text alone`, async () => {
      const { host, form, field } = await mountForm(markup);
      await retype(field, text);
      expect([new FormData(form).get('x'), host.model, textOf(field)]).to.eql([String(value), value, text]);
    });
  }

  it('judges a custom error by the typed value', async () => {
    const { form, field, submits } = await mountForm(
      `<md-time-picker id="field" name="x" label="X" locale="en-GB" value="{{model}}"
        custom-error="[[model === '09:00' ? '' : 'Closed']]"></md-time-picker>`,
    );
    for (const text of ['9:00', '7:00']) {
      await retype(field, text);
      form.requestSubmit();
    }
    expect(submits).to.eql([['09:00', '09:00']]);
  });
});

describe('a strict autocomplete whose data comes late', () => {
  async function mountSlow(formAttributes) {
    const calls = [];
    const find = (query, { signal }) =>
      new Promise((resolve, reject) => calls.push({ query, signal, resolve, reject }));
    const page = await mountForm(
      field('md-autocomplete', 'strict source="[[find]]"'),
      { find },
      formAttributes,
    );
    await retype(page.field, 'Bo');
    return { ...page, calls };
  }

  it('takes a label that was left before the answer, with one change and no error', async () => {
    const { host, form, field, calls } = await mountSlow();
    const changes = [];
    form.addEventListener('change', () => changes.push(field.value));
    await press('Tab');
    expect([errorOf(field), form.checkValidity()]).to.eql(['', false]);
    calls.at(-1).resolve(people);
    await nextTask();
    expect([host.model, textOf(field), errorOf(field), changes]).to.eql([2, 'Bo', '', [2]]);
  });

  for (const [name, submit] of Object.entries(causes)) {
    it(`holds a submit by ${name} until the answer`, async () => {
      const page = await mountSlow();
      if (name === 'a click') await press('Escape');
      await submit(page);
      await nextTask();
      expect(page.submits).to.eql([]);
      page.calls.at(-1).resolve(people);
      await until(() => page.submits.length);
      await nextTask();
      expect(page.submits).to.eql([[2, '2']]);
    });
  }

  it('holds the submit of a form that is not validated', async () => {
    const { native, calls, submits } = await mountSlow('novalidate');
    native.click();
    calls.at(-1).resolve(people);
    await until(() => submits.length);
    expect(submits).to.eql([[2, '2']]);
  });

  it('does not wait out the debounce', async () => {
    const { host, field: box } = await mountForm(
      field('md-autocomplete', 'strict debounce="600000" source="[[find]]"'),
      { find: () => people },
    );
    await retype(box, 'Ada');
    await press('Tab');
    await until(() => host.model === 0);
  });

  it('names the cause, and submits nothing, when the answer lacks the text or fails', async () => {
    for (const [answer, error] of [
      [({ resolve }) => resolve([]), 'Choose one of the suggestions'],
      [({ reject }) => reject(new Error('Offline')), 'Failed to load suggestions'],
    ]) {
      const { field, calls, submits } = await mountSlow();
      await press('Enter');
      answer(calls.at(-1));
      await until(() => errorOf(field));
      expect([errorOf(field), textOf(field), submits]).to.eql([error, 'Bo', []]);
    }
  });

  it('drops a held submit when the user types on', async () => {
    const { calls, submits } = await mountSlow();
    await press('Enter');
    await type('b');
    calls.at(-1).resolve([{ id: 7, name: 'Bob' }]);
    await rendered();
    expect(submits).to.eql([]);
  });

  it('takes a label whose item arrives after it was refused', async () => {
    const { host, field: box } = await mountForm(field('md-autocomplete', 'strict items="[[late]]"'), {
      late: [],
    });
    await retype(box, 'ada');
    await press('Tab');
    host.late = people;
    expect([host.model, textOf(box), errorOf(box)]).to.eql([0, 'Ada', '']);
  });
});

describe('falsy values', () => {
  for (const value of [false, 0, '', null]) {
    it(`an item whose value is ${JSON.stringify(value)} is chosen, shown and submitted`, async () => {
      const items = [
        { value: 'yes', label: 'Yes' },
        { value, label: 'No' },
      ];
      const markup = field('md-autocomplete', 'strict items="[[items]]"');
      const { host, form, field: box, submits } = await mountForm(markup, { items, model: 'yes' });
      await retype(box, 'no');
      await press('Tab');
      form.requestSubmit();
      expect([submits, textOf(box)]).to.eql([[[value, String(value ?? '')]], 'No']);
      host.model = 'yes';
      host.model = value;
      expect([textOf(box), box.selectedItem]).to.eql(['No', items[1]]);
    });
  }
});

describe('an error that appears when a press takes the focus', () => {
  for (const [markup, text] of [
    [field('md-input', 'type="email"'), 'abc'],
    [field('md-date-picker', ''), 'abc'],
  ]) {
    it(`waits for the click under ${markup.split(' ')[0]}>`, async () => {
      const { field, native } = await mountForm(markup, {}, 'novalidate');
      native.style.cssText = 'height: 14px; padding: 0; font-size: 8px';
      let clicks = 0;
      native.addEventListener('click', () => clicks++);
      await retype(field, text);
      await hover(native);
      await sendMouse({ type: 'down' });
      await rendered();
      await sendMouse({ type: 'up' });
      await until(() => errorOf(field));
      expect(clicks).to.equal(1);
    });
  }
});

describe('text that gives no value', () => {
  for (const tag of ['md-input', 'md-filled-text-field']) {
    it(`goes from ${tag} when the model is emptied`, async () => {
      const { host, field: box } = await mountForm(field(tag, 'type="number"'), { model: 5 });
      const input = deepQuery(box, 'input');
      await retype(box, '1e');
      await rendered();
      expect([host.model, input.validity.badInput]).to.eql([null, true]);
      host.model = '';
      await rendered();
      expect([input.validity.badInput, box.checkValidity()]).to.eql([false, true]);
    });

    it(`blocks the form when it is typed into an empty ${tag}`, async () => {
      const { form, field: box } = await mountForm(field(tag, 'type="number"'));
      await retype(box, '-');
      expect(form.checkValidity()).to.be.false;
    });

    it(`stays in ${tag} when the page writes back what it was told`, async () => {
      const host = await mountRendered(
        `<${tag} id="box" type="number" value="[[text]]" on-input="keep($event)"></${tag}>`,
        {
          text: '',
          keep(event) {
            this.text = event.target.value;
          },
        },
      );
      await retype(host.$.box, '1e3');
      expect(host.text).to.equal('1e3');
    });
  }
});

describe("custom-error on Material Web's fields", () => {
  for (const tag of ['md-filled-text-field', 'md-outlined-select']) {
    it(`${tag} shows it and blocks the form until it is empty`, async () => {
      const markup = `<${tag} id="field" label="X" custom-error="[[error]]"></${tag}>`;
      const { host, form, field } = await mountForm(markup, { error: '' });
      const frame = field.shadowRoot.querySelector('.field');
      host.error = 'Taken';
      await until(() => frame.error && frame.errorText === 'Taken');
      expect(form.checkValidity()).to.be.false;
      host.error = '';
      await until(() => !frame.error);
      expect(form.checkValidity()).to.be.true;
    });
  }
});

describe('custom-error on md-slider', () => {
  it('blocks the form until it is empty', async () => {
    const { host, form } = await mountForm('<md-slider custom-error="[[error]]"></md-slider>', {
      error: 'Too low',
    });
    expect(form.checkValidity()).to.be.false;
    host.error = '';
    expect(form.checkValidity()).to.be.true;
  });
});

describe('density', () => {
  it('takes 4px a step off a field', async () => {
    const host = await mountRendered(`<div style="--md-density: -2"><md-input label="A"></md-input>
      <md-input aria-label="B"></md-input><md-autocomplete label="C" variant="outlined"></md-autocomplete></div>`);
    const fields = [...host.shadowRoot.querySelector('div').children];
    expect(fields.map(({ offsetHeight }) => offsetHeight)).to.eql([48, 48, 48]);
  });
});
