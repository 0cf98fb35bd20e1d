import assert from 'node:assert/strict';
import { builtStarter } from './support/app.js';
import { eventually } from './support/user.js';

const scenario = builtStarter();
const bothAre = (user, status) =>
  Promise.all([user.sees(`From a stream ${status}`), user.sees(`Over a WebSocket ${status}`)]);

scenario('the stream appends news by itself, and changes made in another tab', async ({ user, newTab }) => {
  await user.visit('/live');
  await user.sees('Opened your invitation', 'log', 'Activity');
  const first = await user.page.$('contacts-app >>> li');
  await user.sees('Answered your email', 'log', 'Activity');

  const other = await newTab();
  await other.visit('/contacts');
  await other.click('button', 'Delete Femi Fir');
  await other.sees('Femi Fir deleted');
  await user.page.bringToFront();
  await user.sees('Femi Fir Deleted from your contacts', 'log', 'Activity');
  assert.ok(await first.evaluate((row) => row.isConnected && !row.previousElementSibling));
});

scenario(
  'a chat message reaches every tab, as text and signed from the settings',
  async ({ user, newTab }) => {
    await user.visit('/live');
    await bothAre(user, 'Connected');
    const other = await newTab();
    await other.visit('/settings/profile');
    await other.fill('Name', 'Zed');
    await other.click('link', 'Live');
    await bothAre(other, 'Connected');
    await other.fill('Message', '<i>Hello</i> 世界');
    await other.press('Enter');
    await other.sees('Zed <i>Hello</i> 世界', 'log', 'Chat');
    assert.equal(await other.valueOf('Message'), '');

    await user.page.bringToFront();
    await user.sees('Zed <i>Hello</i> 世界', 'log', 'Chat');
    await user.fill('Message', 'Hi');
    await user.click('button', 'Send');
    await user.sees('Guest Hi', 'log', 'Chat');
  },
);

scenario('a long chat keeps its newest fifty messages, with the last in view', async ({ user }) => {
  await user.visit('/live');
  await bothAre(user, 'Connected');
  await user.click('textbox', 'Message');
  await user.page.keyboard.type(`${'x\n'.repeat(51)}last\n`);
  await user.sees('Guest last', 'log', 'Chat');
  const rows = await (await user.find('log', 'Chat').waitHandle()).$$('li');
  assert.equal(rows.length, 50);
  assert.ok(await rows.at(-1).isIntersectingViewport());
});

scenario('both feeds come back after the server does, and the draft is kept', async ({ user, server }) => {
  await user.visit('/live');
  await bothAre(user, 'Connected');
  await server.stop();
  await bothAre(user, 'Reconnecting…');
  await user.fill('Message', 'Anyone there?');
  await user.press('Enter');
  await server.start();
  await bothAre(user, 'Connected');
  await user.press('Enter');
  await user.sees('Guest Anyone there?', 'log', 'Chat');
  assert.equal((await user.text('log', 'Chat')).split('Sample server').length, 2);
});

scenario('leaving the page closes both connections', async ({ user }) => {
  const session = await user.page.createCDPSession();
  const open = new Set();
  session.on('Network.webSocketCreated', ({ requestId }) => open.add(requestId));
  session.on('Network.requestWillBeSent', ({ requestId, request }) => {
    if (request.url.endsWith('/api/activity')) open.add(requestId);
  });
  for (const end of ['webSocketClosed', 'loadingFailed', 'loadingFinished']) {
    session.on(`Network.${end}`, ({ requestId }) => open.delete(requestId));
  }
  await session.send('Network.enable');
  await user.visit('/live');
  await bothAre(user, 'Connected');
  assert.equal(open.size, 2);
  await user.click('link', 'People');
  await eventually(() => assert.equal(open.size, 0));
});
