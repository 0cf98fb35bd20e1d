import type { Plugin, PreviewServer, ViteDevServer } from 'vite';
import { startSampleActivity, streamActivity } from './activity.ts';
import { Channel } from './channel.ts';
import { serveChat } from './chat.ts';
import { contactsApi } from './contacts.ts';
import { allow, sendError } from './http.ts';

/** A stand-in for your back end, under `/api`. It keeps its data in memory until the server stops. */
export function sampleApi(): Plugin {
  return { name: 'sample-api', configureServer: mount, configurePreviewServer: mount };
}

function mount({ middlewares, httpServer }: ViteDevServer | PreviewServer): void {
  if (!httpServer) return;
  const activity = new Channel();
  const serveContacts = contactsApi(activity);

  middlewares.use('/api', async (request, response) => {
    const [path] = request.url!.split('?');
    try {
      if (path === '/activity') {
        allow(request, 'GET');
        streamActivity(activity, response);
      } else {
        await serveContacts(path, request, response);
      }
    } catch (error) {
      sendError(response, error);
    }
  });
  httpServer.on('upgrade', serveChat('/api/chat'));
  httpServer.once('close', startSampleActivity(activity));
}
