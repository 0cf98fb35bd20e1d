// Serves a site as a static host would, for the tests to open in a frame, and a second origin to stay away from.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const ASSETS = '/spa-assets/';
const STRICT = "script-src 'self'; require-trusted-types-for 'script'; trusted-types golymer";
const script = (name) => `<script type="module" src="${ASSETS}${name}.js"></script>`;

/** Every path under `/spa-<name>/` gives that page. */
const pages = {
  site: { policy: STRICT, body: script('kit') },
  legacy: { policy: STRICT, body: `<script src="${ASSETS}no-url-pattern.js"></script>${script('kit')}` },
  material: { body: script('material') },
  plain: {
    policy: STRICT,
    body: `${script('kit')}
      <spa-router base="/spa-plain">
        <spa-route path="*"><template>Not found</template></spa-route>
        <spa-route path="/people/{id}" page-title="Person {id}"><template>Person [[route.params.id]]</template></spa-route>
      </spa-router>`,
  },
};

async function bundle() {
  const { outputFiles } = await build({
    entryPoints: ['kit', 'material'].map((name) =>
      fileURLToPath(new URL(`support/${name}.js`, import.meta.url)),
    ),
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'assets',
    write: false,
  });
  const files = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
  return files.set('no-url-pattern.js', 'delete window.URLPattern;');
}

let assets;
let otherServer;
let otherVisits = 0;

async function otherOrigin() {
  if (!otherServer) {
    otherServer = createServer((request, response) => {
      if (request.url !== '/favicon.ico') otherVisits++;
      response.writeHead(200, { 'content-type': 'text/html', connection: 'close' }).end('Elsewhere');
    });
    await once(otherServer.listen(0, '127.0.0.1').unref(), 'listening');
  }
  return { host: `127.0.0.1:${otherServer.address().port}`, visits: otherVisits };
}

export default {
  name: 'spa-site',

  serverStart({ app }) {
    app.use(async (context, next) => {
      const page = pages[/^\/spa-(\w+)(\/|$)/.exec(context.path)?.[1]];
      if (page) {
        if (page.policy) context.set('Content-Security-Policy', page.policy);
        context.type = 'html';
        context.body = `<!doctype html><html lang="en"><title>Site</title><body style="margin: 0">${page.body}`;
      } else if (context.path === `${ASSETS}other-origin`) {
        context.set('Cache-Control', 'no-store');
        context.body = await otherOrigin();
      } else if (context.path.startsWith(ASSETS)) {
        context.type = 'js';
        context.set('Cache-Control', 'max-age=3600');
        context.body = (await (assets ??= bundle())).get(context.path.slice(ASSETS.length));
      } else {
        await next();
      }
    });
  },

  serverStop() {
    otherServer?.close();
  },
};
