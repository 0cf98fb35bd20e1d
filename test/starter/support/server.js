import { join } from 'node:path';
import { build, preview } from 'vite';
import { root } from '../../../scripts/project.js';

const config = { configFile: join(root, 'scripts/starter.config.js'), logLevel: 'error' };

export async function buildStarter(outDir) {
  await build({ ...config, build: { outDir, emptyOutDir: true } });
}

/** Ways for the server to fail, as middleware. */
export const faults = {
  error: (_request, response) => response.writeHead(500).end('<h1>Internal Server Error</h1>'),
  hangUp: (request) => request.socket.destroy(),
  webPage: (_request, response) => response.writeHead(200).end('<!doctype html>'),
};

/** `vite preview` on a free port, with new sample data, and with switches that make it fail. */
export async function serveStarter(outDir) {
  let fault;
  let server;
  const faulty = {
    name: 'faults',
    enforce: 'pre',
    configurePreviewServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        if (fault?.pattern.test(`${request.method} ${request.url}`)) fault.handle(request, response, next);
        else next();
      });
    },
  };
  const listen = async (port) => {
    const address = { host: '127.0.0.1', port, strictPort: true };
    server = await preview({ ...config, plugins: [faulty], build: { outDir }, preview: address });
    return server.httpServer.address().port;
  };
  const port = await listen(0);

  return {
    origin: `http://127.0.0.1:${port}`,
    stop: () => server.close(),
    start: () => listen(port),
    /** `pattern` is tried on text such as "GET /api/contacts". */
    fail: (pattern, handle = faults.error) => (fault = { pattern, handle }),
    mend: () => (fault = undefined),
    /** Keeps the matching requests waiting, until the function that it gives is called. */
    hold(pattern) {
      let release;
      const released = new Promise((resolve) => (release = resolve));
      fault = { pattern, handle: (_request, _response, next) => released.then(() => next()) };
      return release;
    },
  };
}
