// The command `golymer check`.
import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type TS from 'typescript';
import { ts } from '../shared/typescript.js';
import { checkProgram } from './check-program.js';
import { loadTypeScript } from './load-typescript.js';
import { formatDiagnostics, formatResult } from './report.js';

const USAGE = `Usage: golymer check [-p <tsconfig>] [--watch]

Type-checks a project as "tsc --noEmit" does, and its templates too.

Options:
  -p, --project <path>  A tsconfig.json or jsconfig.json, or a folder with one
  -w, --watch           Check again after each change
  -h, --help            Show this help`;

const OPTIONS = {
  project: { type: 'string', short: 'p' },
  watch: { type: 'boolean', short: 'w' },
  help: { type: 'boolean', short: 'h' },
  // What is left in a script once "tsc" has been replaced.
  noEmit: { type: 'boolean' },
} as const;

const OVERRIDES: TS.CompilerOptions = { noEmit: true };

function configIn(folder: string): string | undefined {
  return ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name)).find(existsSync);
}

function findConfig(given: string | undefined, folder = process.cwd()): string | undefined {
  if (given === undefined)
    return configIn(folder) ?? (dirname(folder) === folder ? undefined : findConfig(given, dirname(folder)));
  const path = resolve(given);
  if (!existsSync(path)) return undefined;
  return statSync(path).isDirectory() ? configIn(path) : path;
}

function print(text: string): void {
  process.stdout.write(text);
}

/** A config with no files of its own, as Vite's templates have, stands for those that it refers to. */
function readConfigs(path: string): (TS.ParsedCommandLine | undefined)[] {
  const onUnRecoverableConfigFileDiagnostic = (diagnostic: TS.Diagnostic): void =>
    print(formatDiagnostics([diagnostic]));
  const config = ts.getParsedCommandLineOfConfigFile(path, OVERRIDES, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic,
  });
  if (!config?.projectReferences?.length || config.fileNames.length) return [config];
  return config.projectReferences.flatMap((reference) =>
    readConfigs(ts.resolveProjectReferencePath(reference)),
  );
}

/** Gives whether all is well. */
function checkOnce(config: TS.ParsedCommandLine): boolean {
  const { fileNames: rootNames, options, projectReferences } = config;
  const host = {
    ...ts.createCompilerHost(options),
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
  };
  const configFileParsingDiagnostics = ts.getConfigFileParsingDiagnostics(config);
  const result = checkProgram(
    ts.createProgram({ rootNames, options, projectReferences, host, configFileParsingDiagnostics }),
  );
  print(formatResult(result));
  return !result.diagnostics.some(({ category }) => category === ts.DiagnosticCategory.Error);
}

function watch({ options }: TS.ParsedCommandLine): void {
  const printDiagnostic = (diagnostic: TS.Diagnostic): void => print(formatDiagnostics([diagnostic]));
  const path = options.configFilePath as string;
  const host = ts.createWatchCompilerHost(
    path,
    OVERRIDES,
    ts.sys,
    ts.createAbstractBuilder,
    printDiagnostic,
    () => {},
  );
  host.afterProgramCreate = (builder) =>
    print(`${formatResult(checkProgram(builder.getProgram()), true)}Watching for file changes.\n\n`);
  ts.createWatchProgram(host);
}

/** Gives the exit status: 1 for an error in the project, and 2 for a mistake in the arguments. */
export async function check(args: string[]): Promise<number> {
  const fail = (problem: string, status = 1): number => {
    console.error(`golymer check: ${problem}`);
    return status;
  };
  let values;
  try {
    ({ values } = parseArgs({ args, options: OPTIONS }));
  } catch (error) {
    return fail(`${(error as Error).message.split('. ')[0]}.\n\n${USAGE}`, 2);
  }
  if (values.help) {
    console.log(USAGE);
    return 0;
  }

  const path = findConfig(values.project);
  if (!path) {
    if (values.project !== undefined) return fail(`there is no tsconfig.json at "${values.project}".`);
    return fail('there is no tsconfig.json or jsconfig.json here or above. Add one, or name one with -p.');
  }
  const problem = loadTypeScript(dirname(path));
  if (problem) return fail(problem);

  const configs = readConfigs(path);
  if (!configs.every((config) => config !== undefined)) return 1;
  if (!values.watch) return configs.map(checkOnce).every(Boolean) ? 0 : 1;
  configs.forEach(watch);
  return new Promise(() => {});
}
