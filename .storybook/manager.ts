import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { themeFor } from './theme.ts';

addons.setConfig({ theme: themeFor('light'), sidebar: { collapsedRoots: ['manual'] } });

addons.register('golymer/scheme', (api) => {
  api.on(GLOBALS_UPDATED, ({ globals }) => api.setOptions({ theme: themeFor(globals.scheme) }));
});
