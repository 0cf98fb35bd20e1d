import { expect } from 'chai';
import 'golymer/elements/md-autocomplete.js';
import { expectAccessible } from '../../support/accessibility.js';
import { captureErrors, mountTemplate, nextTask, until } from '../../support/fixture.js';
import { click, focused, press, type } from '../../support/user.js';
import * as harness from '../support/pickers.js';
import { formSuite } from '../support/form-suite.js';

const { enter, errorOf, find, findAll, isOpen, mountField, part, rendered, retype, textOf } = harness;

const cities = ['Saint-Émile', 'São Paulo', 'Zürich', 'Łódź', 'İzmir', 'Gießen', 'Paris'];
const people = [
  { id: 0, name: 'Ada' },
  { id: 1, name: 'Alan', disabled: true },
  { id: 2, name: 'Anita' },
];

async function mountBox(properties = { items: cities }) {
  const mounted = await mountField('<md-autocomplete name="city" label="City"></md-autocomplete>');
  Object.assign(mounted.field, properties);
  return mounted;
}

const options = (field) => findAll(field, '[role=option]');
const labels = (field) => options(field).map((option) => option.textContent.trim());
const notice = (field) => (part(field, 'message').hidden ? '' : part(field, 'message').textContent);

/** Resolves the reference as assistive technology does: within the input's own tree. */
function referenced(field, attribute) {
  const input = part(field, 'input');
  return input.getRootNode().getElementById(input.getAttribute(attribute));
}
const active = (field) => referenced(field, 'aria-activedescendant')?.textContent.trim();

/** A source whose answers the test gives. */
function manualSource() {
  const calls = [];
  const source = (query, { signal }) =>
    new Promise((resolve, reject) => calls.push({ query, signal, resolve, reject }));
  return { calls, source };
}

formSuite({
  tag: 'md-autocomplete',
  attributes: `items='["Paris", "Rome"]'`,
  initial: 'Paris',
  edited: 'Rome',
  async edit(field) {
    await retype(field, 'ro');
    await press('ArrowDown', 'Enter');
  },
});

