import type { StorybookConfig } from '@storybook/web-components-vite';
import { mergeConfig, type Plugin } from 'vite';
import { sourcePlugin } from '../scripts/source-plugin.js';
import { componentList, writeManualPages } from './pages/contents.ts';
import { buildRunner } from './runner/build.ts';
import { wholeDemos } from './source/whole-demos.ts';

writeManualPages();

/** A tag cannot be defined twice, so an edit has to reload the page rather than swap a module. */
const reloadOnEdit: Plugin = {
  name: 'reload-on-edit',
  handleHotUpdate({ file, modules, server }) {
    if (!file.endsWith('.ts') || modules.length === 0) return undefined;
    server.ws.send({ type: 'full-reload' });
    return [];
  },
};

const config: StorybookConfig = {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.ts', './manual/*.mdx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  staticDirs: [{ from: await buildRunner(), to: '/runner' }],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    backgrounds: false,
    changeDetection: false,
    interactions: false,
    sidebarOnboardingChecklist: false,
  },
  viteFinal: (config) =>
    mergeConfig(config, {
      // The source plugin gives `golymer` with its development warnings on, in a build too.
      plugins: [sourcePlugin, componentList, wholeDemos, reloadOnEdit],
      // Storybook's renderer imports these, and would otherwise load a second copy of lit-html.
      optimizeDeps: { include: ['lit', 'lit/directive-helpers.js'] },
      build: {
        chunkSizeWarningLimit: 3000,
        reportCompressedSize: false,
        // A class with no `static is` takes its tag from its name, which minifying would change.
        rolldownOptions: { output: { keepNames: true } },
      },
    }),
};

export default config;
