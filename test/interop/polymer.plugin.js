import { join } from 'node:path';
import { build } from 'esbuild';
import { root, sourceOf } from '../../scripts/project.js';

const IMPORTS = {
  bridge: "import 'golymer/polymer.js';",
  golymer: `import * as golymer from 'golymer';
    import 'golymer/elements/dom-if.js';
    import 'golymer/elements/dom-repeat.js';
    import 'golymer/elements/md-layout.js';
    window.golymer = golymer;`,
  polymer: `import * as polymer from '@polymer/polymer';
    import '@polymer/paper-button';
    window.polymer = polymer;`,
};

/** Serves `/polymer-page?bridge&polymer&golymer`: a page that imports these, in this order. */
export default {
  name: 'polymer-pages',
  async serve({ path, querystring }) {
    if (path === '/polymer-page')
      return {
        body: `<!doctype html><body><script src="/polymer-bundle?${querystring}"></script>`,
        type: 'html',
      };
    if (path !== '/polymer-bundle') return;
    const contents = querystring.split('&').map((name) => IMPORTS[name]);
    const { outputFiles } = await build({
      stdin: { contents: contents.join('\n'), resolveDir: root },
      banner: { js: 'window.problems = []; onerror = (message) => void problems.push(message);' },
      bundle: true,
      write: false,
      target: 'es2022',
      alias: { 'golymer/polymer.js': join(root, sourceOf('golymer/polymer.js')) },
    });
    // The runner would rewrite a response of the usual JavaScript type.
    return { body: outputFiles[0].text, type: 'text/ecmascript' };
  },
};
