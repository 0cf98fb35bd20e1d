import { setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'golymer/elements/md-search.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount, mountTemplate, until } from '../../support/fixture.js';
import { click, focused, press, type } from '../../support/user.js';
import { formSuite } from '../support/form-suite.js';
import { expectInFullView, findAll, isOpen, mountField, part, retype, textOf } from '../support/pickers.js';
import { manualSource } from '../support/sources.js';

const cities = ['Paris', 'São Paulo', '<b>Oslo</b>'];

async function mountSearch(properties = { items: cities }) {
  const mounted = await mountField('<md-search name="q" label="Search cities"></md-search>');
  mounted.form.addEventListener('search', ({ detail }) => mounted.log.push(`search ${detail.value}`));
  Object.assign(mounted.field, properties);
  return mounted;
}

const options = (field) => findAll(field, '[role=option]');
const labels = (field) => options(field).map((option) => option.textContent.trim());

formSuite({ tag: 'md-search', initial: 'tea', edited: 'milk', edit: (field) => retype(field, 'milk') });

describe('md-search', () => {
  it('has its usual width, takes another, and shrinks with a narrow grid', () => {
    const field = '<md-search supporting-text="Help"></md-search>';
    const page = mount(`<div>${field}${field}<div style="display: grid; width: 200px">${field}</div></div>`);
    const fields = [...page.querySelectorAll('md-search')];
    fields[1].style.width = '400px';
    const widths = fields.map((each) => part(each, 'bar').offsetWidth);
    expect(widths).to.eql([360, 400, 200]);
  });

  it('is a plain search box without suggestions, and searches on Enter', async () => {
    const { form, field, log } = await mountSearch({});
    await click(part(field, 'bar'));
    await type('tea');
    expect([field.value, field.open, part(field, 'input').role, log]).to.eql(['tea', false, 'searchbox', []]);
    await expectAccessible(form);
    await press('Enter', 'Enter');
    expect(log).to.eql(['change tea', 'search tea', 'submit', 'search tea', 'submit']);
  });

  it('docks the matching items under the bar, and searches for the chosen one', async () => {
    const { form, field, log } = await mountSearch();
    await retype(field, 'pa');
    await expectInFullView(field);
    expect(labels(field)).to.eql(['Paris', 'São Paulo']);
    await press('ArrowDown', 'ArrowDown');
    await expectAccessible(form);
    await press('Enter');
    expect([textOf(field), isOpen(field)]).to.eql(['São Paulo', false]);
    expect(log).to.eql(['change São Paulo', 'search São Paulo', 'submit']);
  });

  it('gives the label of a clicked item, or its value when item-value names one', async () => {
    const items = [{ id: 7, name: '<b>Oslo</b>' }];
    for (const [itemValue, value] of [
      ['', '<b>Oslo</b>'],
      ['id', 7],
    ]) {
      const { field } = await mountSearch({ items, itemValue });
      const details = [];
      field.addEventListener('search', ({ detail }) => details.push(detail));
      await click(part(field, 'input'));
      await expectInFullView(field);
      await click(options(field)[0]);
      expect([details, textOf(field)]).to.eql([[{ value, item: items[0] }], '<b>Oslo</b>']);
      expect(focused() === part(field, 'input')).to.be.true;
    }
  });

  it('is emptied by its button, with a search but no submit', async () => {
    const { field, log } = await mountSearch({ value: 'tea' });
    await click(part(field, 'clear'));
    expect([field.value, log, part(field, 'clear').hidden]).to.eql(['', ['change ', 'search '], true]);
    expect(focused() === part(field, 'input')).to.be.true;
  });

  it('gives Escape to the list, then to the text, and only then to a dialog', async () => {
    const dialog = mount(`<dialog><md-search label="Find" items='["tea"]'></md-search></dialog>`);
    const field = dialog.firstElementChild;
    dialog.showModal();
    await retype(field, 't');
    await until(() => isOpen(field));
    const states = [];
    for (let count = 0; count < 3; count++) {
      await press('Escape');
      states.push([field.open, field.value, dialog.open]);
    }
    expect(states).to.eql([
      [false, 't', true],
      [false, '', true],
      [false, '', false],
    ]);
  });

  it('shows the model when an observer changes the text', async () => {
    const host = mountTemplate('<md-search id="field" value="{{query}}"></md-search>', {
      query: '',
      observerQuery() {
        this.query = this.query.replace(/\d/g, '');
      },
    });
    await retype(host.$.field, 'a1b');
    expect([host.query, textOf(host.$.field)]).to.eql(['ab', 'ab']);
  });

  it('shows the newest answer of a source, and a failure that can be retried', async () => {
    const { calls, source } = manualSource();
    const { field } = await mountSearch({ source });
    await retype(field, 'ab');
    calls[1].reject(new Error('Offline'));
    calls[0].resolve(['Old']);
    await until(() => part(field, 'message').textContent === 'Failed to load suggestions');
    await expectInFullView(field);
    await click(part(field, 'retry'));
    calls[2].resolve(['New']);
    await until(() => options(field).length);
    expect([labels(field), calls.map(({ query }) => query)]).to.eql([['New'], ['a', 'ab', 'ab']]);
  });

  it('closes when the focus leaves, or when it is removed', async () => {
    const { field } = await mountSearch();
    for (const leave of [() => press('Tab', 'Tab'), () => field.remove()]) {
      await retype(field, 'p');
      await until(() => isOpen(field));
      await leave();
      expect([field.open, isOpen(field)]).to.eql([false, false]);
    }
  });

  describe('on a phone', () => {
    const { innerWidth: width, innerHeight: height } = window;
    const resize = (size) => setViewport(size).then(() => until(() => innerWidth === size.width));
    before(() => resize({ width: 500, height: 600 }));
    after(() => resize({ width, height }));

    it('fills the screen while it suggests, keeping the focus and its place', async () => {
      const { form, field, log } = await mountSearch();
      const closedHeight = form.offsetHeight;
      const isFull = () => part(field, 'view').offsetHeight === innerHeight;
      await click(part(field, 'input'));
      await type('pa');
      expect([isFull(), form.offsetHeight, labels(field)]).to.eql([
        true,
        closedHeight,
        ['Paris', 'São Paulo'],
      ]);
      await expectAccessible(form);
      await click(part(field, 'back'));
      expect([isFull(), field.value, log]).to.eql([false, 'pa', []]);
      await press('ArrowDown');
      await click(options(field)[1]);
      expect([isFull(), field.value]).to.eql([false, 'São Paulo']);
    });
  });
});
