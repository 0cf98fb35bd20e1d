import { parseArgs } from 'node:util';
import { newApp } from './new/index.js';
import { readManifest } from './new/own-package.js';

const options = { help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } } as const;

const usageOf = (version: string): string => `Usage: golymer new <folder>
       golymer check [-p <tsconfig>] [--watch]

"new" copies the starter app into a new or empty folder. The app depends on a
packed copy of this golymer (${version}), which it keeps in vendor/.

"check" type-checks a project as "tsc --noEmit" does, and its templates too.

Options:
  -h, --help     Show this help
  -v, --version  Show the version of golymer`;

/** The `golymer` command. Gives the exit status, which is 2 for a mistake in the arguments. */
export async function runCommand(args: string[], packageRoot: string): Promise<number> {
  if (args[0] === 'check') return (await import('./check/index.js')).check(args.slice(1));

  const { version } = readManifest(packageRoot);
  const usage = usageOf(version);
  const show = (text: string): number => {
    console.log(text);
    return 0;
  };
  const refuse = (problem: string): number => {
    console.error(`golymer: ${problem}\n\n${usage}`);
    return 2;
  };

  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const [command, folder, ...extra] = positionals;
  for (const token of tokens) {
    if (token.kind === 'option' && !Object.hasOwn(options, token.name))
      return refuse(`there is no option "${token.rawName}".`);
  }
  if (values.version) return show(version);
  if (values.help || command === undefined || command === 'help') return show(usage);
  if (command !== 'new') return refuse(`there is no command "${command}".`);
  if (!folder?.trim()) return refuse('name a folder for the app, as in "golymer new my-app".');
  if (extra.length)
    return refuse(`"new" takes one folder, so "${extra.join(' ')}" is too much. Quote a name with spaces.`);
  return newApp(folder, packageRoot);
}
