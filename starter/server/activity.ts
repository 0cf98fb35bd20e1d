import type { ServerResponse } from 'node:http';
import type { Channel } from './channel.ts';
import { sampleContacts, sampleNews } from './samples.ts';

/** Answers with server-sent events until the client leaves. */
export function streamActivity(activity: Channel, response: ServerResponse): void {
  // `no-transform` keeps a proxy from holding the events back to compress them.
  response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store, no-transform' });
  const stop = activity.listen((message) => response.write(`data: ${JSON.stringify(message)}\n\n`));
  response.on('close', stop);
}

/** Makes up some news every few seconds, so that the stream has something to show. Gives a function that stops it. */
export function startSampleActivity(activity: Channel): () => void {
  let count = 0;
  const publish = (): void => {
    activity.publish(
      sampleContacts[(count * 7) % sampleContacts.length].name,
      sampleNews[count % sampleNews.length],
    );
    count++;
  };
  while (count < 3) publish();
  const timer = setInterval(publish, 4000).unref();
  return () => clearInterval(timer);
}
