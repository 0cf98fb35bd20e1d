import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';
import { packageRoot } from '../own-files.js';

/** The packages behind golymer/fonts.css, each with how the names of its files start. */
const FONTS = { '@fontsource/roboto': 'roboto-', '@material-symbols/font-600': 'material-symbols-' };

function licenseOf(name: string): string {
  const manifest = createRequire(`${packageRoot}/`).resolve(`${name}/package.json`);
  const { version, license } = JSON.parse(readFileSync(manifest, 'utf8')) as Record<string, string>;
  return `== ${name} ${version} (${license})\n\n${readFileSync(join(dirname(manifest), 'LICENSE'), 'utf8').trim()}\n`;
}

/** Keeps fonts out of the style sheet, and writes their licenses beside them. */
export function fontFiles(): Plugin {
  return {
    name: 'golymer:fonts',
    apply: 'build',

    // Vite would inline Roboto's small scripts, which every visitor then downloads.
    config: ({ build }) =>
      build?.assetsInlineLimit === undefined
        ? { build: { assetsInlineLimit: (file) => (/\.woff2?$/.test(file) ? false : undefined) } }
        : undefined,

    generateBundle(_options, bundle) {
      const names = Object.values(bundle).flatMap((file) => (file.type === 'asset' ? file.names : []));
      const used = Object.entries(FONTS).filter(([, start]) =>
        names.some((name) => name.startsWith(start) && name.endsWith('.woff2')),
      );
      if (!used.length) return;
      const source = used.map(([name]) => licenseOf(name)).join('\n');
      this.emitFile({ type: 'asset', fileName: 'font-licenses.txt', source });
    },
  };
}
