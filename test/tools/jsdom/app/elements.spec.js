/* global expect */
import { readFileSync } from 'node:fs';
import { stamp } from 'golymer';
import 'golymer/elements';
import { showConfirm } from 'golymer/elements/md-dialog.js';
import { showSnackbar } from 'golymer/elements/md-snackbar.js';
import { find, findAll, press, settled, show, type, until } from './support.js';

const { modules } = JSON.parse(readFileSync('node_modules/golymer/custom-elements.json', 'utf8'));
const tags = modules.flatMap(({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? []));

/** What the elements that refuse to stand alone need. */
const ATTRIBUTES = { 'md-popover': 'for="opener"', 'md-menu': 'anchor="opener"' };
const CONTENT = {
  'md-split-button': '<md-button>Save</md-button><md-menu><md-menu-item>Copy</md-menu-item></md-menu>',
};

async function bind(template, data) {
  const { fragment, model } = stamp(template, data);
  document.body.append(fragment);
  await settled();
  return [document.body.firstElementChild, model];
}

test.each(tags.filter((tag) => tag.startsWith('md-')))(
  '<%s> renders, takes the focus and a click, and opens',
  async (tag) => {
    await show(
      `<button id="opener">Open</button><${tag} ${ATTRIBUTES[tag] ?? ''}>${CONTENT[tag] ?? 'Text'}</${tag}>`,
    );
    const element = document.querySelector(tag);
    expect(element).toBeInstanceOf(customElements.get(tag));
    await element.updateComplete;
    if (element.constructor.template) expect(element.shadowRoot.querySelector('*')).not.toBeNull();
    element.focus();
    (find(element, 'button') ?? element).click();
    for (const open of typeof element.open === 'boolean' ? [true, false] : []) {
      await settled();
      element.open = open;
    }
  },
);

test('controls take part in a form', async () => {
  const [form, model] = await bind(
    `<form on-submit.prevent="sent++">
      <md-input name="city" label="City" required value="{{city}}"></md-input>
      <input name="plain" value="text">
      <fieldset><md-checkbox name="terms" aria-label="Terms" checked="{{agreed}}"></md-checkbox></fieldset>
      <md-switch name="news" aria-label="News" selected="{{news}}"></md-switch>
      <md-date-picker name="day" label="Day" locale="en-US" value="{{day}}"></md-date-picker>
      <md-button type="submit">Send</md-button><md-filled-button>Send too</md-filled-button>
    </form>`,
    { city: '', agreed: false, news: false, day: '', sent: 0 },
  );
  const send = async (tag) => {
    find(find(form, tag), 'button').click();
    await settled();
    await settled();
  };
  await send('md-button');
  expect([model.sent, form.checkValidity(), form.elements.city.matches(':invalid')]).toEqual([
    0,
    false,
    true,
  ]);

  type(form.elements.city, 'Oslo');
  type(form.elements.day, '3/5/2027');
  form.elements.terms.click();
  await settled();
  form.elements.news.click();
  form.elements.plain.focus();
  await settled();
  await send('md-button');
  await send('md-filled-button');
  expect({ ...model }).toEqual({ city: 'Oslo', agreed: true, news: true, day: '2027-03-05', sent: 2 });
  expect([...new FormData(form)].join(' ')).toBe('city,Oslo plain,text terms,on news,on day,2027-03-05');

  find(form, 'fieldset').disabled = true;
  expect(new FormData(form).has('terms')).toBe(false);
  form.reset();
  await settled();
  expect([form.elements.city.value, form.elements.news.selected]).toEqual(['', false]);
});

test('lists of choices open and choose', async () => {
  const [autocomplete, model] = await bind(
    `<md-autocomplete label="Fruit" items="[[items]]" value="{{fruit}}"></md-autocomplete>
    <md-outlined-select label="Size" value="{{size}}">
      <md-select-option value="s">Small</md-select-option><md-select-option value="l">Large</md-select-option>
    </md-outlined-select>`,
    { items: ['Apple', 'Pear'], fruit: '', size: 's' },
  );
  type(autocomplete, 'pe');
  await until(() => findAll(autocomplete, '[role=option]').length === 1);
  press('ArrowDown');
  press('Enter');
  const select = autocomplete.nextElementSibling;
  expect(model.fruit).toBe('Pear');
  find(select, '.field').click();
  await until(() => select.open);
  find(select.lastElementChild, 'li').click();
  await until(() => model.size === 'l');
});

test('a dialog opens, and closes by a button or Escape', async () => {
  const answer = showConfirm({ headline: 'Sure?', confirmLabel: 'Yes' });
  await until(() => find(document.body, 'dialog[open]'));
  findAll(document.body, 'md-text-button').at(-1).click();
  expect(await answer).toBe(true);

  const [dialog, model] = await bind(
    '<md-dialog open="{{open}}" aria-label="Note"><p slot="content">Hi</p></md-dialog>',
    { open: true },
  );
  await until(() => find(dialog, 'dialog[open]'));
  press('Escape');
  await until(() => !model.open);
});

test('a snackbar shows its text', async () => {
  showSnackbar('Saved');
  await until(() => find(document.body, 'md-snackbar')?.open);
  await until(() => find(document.body, 'md-snackbar').shadowRoot.textContent.includes('Saved'));
});

test.each([3, 500])('a table of %i rows shows and sorts them', async (length) => {
  const items = Array.from({ length }, (_, id) => ({ id }));
  const [table] = await bind(
    `<md-data-table label="Rows" items="[[items]]" sort-by="id" sort-direction="desc">
      <md-data-column field="id" sortable><template><b>[[item.id]]</b></template></md-data-column>
    </md-data-table>`,
    { items },
  );
  await until(() => find(table, 'b'));
  expect(
    findAll(table, 'b')
      .slice(0, 3)
      .map((cell) => Number(cell.textContent)),
  ).toEqual([length - 1, length - 2, length - 3]);
});

test('a theme takes a named colour, and a layout follows innerWidth', async () => {
  const theme = await show(
    '<md-theme seed="teal"><md-layout><md-nav-item href="/" icon="home">Home</md-nav-item></md-layout></md-theme>',
  );
  expect(theme.firstElementChild.mode).toBe('rail');
  expect(
    ['(width < 600px)', '(600px <= width < 80em)', 'not (hover)', 'print'].map(
      (query) => matchMedia(query).matches,
    ),
  ).toEqual([false, true, false, false]);
});
