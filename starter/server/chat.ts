import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import { messageLimits } from '../model/message.ts';
import { Channel } from './channel.ts';

const isText = (value: unknown, limit: number): value is string =>
  typeof value === 'string' && value.trim() !== '' && value.length <= limit;

function parse(json: string): { name: string; text: string } | undefined {
  try {
    const { name, text } = JSON.parse(json);
    return isText(name, messageLimits.name) && isText(text, messageLimits.text) ? { name, text } : undefined;
  } catch {
    return undefined;
  }
}

/** A listener for a server's `upgrade` event. It passes each message sent to `path` on to everyone there. */
export function serveChat(path: string): (request: IncomingMessage, socket: Duplex, head: Buffer) => void {
  const server = new WebSocketServer({ noServer: true, maxPayload: 4096 });
  const chat = new Channel();
  chat.publish(
    'Sample server',
    'Open this page in a second tab, and what you write shows in both.',
    'welcome',
  );

  function join(client: WebSocket): void {
    const stop = chat.listen((message) => client.send(JSON.stringify(message)));
    client.on('close', stop);
    client.on('error', stop);
    client.on('message', (data) => {
      const message = parse(String(data));
      if (message) chat.publish(message.name, message.text);
      else client.close(1008, 'Send JSON with a short "name" and "text".');
    });
  }

  return (request, socket, head) => {
    // Node no longer watches an upgraded socket, and an unheard error would end the process.
    socket.on('error', () => socket.destroy());
    // Vite has a socket of its own on this server.
    if (request.url !== path) return;
    // Browsers let any site open a WebSocket, so the check of the origin is the server's job.
    const { origin, host } = request.headers;
    if (origin && origin.replace(/^https?:\/\//, '') !== host) socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    else server.handleUpgrade(request, socket, head, join);
  };
}
