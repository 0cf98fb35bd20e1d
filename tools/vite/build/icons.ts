import { createRequire } from 'node:module';
import { posix } from 'node:path';
import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { isAppFile, isKitFile, packageRoot, readSource } from '../own-files.js';
import { possibleIconsIn } from './icon-names.js';
import { useSmallFont } from './icon-switch.js';

const ICON_FONT = '@material-symbols/font-600/material-symbols-outlined.woff2';
const ICON_CLASS = '/@material/web/icon/internal/icon.js';
/** Holds the place of `useSmallFont`, whose arguments are known only when every module has been seen. */
const PLACEHOLDER = '__golymer_useSmallFont';

/** Adds a font of just the icons that the app and the kit name. */
export function iconSubset(moreNames: readonly string[]): Plugin {
  let subset: { names: string[]; reference: string } | undefined;
  const words = new Map<string, string[]>();
  const fontUsers = new Set<string>();

  return {
    name: 'golymer:icons',
    // A library cannot know the icons of the apps that will use it.
    apply: ({ build }, { command }) => command === 'build' && !build?.lib,
    applyToEnvironment: ({ config }) => config.consumer === 'client',

    transform(code, id) {
      if (/\.(css|scss|sass|less)$/.test(id)) {
        // By now Vite has put in what the sheet imports, or taken its text away.
        const source = readSource(id) ?? '';
        if (
          /golymer\/fonts\.css|font-600\/outlined\.css/.test(source) ||
          id.endsWith('font-600/outlined.css')
        )
          fontUsers.add(id);
      } else if (isAppFile(id) || isKitFile(id) || code.includes('<md-icon')) {
        words.set(id, possibleIconsIn((id.endsWith('.html') && readSource(id)) || code, isAppFile(id)));
      }
      if (id.endsWith(ICON_CLASS)) return { code: `${code}\n;${PLACEHOLDER}(Icon);`, map: null };
    },

    async renderStart() {
      subset = undefined;
      const modules = [...this.getModuleIds()];
      if (!modules.some((id) => fontUsers.has(id)) || !modules.some((id) => id.endsWith(ICON_CLASS))) return;
      const { subsetIcons } = await import('./icon-font.js');
      const file = createRequire(`${packageRoot}/`).resolve(ICON_FONT);
      const named = new Set([...moreNames, ...modules.flatMap((id) => words.get(id) ?? [])]);
      const { names, font } = await subsetIcons(file, named);
      for (const name of moreNames) {
        if (!names.includes(name))
          this.warn(`"${name}" in the option "icons" is not the name of a Material Symbol.`);
      }
      subset = { names, reference: this.emitFile({ type: 'asset', name: 'icons.woff2', source: font }) };
    },

    renderChunk(code, { fileName }, { format }) {
      if (!code.includes(PLACEHOLDER)) return;
      let replacement = '(() => {})';
      if (subset && format === 'es') {
        const path = posix.relative(posix.dirname(fileName), this.getFileName(subset.reference));
        const url = `new URL(${JSON.stringify(path)}, import.meta.url).href`;
        replacement = `((Icon) => (${useSmallFont})(Icon, ${url}, ${JSON.stringify(subset.names.join(' '))}.split(' ')))`;
      }
      const text = new MagicString(code).replace(PLACEHOLDER, () => replacement);
      return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
    },
  };
}
