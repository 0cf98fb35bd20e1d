import assert from 'node:assert/strict';
import { builtStarter } from './support/app.js';
import { faults } from './support/server.js';

const scenario = builtStarter();
const question = 'Discard your changes?';

scenario('a slow server shows as loading', async ({ user, server }) => {
  let release = server.hold(/\/api\//);
  await user.visit('/contacts');
  await user.sees('Loading contacts…');
  release();
  await user.sees('Ada Alder');

  release = server.hold(/\/api\//);
  await user.click('link', 'Ada Alder');
  await user.find('progressbar', 'Loading the contact').wait();
  release();
  await user.sees('Birthday');
});

scenario('a failed load says why, and can be tried again', async ({ user, server }) => {
  for (const [path, fault, problem, content] of [
    ['/contacts', faults.error, 'The server answered with error 500.', '20 contacts'],
    ['/contacts', faults.hangUp, 'The server did not answer.', '20 contacts'],
    ['/contacts', faults.webPage, 'The server sent no data.', '20 contacts'],
    ['/contacts/1', faults.error, 'The contact could not be loaded', 'March 14, 1988'],
    ['/contacts/1/edit', faults.hangUp, 'The contact could not be loaded', 'Birthday'],
  ]) {
    server.fail(/\/api\//, fault);
    await user.visit(path);
    await user.sees(problem);
    server.mend();
    await user.click('button', 'Try again');
    await user.sees(content);
    await user.stopsSeeing(problem);
  }
});

scenario('a save to a stopped server keeps the form and its guard', async ({ user, server }) => {
  await user.visit('/contacts/1/edit');
  await user.fill('Company', 'Elsewhere');
  await server.stop();
  await user.click('button', 'Save');
  await user.sees('Not saved. The server did not answer.');
  await user.click('link', 'Cancel');
  await user.click('button', 'Keep editing');
  await user.stopsSeeing(question);
  await server.start();
  await user.click('button', 'Save');
  await user.isAt('/contacts/1');
  await user.sees('Company Elsewhere');
});

scenario('a failed delete keeps the row, and a failed undo can be tried again', async ({ user, server }) => {
  await user.visit('/contacts');
  server.fail(/^DELETE/);
  await user.click('button', 'Delete Ada Alder');
  await user.sees('Ada Alder was not deleted');
  await user.sees('Ada Alder', 'grid');

  server.fail(/restore/);
  await user.click('button', 'Delete Ada Alder');
  await user.click('button', 'Undo');
  await user.sees('Ada Alder was not restored');
  server.mend();
  await user.click('button', 'Try again');
  await user.sees('Ada Alder', 'grid');
});

scenario('a page that fails to load offers a reload', async ({ user, server }) => {
  await user.visit('/contacts');
  server.fail(/live-page/);
  await user.click('link', 'Live');
  await user.sees('That page could not be loaded');
  await user.isAt('/contacts');
  assert.match(user.errors.pop(), /live-page/);
  server.mend();
  await user.click('button', 'Reload');
  await user.sees('From a stream');
});

scenario(
  "a message comes in the browser's own box if the snackbar cannot be loaded",
  async ({ user, server }) => {
    await user.visit('/contacts');
    server.fail(/live-page|md-snackbar/);
    const asked = new Promise((resolve) => user.page.once('dialog', resolve));
    const clicked = user.click('link', 'Live');
    const box = await asked;
    assert.equal(box.message(), 'That page could not be loaded.\n\nReload?');
    server.mend();
    await box.accept();
    await clicked;
    await user.sees('From a stream');
    for (const error of user.errors.splice(0)) assert.match(error, /live-page|md-snackbar/);
  },
);
