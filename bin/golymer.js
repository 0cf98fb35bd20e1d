#!/usr/bin/env node
import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { createApp } from '../tools/new/create-app.ts';
import { manifest } from '../tools/new/own-package.ts';

const usage = `Usage: golymer new <folder>

Copies the starter app into a new or empty folder. The app depends on a packed
copy of this golymer (${manifest.version}), which it keeps in vendor/.

Options:
  -h, --help     Show this help
  -v, --version  Show the version of golymer`;

const options = { help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } };

function refuse(problem) {
  console.error(`golymer: ${problem}\n\n${usage}`);
  process.exit(2);
}

/** A path as one word for the shell. */
function quoted(path) {
  if (/^[\w./][\w./-]*$/.test(path)) return path;
  if (process.platform === 'win32') return `"${path}"`;
  return `'${path.replace(/^-/, './-').replaceAll("'", `'\\''`)}'`;
}

const { values, positionals, tokens } = parseArgs({ options, strict: false, tokens: true });
const [command, folder, ...extra] = positionals;
const unknown = tokens.find(({ kind, name }) => kind === 'option' && !Object.hasOwn(options, name));

if (unknown) refuse(`there is no option "${unknown.rawName}".`);
else if (values.version) console.log(manifest.version);
else if (values.help || command === undefined || command === 'help') console.log(usage);
else if (command !== 'new') refuse(`there is no command "${command}".`);
else if (!folder?.trim()) refuse('name a folder for the app, as in "golymer new my-app".');
else if (extra.length)
  refuse(`"new" takes one folder, so "${extra.join(' ')}" is too much. Quote a name with spaces.`);
else {
  try {
    createApp(folder);
  } catch (error) {
    console.error(`golymer: ${error.message}`);
    process.exit(1);
  }
  const steps = [...(relative('.', folder) ? [`cd ${quoted(folder)}`] : []), 'npm install', 'npm run dev'];
  console.log(`Created ${resolve(folder)}. To start it:\n\n${steps.map((step) => `  ${step}\n`).join('')}`);
}
