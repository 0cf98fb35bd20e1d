import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const strictPolicy = "script-src 'self'; require-trusted-types-for 'script'; trusted-types golymer";
const otherPolicies = {
  self: "default-src 'self'",
  duplicates: `${strictPolicy} 'allow-duplicates'`,
};
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Bundles a page's script with the kit, as a user's build would. */
async function bundle(name, flags) {
  const { outputFiles } = await build({
    entryPoints: [path(`pages/${name}.ts`)],
    alias: { golymer: path('../../../core/index.ts') },
    bundle: true,
    write: false,
    // The package lists the side effects of its build, not of its source.
    ignoreAnnotations: true,
    target: 'es2022',
    minify: flags.has('minify'),
    tsconfigRaw: {
      compilerOptions: {
        useDefineForClassFields: flags.has('define'),
        experimentalDecorators: flags.has('legacy'),
      },
    },
  });
  return outputFiles[0].text;
}

function page(name, flags) {
  const markup = path(`pages/${name}.html`);
  const script = `<script src="${name}.bundle?${flags}" ${flags.has('defer') ? 'defer' : ''}></script>`;
  return `<!doctype html><body>${script}${existsSync(markup) ? readFileSync(markup, 'utf8') : ''}`;
}

/**
 * Serves `pages/<name>.page` under the strict script policy: the script `<name>.ts`, then `<name>.html` if there
 * is one. The query holds flags: `define` for class fields, `legacy` for decorators, `minify`, `defer`, and
 * `policy` for another policy.
 */
export default {
  name: 'strict-pages',
  async serve(context) {
    const [, name, kind] = /^\/test\/core\/support\/pages\/([\w-]+)\.(page|bundle)$/.exec(context.path) ?? [];
    const flags = context.URL.searchParams;
    // The runner would rewrite a response of the usual JavaScript type.
    if (kind === 'bundle') return { body: await bundle(name, flags), type: 'text/ecmascript' };
    if (kind === 'page') {
      context.set('Content-Security-Policy', otherPolicies[flags.get('policy')] ?? strictPolicy);
      return { body: page(name, flags), type: 'html' };
    }
  },
};
