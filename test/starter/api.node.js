import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { WebSocket } from 'ws';
import { serveStarter } from './support/server.js';

const noBuild = mkdtempSync(join(tmpdir(), 'golymer-starter-'));
const valid = { name: 'Zed', email: 'zed@example.com' };
let server;

before(async () => (server = await serveStarter(noBuild)));
after(async () => {
  await server.stop();
  rmSync(noBuild, { recursive: true });
});

async function call(method, path, body, type = 'application/json') {
  const response = await fetch(`${server.origin}/api${path}`, {
    method,
    headers: { 'Content-Type': type },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  return { status: response.status, answer: await response.json() };
}

const openChat = (options) => new WebSocket(`${server.origin.replace('http', 'ws')}/api/chat`, options);

test('the samples are at example.com, and pass the validation', async () => {
  const { answer } = await call('GET', '/contacts');
  assert.equal(answer.length, 20);
  for (const contact of answer) {
    assert.match(contact.email, /^[a-z]+@example\.com$/);
    assert.deepEqual(await call('PUT', `/contacts/${contact.id}`, contact), { status: 200, answer: contact });
  }
});

test('a contact is trimmed, and cannot choose its id or add fields', async () => {
  const { status, answer } = await call('POST', '/contacts', {
    name: ' Yan ',
    email: 'yan@example.com',
    id: '1',
    extra: 1,
  });
  assert.equal(status, 201);
  assert.deepEqual([answer.id, answer.name, answer.extra], ['21', 'Yan', undefined]);
});

test('each invalid field is named', async () => {
  for (const [field, ...values] of [
    ['name', '', '  ', 7, null, 'x'.repeat(101)],
    ['email', '', 'zed', 'zed@example', 'a b@example.com', 'zed@example..com', ['zed@example.com']],
    ['phone', 'call me', '1', '---'],
    ['birthday', '1990-02-30', '2/3/1990', 'soon', '+010000-01'],
    ['group', 'Foes', ''],
    ['notes', 'x'.repeat(501), {}],
  ]) {
    for (const value of values) {
      const { status, answer } = await call('POST', '/contacts', { ...valid, [field]: value });
      assert.deepEqual([status, Object.keys(answer.problems ?? {})], [422, [field]], `${field}: ${value}`);
    }
  }
});

test('a bad request gets a status and a reason', async () => {
  for (const [expected, reason, ...request] of [
    [400, /valid JSON/, 'POST', '/contacts', '{"name'],
    [400, /valid JSON/, 'POST', '/contacts', ''],
    [400, /JSON object/, 'POST', '/contacts', 'null'],
    [400, /JSON object/, 'PUT', '/contacts/1', '[]'],
    [404, /no such contact/, 'GET', '/contacts/%E0%A4%A'],
    [404, /no such contact/, 'PUT', '/contacts/999', valid],
    [404, /no such contact/, 'DELETE', '/contacts/constructor'],
    [404, /no such contact/, 'POST', '/contacts/999/restore'],
    [404, /nothing at \/nope/, 'GET', '/nope'],
    [405, /GET or POST/, 'PATCH', '/contacts'],
    [405, /Use GET/, 'POST', '/activity'],
    [409, /Ada Alder/, 'POST', '/contacts', { ...valid, email: 'Ada@example.com' }],
    [413, /over 16384 bytes/, 'POST', '/contacts', 'x'.repeat(1e6)],
    [415, /application\/json/, 'POST', '/contacts', valid, 'text/plain'],
  ]) {
    const { status, answer } = await call(...request);
    assert.equal(status, expected, request.slice(0, 2).join(' '));
    assert.match(answer.message, reason);
  }
});

test('a delete or a restore may be repeated', async () => {
  const { answer } = await call('GET', '/contacts/5');
  for (const [method, path, thenFound] of [
    ['DELETE', '/contacts/5', 404],
    ['DELETE', '/contacts/5', 404],
    ['POST', '/contacts/5/restore', 200],
    ['POST', '/contacts/5/restore', 200],
  ]) {
    assert.deepEqual(await call(method, path), { status: 200, answer });
    assert.equal((await call('GET', '/contacts/5')).status, thenFound);
  }
});

test('a bad chat message closes only its own socket', async () => {
  const bystander = openChat();
  await once(bystander, 'message');
  const heard = once(bystander, 'message');
  for (const [message, code] of [
    ['not JSON', 1008],
    ['null', 1008],
    ['{"name":"Zed","text":" "}', 1008],
    [JSON.stringify({ name: 'Zed', text: 'x'.repeat(501) }), 1008],
    ['x'.repeat(10_000), 1009],
  ]) {
    const socket = openChat();
    await once(socket, 'open');
    socket.send(message);
    assert.equal((await once(socket, 'close'))[0], code);
  }
  bystander.send('{"name":"Zed","text":"Still here"}');
  assert.equal(JSON.parse((await heard)[0]).text, 'Still here');
  bystander.close();
});

test('a page of another site cannot join the chat', async () => {
  const [error] = await once(openChat({ origin: 'https://example.com' }), 'error');
  assert.match(error.message, /403/);
});

test('clients that vanish half way leave the server running', async () => {
  const { host, hostname, port } = new URL(server.origin);
  const upgrade = 'Connection: Upgrade\r\nUpgrade: websocket\r\n\r\n';
  for (const [line, rest] of [
    ['POST /api/contacts', 'Content-Type: application/json\r\nContent-Length: 99\r\n\r\n{"na'],
    ['GET /api/activity', '\r\n'],
    ['GET /api/chat', upgrade],
    ['GET /elsewhere', upgrade],
  ]) {
    const socket = connect(port, hostname);
    await once(socket, 'connect');
    socket.write(`${line} HTTP/1.1\r\nHost: ${host}\r\n${rest}`);
    // By the end of another exchange, the server has read the first.
    await call('GET', '/contacts');
    socket.resetAndDestroy();
    const { answer } = await call('GET', '/contacts/1');
    assert.equal((await call('PUT', '/contacts/1', answer)).status, 200);
  }
});
