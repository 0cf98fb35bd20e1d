import type { Plugin } from 'vite';

/** The package does not declare that its modules have no side effects, so schemes that nothing uses would stay. */
export function unusedColorCode(): Plugin {
  return {
    name: 'golymer:unused',
    apply: 'build',
    transform: {
      filter: { id: /\/@material\/material-color-utilities\// },
      handler: () => ({ moduleSideEffects: false }),
    },
  };
}
