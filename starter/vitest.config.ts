import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { environment: 'jsdom', setupFiles: ['golymer/jsdom'], unstubGlobals: true, testTimeout: 30_000 },
});
