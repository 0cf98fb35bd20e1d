// React is published as CommonJS, so the browser gets its development build as one bundled module.
import { build } from 'esbuild';
import { root } from '../../scripts/project.js';

const PATH = '/interop-react.js';
const contents = `
  export { createElement, StrictMode, useState } from 'react';
  export { flushSync } from 'react-dom';
  export { createRoot, hydrateRoot } from 'react-dom/client';
  export { renderToString } from 'react-dom/server';`;

let bundling;

export default {
  name: 'interop-react',

  resolveImport({ source }) {
    if (/^react(-dom(\/\w+)?)?$/.test(source)) return PATH;
  },

  async serve({ path }) {
    if (path !== PATH) return;
    bundling ??= build({ stdin: { contents, resolveDir: root }, bundle: true, format: 'esm', write: false });
    return (await bundling).outputFiles[0].text;
  },
};
