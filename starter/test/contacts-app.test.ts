// The whole app, with its router.
import { createElement } from 'golymer';
import { expect, test } from 'vitest';
import { ContactsApp } from '../src/contacts-app.ts';
import { ada, answerWith, chloe, fill, find, findAll, mount } from './helpers.ts';

const patiently = { timeout: 20_000 };

function openAt(path: string): ContactsApp {
  history.replaceState(null, '', path);
  return mount(createElement(ContactsApp));
}

test('a search narrows the list, and shows in the address', async () => {
  answerWith([chloe, ada]);
  const app = openAt('/contacts');
  const names = (): (string | null)[] => findAll(app, '.row a').map((link) => link.textContent);
  await expect.poll(names, patiently).toEqual(['Ada Alder', 'Chloé Cedar']);

  await fill(app, 'Search contacts', 'cedar');
  await expect.poll(names, patiently).toEqual(['Chloé Cedar']);
  expect(location.search).toBe('?q=cedar');
});

test("a deep link opens a contact's page", async () => {
  answerWith(ada);
  const page = await find(openAt('/contacts/1'), 'contact-page');
  expect((await find(page, '.heading h2')).textContent).toBe('Ada Alder');
});
