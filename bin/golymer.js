#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
// A checkout's dist/ may be stale or missing, so there the command runs from its source.
const isCheckout = existsSync(new URL('scripts/import-source.js', root));
const { runCommand } = isCheckout
  ? await (await import('../scripts/import-source.js')).importSource('tools/command.ts')
  : await import('../dist/tools/command.js');

process.exitCode = await runCommand(process.argv.slice(2), fileURLToPath(root));
