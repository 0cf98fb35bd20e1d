import { version, type Plugin } from 'vite';
import { fontFiles } from './build/fonts.js';
import { iconSubset } from './build/icons.js';
import { unusedColorCode } from './build/unused.js';
import { minifyLiterals } from './build/minify.js';
import { hotReplacement } from './hot/plugin.js';

export interface GolymerOptions {
  /** Names of icons that come from data. Any name shows without this, but by loading the whole icon font. */
  icons?: readonly string[];
}

/** Hot replacement and the error overlay in development, and smaller output in a build. An app works without it. */
export default function golymer({ icons = [] }: GolymerOptions = {}): Plugin[] {
  if (parseInt(version) < 8) {
    throw new Error(
      `golymer/vite needs Vite 8, and this is ${version}. Update Vite, or leave the plugin out.`,
    );
  }
  if (!Array.isArray(icons) || icons.some((name) => typeof name !== 'string')) {
    throw new TypeError(`golymer/vite: "icons" takes a list of names, such as ['home', 'search'].`);
  }
  return [hotReplacement(), iconSubset(icons), minifyLiterals(), fontFiles(), unusedColorCode()];
}
