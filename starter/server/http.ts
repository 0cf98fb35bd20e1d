import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Problems } from '../model/contact.ts';

const maxBodyBytes = 16_384;

/** A fault of the request. Its message goes to the client. */
export class HttpError extends Error {
  status: number;
  problems?: Problems;

  constructor(status: number, message: string, problems?: Problems) {
    super(message);
    this.status = status;
    this.problems = problems;
  }
}

export function allow(request: IncomingMessage, ...methods: string[]): void {
  if (!methods.includes(request.method!)) {
    throw new HttpError(405, `Use ${methods.join(' or ')} here, not ${request.method}.`);
  }
}

export async function readJson(request: IncomingMessage): Promise<unknown> {
  // A form on another site cannot send this type.
  if (!request.headers['content-type']?.startsWith('application/json')) {
    throw new HttpError(415, 'Send the body as application/json.');
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= maxBodyBytes) chunks.push(chunk);
  }
  if (size > maxBodyBytes) throw new HttpError(413, `The body is over ${maxBodyBytes} bytes.`);
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new HttpError(400, 'The body is not valid JSON.');
  }
}

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
  response.end(JSON.stringify(body));
}

export function sendError(response: ServerResponse, error: unknown): void {
  if (response.destroyed) return;
  if (error instanceof HttpError) {
    sendJson(response, error.status, { message: error.message, problems: error.problems });
  } else {
    console.error(error);
    sendJson(response, 500, { message: 'The server ran into a problem.' });
  }
}
