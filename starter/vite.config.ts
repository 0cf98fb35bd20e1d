import golymer from 'golymer/vite';
import { defineConfig } from 'vite';
import { sampleApi } from './server/plugin.ts';

export default defineConfig({
  plugins: [golymer(), sampleApi()],
});
