import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { writeBundles } from './bundle.js';
import { writeEditorData } from './editor-data.js';
import { filesIn, root, tagFiles } from './project.js';

const outDir = join(root, 'dist');
const shipped = (pattern) => ['core', 'elements', 'spa'].flatMap((folder) => filesIn(folder, pattern));

/** `golymer/elements/<tag>.js` names no folder, so each tag gets a module at that path. */
function writeTagEntries() {
  for (const [tag, path] of tagFiles()) {
    const text = `export * from '${path.replace(/^elements(.*)\.ts$/, '.$1.js')}';\n`;
    for (const ending of ['js', 'd.ts']) writeFileSync(join(outDir, `elements/${tag}.${ending}`), text);
  }
}

/** Compiles files with the options of a tsconfig. What they import is checked, but not written. */
function compile(tsconfig, paths) {
  const config = ts.readJsonConfigFile(join(root, tsconfig), ts.sys.readFile);
  const { options } = ts.parseJsonSourceFileConfigFileContent(config, ts.sys, dirname(join(root, tsconfig)));
  const files = paths.map((path) => join(root, path));
  // The package holds the source too, which is where both kinds of map point.
  const program = ts.createProgram(files, {
    ...options,
    allowImportingTsExtensions: false,
    noEmit: false,
    rootDir: root,
    outDir,
    declaration: true,
    declarationMap: true,
    sourceMap: true,
  });
  const emitted = files.flatMap((file) => program.emit(program.getSourceFile(file)).diagnostics);
  return { program, problems: [...ts.getPreEmitDiagnostics(program), ...emitted] };
}

rmSync(outDir, { recursive: true, force: true });
const browser = compile('tsconfig.json', shipped(/\.ts$/));
const tools = compile('tools/tsconfig.json', filesIn('tools', /\.c?ts$/));
const problems = ts.sortAndDeduplicateDiagnostics([...browser.problems, ...tools.problems]);
for (const path of shipped(/\.css$/)) cpSync(join(root, path), join(outDir, path));

if (problems.length) {
  const host = {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => root,
    getNewLine: () => '\n',
  };
  console.error(ts.formatDiagnostics(problems, host));
  process.exitCode = 1;
} else {
  writeTagEntries();
  await writeBundles();
  writeEditorData(browser.program);
}
