import type { Plugin } from 'vite';

export const sourcePlugin: Plugin;
