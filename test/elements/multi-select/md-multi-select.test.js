import { expect } from 'chai';
import 'golymer/elements/md-multi-select.js';
import { expectAccessible } from '../../support/accessibility.js';
import { captureErrors, mount, mountTemplate, nextTask, until } from '../../support/fixture.js';
import { click, focused, press, type } from '../../support/user.js';
import { formSuite } from '../support/form-suite.js';
import {
  errorOf,
  find,
  findAll,
  isOpen,
  mountField,
  part,
  rendered,
  retype,
  textOf,
} from '../support/pickers.js';
import { manualSource } from '../support/sources.js';

const people = [
  { id: 0, name: 'Ada' },
  { id: 1, name: 'Alan', disabled: true },
  { id: 2, name: 'Anita' },
  { id: 3, name: 'Zoë' },
];

async function mountSelect(properties = {}, attributes = '') {
  const mounted = await mountField(
    `<md-multi-select name="who" label="Who" ${attributes}></md-multi-select>`,
  );
  Object.assign(mounted.field, { items: people, ...properties });
  await rendered(mounted.field);
  return { ...mounted, data: () => new FormData(mounted.form).getAll('who') };
}

const texts = (nodes) => nodes.map((node) => node.textContent.trim());
const options = (field) => findAll(field, '[role=option]');
const chips = (field) => texts(findAll(field, '[part=chip]'));

formSuite({
  tag: 'md-multi-select',
  attributes: `items='["Paris", "Rome"]'`,
  initial: 'Paris',
  edited: 'Rome',
  toValue: (text) => (text ? [text] : []),
  async edit(field) {
    await retype(field, 'ro');
    await press('Enter');
  },
});

