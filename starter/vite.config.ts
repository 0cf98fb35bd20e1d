import { defineConfig } from 'vite';
import { sampleApi } from './server/plugin.ts';

export default defineConfig({
  plugins: [sampleApi()],
});
