import assert from 'node:assert/strict';
import { builtStarter } from './support/app.js';

const scenario = builtStarter();
const question = 'Discard your changes?';

scenario('a new contact is validated, saved and kept', async ({ user }) => {
  await user.visit('/contacts');
  await user.click('button', 'New contact');
  await user.click('button', 'Save');
  await user.sees('Enter a name');
  await user.sees('Enter an address like');
  await user.hasFocusOn('textbox', 'Name');

  await user.fill('Name', '<b>Zed</b> [[x]]');
  await user.stopsSeeing('Enter a name');
  await user.fill('Email', 'zed@example');
  await user.fill('Phone', 'call me');
  await user.press('Enter');
  await user.sees('Enter a number like');
  await user.hasFocusOn('textbox', 'Email');

  await user.fill('Email', 'zed@example.com');
  await user.fill('Phone', '(202) 555-0199');
  await user.fill('Birthday', '2/30/1990');
  await user.click('button', 'Save');
  await user.hasFocusOn('textbox', 'Birthday');
  await user.isAt('/contacts/new');

  await user.click('radio', 'Family');
  await user.fill('Birthday', '2/28/1990');
  await user.press('Enter');
  await user.isAt('/contacts/21');
  await user.sees('<b>Zed</b> [[x]] saved');
  await user.page.reload();
  await user.sees('<b>Zed</b> [[x]] Family');
  await user.sees('Email zed@example.com Phone (202) 555-0199 Birthday February 28, 1990');
});

scenario('an edit shows in the form at once, and in the list once saved', async ({ user }) => {
  await user.visit('/contacts');
  await user.click('link', 'Edit Bruno Birch');
  assert.equal(await user.valueOf('Email'), 'bruno@example.com');
  await user.fill('Name', 'Bea Walnut');
  await user.sees('BW');
  await user.click('button', 'Save');
  await user.isAt('/contacts/2');
  await user.back();
  await user.sees('Bea Walnut Sample Bakery', 'grid');
  await user.stopsSeeing('Bruno Birch');
});

scenario('what the server refuses shows at its field', async ({ user }) => {
  await user.visit('/contacts/2/edit');
  await user.fill('Email', 'ADA@example.com');
  await user.click('button', 'Save');
  await user.sees('Not saved. Ada Alder already has this address');
  await user.hasFocusOn('textbox', 'Email');
  await user.fill('Email', 'bruno.birch@example.com');
  await user.stopsSeeing('already has');
  await user.press('Enter');
  await user.isAt('/contacts/2');
});

scenario('leaving unsaved changes asks first, by link, Cancel or Back', async ({ user }) => {
  await user.visit('/contacts/1');
  await user.click('link', 'Edit');
  await user.fill('Company', 'Elsewhere');

  for (const [leave, stay] of [
    [() => user.click('link', 'Settings'), () => user.click('button', 'Keep editing')],
    [() => user.click('link', 'Cancel'), () => user.press('Escape')],
    [() => user.back(), () => user.press('Enter')],
  ]) {
    await leave();
    await user.hasFocusOn('button', 'Keep editing');
    await stay();
    await user.stopsSeeing(question);
    await user.isAt('/contacts/1/edit');
    assert.equal(await user.valueOf('Company'), 'Elsewhere');
  }

  await user.back();
  await user.click('button', 'Discard');
  await user.isAt('/contacts/1');
  await user.sees('Company Example Studio');
  await user.click('link', 'People');
  await user.isAt('/contacts');
});

scenario('a form that is as it was is left without a question', async ({ user }) => {
  await user.visit('/contacts/1/edit');
  await user.fill('Company', 'Elsewhere');
  await user.fill('Company', 'Example Studio');
  await user.click('link', 'Cancel');
  await user.isAt('/contacts/1');
});

scenario('discarding an edit for a new contact gives an empty form', async ({ user }) => {
  await user.visit('/contacts/1/edit');
  await user.fill('Company', 'Elsewhere');
  await user.click('button', 'New contact');
  await user.click('button', 'Discard');
  await user.isAt('/contacts/new');
  await user.stopsSeeing(question);
  assert.equal(await user.valueOf('Name'), '');
  await user.click('link', 'Cancel');
  await user.isAt('/contacts');
});

scenario('a reload asks about unsaved changes too', async ({ user }) => {
  await user.visit('/contacts/new');
  await user.fill('Name', 'Half done');
  const asked = new Promise((resolve) => user.page.once('dialog', resolve));
  await user.page.evaluate(() => void setTimeout(() => location.reload()));
  assert.equal((await asked).type(), 'beforeunload');
  await (await asked).dismiss();
  assert.equal(await user.valueOf('Name'), 'Half done');
});

scenario('a slow save is sent once, and what is typed meanwhile is not lost', async ({ user, server }) => {
  await user.visit('/contacts/new');
  await user.fill('Name', 'Zed');
  await user.fill('Email', 'zed@example.com');
  let posts = 0;
  user.page.on('request', (request) => (posts += request.method() === 'POST'));
  const release = server.hold(/^POST/);
  await user.press('Enter');
  await user.click('button', 'Saving…');
  await user.fill('Company', 'Late Ltd');
  release();
  await user.click('button', 'Keep editing');
  await user.stopsSeeing(question);
  await user.click('button', 'Save');
  await user.isAt('/contacts/21');
  await user.sees('Company Late Ltd');
  assert.equal(posts, 1);
});

scenario('a delete can be undone, from the list and from the details', async ({ user }) => {
  await user.visit('/contacts');
  await user.click('button', 'Delete Bruno Birch');
  await user.sees('Bruno Birch deleted');
  await user.stopsSeeing('Bruno Birch', 'grid');
  await user.click('button', 'Undo');
  await user.sees('Bruno Birch', 'grid');
  await user.stopsSeeing('Bruno Birch deleted');

  await user.click('link', 'Ada Alder');
  await user.click('button', 'Delete');
  await user.isAt('/contacts');
  await user.sees('19 contacts');
  await user.click('button', 'Undo');
  await user.sees('20 contacts');
  await user.visit('/contacts/1');
  await user.sees('Ask about the spring catalogue');
});

scenario('each of two deletes has its own undo, and one not undone lasts', async ({ user }) => {
  await user.visit('/contacts');
  await user.click('button', 'Delete Bruno Birch');
  await user.sees('19 contacts');
  await user.click('button', 'Delete Ada Alder');
  await user.sees('18 contacts');
  await user.click('button', 'Dismiss');
  await user.stopsSeeing('Bruno Birch deleted');
  await user.click('button', 'Undo');
  await user.sees('Ada Alder', 'grid');
  await user.page.reload();
  await user.sees('19 contacts');
  await user.stopsSeeing('Bruno Birch');
});
