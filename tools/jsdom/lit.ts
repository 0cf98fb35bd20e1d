import { register } from 'node:module';

const HOOKS = String.raw`
  export async function resolve(specifier, context, next) {
    const found = await next(specifier, context);
    return { ...found, url: found.url.replace(/(\/lit-html\/)node\/(.*is-server\.js)$/, '$1$2') };
  }`;

/**
 * Vitest leaves packages to Node, whose build of Lit says `isServer`, and Material Web then adds no listeners.
 * Jest resolves modules itself, for a browser.
 */
export function tellLitOfBrowser(): void {
  if (!process.env.JEST_WORKER_ID) register(`data:text/javascript,${encodeURIComponent(HOOKS)}`);
}