describe('md-multi-select', () => {
  it('has its usual width, takes another, and shrinks with a narrow grid', () => {
    const field = '<md-multi-select supporting-text="Help"></md-multi-select>';
    const page = mount(`<div>${field}${field}<div style="display: grid; width: 200px">${field}</div></div>`);
    const fields = [...page.querySelectorAll('md-multi-select')];
    fields[1].style.width = '400px';
    const widths = fields.map((each) => part(each, 'field').offsetWidth);
    expect(widths).to.eql([320, 400, 200]);
  });

  it('toggles by click, stays open, and submits one entry for each value', async () => {
    const { form, field, data, log } = await mountSelect();
    await click(part(field, 'input'));
    for (const index of [2, 1, 0, 3, 3]) await click(options(field)[index]);
    expect([field.value, data(), chips(field), isOpen(field)]).to.eql([
      [2, 0],
      ['2', '0'],
      ['Anita', 'Ada'],
      true,
    ]);
    expect(log).to.eql(['change 2', 'change 2,0', 'change 2,0,3', 'change 2,0']);
    expect(options(field).map(({ ariaSelected }) => ariaSelected)).to.eql(['true', 'false', 'true', 'false']);
    expect([field.selectedItems, part(field, 'listbox').ariaMultiSelectable]).to.eql([
      [people[2], people[0]],
      'true',
    ]);
    await expectAccessible(form);
  });

  it('filters as the user types, and takes the only match on Enter without submitting', async () => {
    const { field, log } = await mountSelect();
    await retype(field, 'a');
    await press('Enter');
    expect([texts(options(field)), field.value]).to.eql([['Ada', 'Alan', 'Anita'], []]);
    await retype(field, 'zoe');
    await press('Enter');
    await type('zoe');
    await press('Enter');
    expect([field.value, textOf(field), log]).to.eql([[3], '', ['change 3']]);
    await press('Enter');
    expect(log).to.eql(['change 3', 'submit']);
  });

  it('toggles the active option by Enter and Space, and never by Tab', async () => {
    const { field } = await mountSelect();
    field.focus();
    await press('ArrowDown', 'Space', 'ArrowDown', 'Enter', 'ArrowDown', 'Space', 'Space', 'Tab');
    expect([field.value, textOf(field), focused().textContent]).to.eql([[0, 2], '', 'Send']);
  });

  it('adds a whole label that the user leaves, and drops other text', async () => {
    const { field } = await mountSelect();
    for (const text of ['anita', 'ad']) {
      await retype(field, text);
      await press('Tab');
    }
    expect([field.value, textOf(field)]).to.eql([[2], '']);
  });

  it('closes on Escape, and then clears the text but no value', async () => {
    const { field } = await mountSelect({ value: [0] });
    await retype(field, 'an');
    await press('Escape');
    expect([isOpen(field), textOf(field)]).to.eql([false, 'an']);
    await press('Escape', 'Escape');
    expect([textOf(field), field.value]).to.eql(['', [0]]);
  });

  it('removes a chip by its button, by Backspace, and by Delete after the arrows', async () => {
    const { field } = await mountSelect({ value: [0, 1, 2, 3] });
    await click(findAll(field, '[part=remove]')[1]);
    field.focus();
    await press('Backspace');
    expect(field.value).to.eql([0, 2]);
    await press('ArrowLeft', 'ArrowLeft', 'Delete');
    expect([field.value, focused().ariaLabel]).to.eql([[2], 'Remove Anita']);
    await type('z');
    expect(textOf(field)).to.equal('z');
  });

  it('opens by a click on a chip, but not on its button', async () => {
    const { field } = await mountSelect({ value: [0, 2] });
    await click(part(field, 'remove'));
    expect(isOpen(field)).to.be.false;
    await click(find(field, '.chip .label'));
    expect([isOpen(field), focused() === part(field, 'input')]).to.eql([true, true]);
  });

  it('goes to the chips with the other arrow in right-to-left text', async () => {
    const { field } = await mountSelect({ value: [0] }, 'dir="rtl"');
    field.focus();
    await press('ArrowRight');
    expect(focused().ariaLabel).to.equal('Remove Ada');
  });

  it('cannot be changed while read-only', async () => {
    const { field, data } = await mountSelect({ value: [0], readonly: true });
    await click(part(field, 'input'));
    await press('Backspace', 'ArrowDown', 'Enter');
    expect([data(), part(field, 'remove').hidden]).to.eql([['0'], true]);
  });

  it('keeps falsy values, and values whose items come late', async () => {
    const { field, data } = await mountSelect({ items: null, value: [false, '', 7] });
    expect(data()).to.eql(['false', '', '7']);
    field.items = [false, '', 0, 7].map((value) => ({ value, label: `<b>${JSON.stringify(value)}` }));
    await retype(field, '0');
    await press('Enter');
    expect([field.value, chips(field)]).to.eql([
      [false, '', 7, 0],
      ['<b>false', '<b>""', '<b>7', '<b>0'],
    ]);
  });

  it('follows a model that changes in place, is null, or refuses a choice', async () => {
    const host = mountTemplate(
      '<md-multi-select id="field" label="Who" items="[[people]]" value="{{who}}"></md-multi-select>',
      {
        people,
        who: null,
        observerWho() {
          if (this.who?.length > 2) this.who = this.who.slice(0, 2);
        },
      },
    );
    const field = await rendered(host.$.field);
    await retype(field, 'ada');
    await press('Enter');
    host.who.push(2);
    await type('zo');
    await press('Enter');
    expect([host.who, chips(field)]).to.eql([
      [0, 2],
      ['Ada', 'Anita'],
    ]);
  });

  it('reads its attribute as JSON or as a list, and gives those values their type', async () => {
    for (const attribute of ['[0, 2]', '0, 2']) {
      const { form, field } = await mountSelect({}, `value="${attribute}"`);
      await retype(field, 'zo');
      await press('Enter');
      expect(field.value).to.eql([0, 2, 3]);
      form.reset();
      await field.updateComplete;
      expect(chips(field)).to.eql(['Ada', 'Anita']);
    }
  });

  it('builds few rows and chips for 10,000 items that are all chosen', async () => {
    const items = Array.from({ length: 10_000 }, (_, index) => `No. ${index}`);
    const { field, data } = await mountSelect({ items, value: items });
    field.showPicker();
    await field.updateComplete;
    expect([options(field).length, chips(field).length, data().length]).to.eql([100, 50, 10_000]);
    expect(texts([part(field, 'more')])).to.eql(['9950 more']);
    part(field, 'more').click();
    await field.updateComplete;
    expect(chips(field)).to.have.length(100);
  });

  it('takes other texts, and reports a name or a list that is wrong', async () => {
    const errors = captureErrors();
    const { field } = await mountSelect({ value: [0], messages: { remove: '{label} entfernen', nope: '' } });
    expect(part(field, 'remove').ariaLabel).to.equal('Ada entfernen');
    field.items = 'Ada';
    expect(errors.map(({ message }) => message.split('. ')[0])).to.eql([
      '<md-multi-select>: messages has no "nope"',
      '<md-multi-select>: items "Ada" is not a list',
    ]);
  });

  describe('with a source', () => {
    it('shows a failure, tries again, and remembers the label of a choice', async () => {
      const { calls, source } = manualSource();
      const { form, field } = await mountSelect({ items: [], source });
      await retype(field, 'z');
      for (const retry of [() => click(part(field, 'retry')), () => press('ArrowDown')]) {
        calls.at(-1).reject(new Error('Offline'));
        await until(() => part(field, 'message').textContent === 'Failed to load options');
        await expectAccessible(form);
        await retry();
      }
      calls.at(-1).resolve([people[3]]);
      await click(await until(() => options(field)[0]));
      calls.at(-1).resolve([]);
      await nextTask();
      expect([calls.map(({ query }) => query), chips(field)]).to.eql([['z', 'z', 'z', ''], ['Zoë']]);
    });

    it('takes a label for which Enter came before the answer', async () => {
      const { calls, source } = manualSource();
      const { field } = await mountSelect({ items: [], source });
      await retype(field, 'ada');
      await press('Enter');
      calls.at(-1).resolve(people);
      await until(() => field.value.length);
      expect(field.value).to.eql([0]);
    });

    it('holds a submit for a label that was left before the answer', async () => {
      const { calls, source } = manualSource();
      const { field, log } = await mountSelect({ items: [], source });
      await retype(field, 'ada');
      await press('Tab', 'Enter');
      calls.at(-1).resolve(people);
      await until(() => log.includes('submit'));
      expect(log).to.eql(['change 0', 'submit']);
    });

    it('drops such a label when the page sets another value', async () => {
      const { calls, source } = manualSource();
      const { field } = await mountSelect({ items: [], source });
      await retype(field, 'ada');
      await press('Tab');
      field.value = null;
      calls.at(-1).resolve(people);
      await nextTask();
      expect([field.value, textOf(field), field.checkValidity()]).to.eql([null, '', true]);
    });

    it('keeps such a label as an error when the source fails', async () => {
      const { calls, source } = manualSource();
      const { form, field } = await mountSelect({ items: [], source });
      await retype(field, 'ada');
      await press('Tab');
      calls.at(-1).reject(new Error('Offline'));
      await until(() => errorOf(field));
      expect([find(field, 'input').value, form.checkValidity()]).to.eql(['ada', false]);
    });
  });
});
