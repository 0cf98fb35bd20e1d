// One element, used as a person would use it.
import { createElement } from 'golymer';
import { expect, test } from 'vitest';
import { ContactForm } from '../src/parts/contact-form.ts';
import { ada, answerWith, fill, find, mount } from './helpers.ts';

function showForm(): ContactForm {
  return mount(Object.assign(createElement(ContactForm), { contact: ada }));
}

test('it edits a copy, and sends that when it is saved', async () => {
  const server = answerWith({ ...ada, company: 'Elsewhere' });
  const form = showForm();
  await fill(form, 'Company', 'Elsewhere');
  expect(form.unsaved).toBe(true);
  expect(ada.company).toBe('');

  form.$.form.requestSubmit();
  await expect.poll(() => form.unsaved).toBe(false);
  const [url, request] = server.mock.calls[0];
  expect([request?.method, url]).toEqual(['PUT', '/api/contacts/1']);
  expect(JSON.parse(request?.body as string)).toMatchObject({ name: 'Ada Alder', company: 'Elsewhere' });
});

test('it sends nothing while a field is invalid', async () => {
  const server = answerWith(ada);
  const form = showForm();
  await fill(form, 'Email', 'not an address');
  form.$.form.requestSubmit();
  expect(server).not.toHaveBeenCalled();
});

test('it shows what the server refuses at the field', async () => {
  answerWith({ message: 'That address is taken.', problems: { email: 'Taken' } }, 409);
  const form = showForm();
  form.$.form.requestSubmit();
  expect((await find(form, '[error]')).getAttribute('name')).toBe('email');
  expect((await find(form, '.failure')).textContent).toBe('Not saved. That address is taken.');
});