describe('md-autocomplete', () => {
  describe('matching', () => {
    for (const [query, expected, match] of [
      ['ZUR', ['Zürich'], 'Zür'],
      ['lodz', ['Łódź'], 'Łódź'],
      ['izm', ['İzmir'], 'İzm'],
      ['giess', ['Gießen'], 'Gieß'],
      ['emi', ['Saint-Émile'], 'Émi'],
      [' paulo  sao', ['São Paulo'], 'Paulo'],
      ['pa', ['Paris', 'São Paulo'], 'Pa'],
    ]) {
      it(`finds ${expected} for "${query}"`, async () => {
        const { field } = await mountBox();
        await retype(field, query);
        expect([labels(field), part(field, 'match').textContent]).to.eql([expected, match]);
      });
    }

    it('treats queries and labels as plain text', async () => {
      const { field } = await mountBox({ items: ['<i>a.*</i> [[x]]', 'ab'] });
      await retype(field, '.*');
      expect([labels(field), find(field, 'i')]).to.eql([['<i>a.*</i> [[x]]'], null]);
    });

    it('says when nothing matches, in words that can be replaced', async () => {
      const { form, field } = await mountBox();
      await retype(field, 'qq');
      expect([notice(field), part(field, 'input').ariaExpanded]).to.eql(['No results', 'false']);
      await expectAccessible(form);
      field.messages = { noResults: 'Nichts' };
      expect([notice(field), find(field, '[role=status]').textContent]).to.eql(['Nichts', 'Nichts']);
    });

    it('follows its items while open, and keeps the active one', async () => {
      const { field } = await mountBox({ items: ['b', 'c'] });
      field.focus();
      await press('ArrowDown');
      field.items.unshift('a');
      await field.updateComplete;
      expect([labels(field), active(field)]).to.eql([['a', 'b', 'c'], 'b']);
    });

    it('builds the rows of a long list as they are reached', async () => {
      const { field } = await mountBox({
        items: Array.from({ length: 10_000 }, (_, index) => `No. ${index}`),
      });
      await click(part(field, 'input'));
      expect([options(field).length, options(field)[0].ariaSetSize]).to.eql([100, '10000']);
      part(field, 'listbox').scrollTop = 1e6;
      await until(() => options(field).length === 200);
    });
  });

  describe('choosing', () => {
    it('chooses by Enter without submitting, and submits on the next', async () => {
      const { form, field, log } = await mountBox();
      await retype(field, 'pa');
      await press('ArrowDown', 'ArrowDown');
      expect([active(field), referenced(field, 'aria-controls').role]).to.eql(['São Paulo', 'listbox']);
      await expectAccessible(form);
      await press('Enter');
      expect([textOf(field), isOpen(field), log]).to.eql(['São Paulo', false, ['change São Paulo']]);
      await press('Enter', 'Tab');
      expect(log).to.eql(['change São Paulo', 'submit']);
    });

    it('chooses by a click, with the focus in the box', async () => {
      const { form, field } = await mountBox({ items: people });
      const chosen = [];
      field.addEventListener('item-selected', ({ detail }) => chosen.push(detail.item));
      await click(part(field, 'toggle'));
      await click(options(field)[1]);
      await click(options(field)[0]);
      expect([field.value, textOf(field), new FormData(form).get('city')]).to.eql([0, 'Ada', '0']);
      expect([field.selectedItem, ...chosen]).to.eql([people[0], people[0]]);
      expect(focused() === part(field, 'input')).to.be.true;
    });

    it('wraps round, passes disabled items, and chooses on Tab', async () => {
      const { field } = await mountBox({ items: people });
      field.focus();
      const seen = [];
      for (const key of ['Alt+ArrowDown', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'Home', 'ArrowDown']) {
        await press(key);
        seen.push(active(field));
      }
      expect(seen).to.eql([undefined, 'Anita', 'Ada', 'Anita', undefined, 'Ada']);
      await press('Tab');
      expect([field.value, focused().textContent]).to.eql([0, 'Send']);
    });

    it('scrolls the active option into view', async () => {
      const { field } = await mountBox({ items: Array.from({ length: 150 }, (_, index) => `No. ${index}`) });
      field.focus();
      await press('ArrowUp');
      const bottom = (node) => node.getBoundingClientRect().bottom;
      expect(active(field)).to.equal('No. 149');
      expect(bottom(part(field, 'active'))).to.be.at.most(bottom(part(field, 'listbox')));
    });

    it('takes any text as the value, and a typed label as its item', async () => {
      const { field, log } = await mountBox();
      await retype(field, 'Oslo');
      expect([field.value, log]).to.eql(['Oslo', []]);
      await press('Escape', 'Tab');
      await enter(field, 'zurich');
      expect([textOf(field), log]).to.eql(['Zürich', ['change Oslo', 'change Zürich']]);
    });

    it('keeps other text as an error when strict', async () => {
      const { field, log } = await mountBox({ items: people, strict: true, value: 2 });
      await enter(field, 'Bob');
      expect([field.value, textOf(field), errorOf(field)]).to.eql([
        '',
        'Bob',
        'Choose one of the suggestions',
      ]);
      await retype(field, 'nit');
      await press('Enter');
      expect([errorOf(field), log]).to.eql(['', ['change ', 'change 2']]);
    });

    it('reads items by item-label and item-value, also when they come after the value', async () => {
      const { field } = await mountBox({ value: 'ch', itemLabel: 'names.en', itemValue: ({ code }) => code });
      field.items = [{ code: 'ch', names: { en: 'Switzerland' } }];
      expect(textOf(field)).to.equal('Switzerland');
    });

    it('shows the model when an observer refuses a choice', async () => {
      const host = mountTemplate(
        '<md-autocomplete id="field" label="Who" strict items="[[people]]" value="{{who}}"></md-autocomplete>',
        {
          people,
          who: 0,
          observerWho() {
            this.who = 0;
          },
        },
      );
      const field = await rendered(host.$.field);
      await retype(field, 'ani');
      await press('ArrowDown', 'Enter');
      expect([host.who, field.value, textOf(field)]).to.eql([0, 0, 'Ada']);
    });

    it('leaves the keys of an input method alone', async () => {
      const { field } = await mountBox();
      await retype(field, 'pa');
      await press('ArrowDown');
      for (const key of ['ArrowDown', 'Enter', 'Escape']) {
        const init = { key, isComposing: true, bubbles: true, composed: true, cancelable: true };
        expect(part(field, 'input').dispatchEvent(new KeyboardEvent('keydown', init))).to.be.true;
      }
      expect([active(field), textOf(field)]).to.eql(['Paris', 'pa']);
    });

    it('reports items and a source of the wrong kind', async () => {
      const errors = captureErrors();
      const { field } = await mountBox({ items: 'Paris' });
      field.items = [{ city: 'Paris' }];
      field.showPicker();
      field.open = false;
      field.source = '/api/cities';
      const expected = [
        'items "Paris" is not a list',
        'an item has no "label"',
        'source "/api/cities" is not a function',
      ];
      expect(errors.map(({ message }) => message.split('. ')[0])).to.eql(
        expected.map((text) => `<md-autocomplete>: ${text}`),
      );
    });
  });

  describe('with a source', () => {
    it('shows only the newest answer, unfiltered, and aborts the older questions', async () => {
      const { calls, source } = manualSource();
      const { form, field } = await mountBox({ source });
      await retype(field, 'abc');
      expect(calls.map(({ query, signal }) => [query, signal.aborted])).to.eql([
        ['a', true],
        ['ab', true],
        ['abc', false],
      ]);
      expect(notice(field)).to.equal('Loading…');
      await expectAccessible(form);
      calls[2].resolve(['New']);
      await nextTask();
      calls[1].resolve(['Old']);
      calls[0].reject(new Error('Old failure'));
      await nextTask();
      expect([labels(field), notice(field)]).to.eql([['New'], '']);
    });

    it('shows a failure, and recovers', async () => {
      const failure = new Error('Offline');
      const { field } = await mountBox({
        source(query) {
          if (query === 'a') throw failure;
          return query === 'ab' ? Promise.reject(failure) : ['Found'];
        },
      });
      const errors = [];
      field.addEventListener('source-error', ({ detail }) => errors.push(detail));
      await retype(field, 'ab');
      expect([notice(field), errors]).to.eql([
        'Failed to load suggestions',
        ['a', 'ab'].map((query) => ({ error: failure, query })),
      ]);
      await type('c');
      expect([notice(field), labels(field)]).to.eql(['', ['Found']]);
    });

    it('reports an answer that is no list', async () => {
      const errors = captureErrors();
      const { field } = await mountBox({ source: async () => undefined });
      await retype(field, 'a');
      expect(notice(field)).to.equal('Failed to load suggestions');
      expect(errors[0].message).to.include('source answered "undefined" for "a"');
    });

    it('drops an answer that comes after Escape, leaving, emptying or removal', async () => {
      const { calls, source } = manualSource();
      const { field } = await mountBox({ source });
      for (const stop of [
        () => press('Escape'),
        () => press('Tab'),
        () => press('Backspace'),
        () => field.remove(),
      ]) {
        await retype(field, 'a');
        await stop();
        calls.at(-1).resolve(['Late']);
        await nextTask();
        expect([calls.at(-1).signal.aborted, isOpen(field), labels(field)]).to.eql([true, false, []]);
      }
    });

    it('waits for min-chars and debounce', async () => {
      const { calls, source } = manualSource();
      const { field } = await mountBox({ source, minChars: 2, debounce: 1 });
      const input = part(field, 'input');
      for (const value of ['a', 'ab', 'abc'])
        Object.assign(input, { value }).dispatchEvent(new Event('input'));
      await until(() => calls.length);
      await retype(field, 'x');
      expect([calls.map(({ query }) => query), notice(field)]).to.eql([['abc'], '']);
    });

    it('remembers the chosen item, and takes a typed label as its item', async () => {
      const { field } = await mountBox({ strict: true, source: async () => people });
      await retype(field, 'a');
      await press('ArrowDown', 'Enter');
      expect([field.value, textOf(field), field.selectedItem]).to.eql([0, 'Ada', people[0]]);
      await enter(field, 'anita');
      expect([field.value, textOf(field)]).to.eql([2, 'Anita']);
    });
  });
});
