import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { writeBundles } from './bundle.js';
import { writeEditorData } from './editor-data.js';
import { filesIn, readJson, root, tagFiles } from './project.js';

const outDir = join(root, 'dist');
const shipped = (pattern) => ['core', 'elements', 'spa'].flatMap((folder) => filesIn(folder, pattern));

/** `golymer/elements/<tag>.js` names no folder, so each tag gets a module at that path. */
function writeTagEntries() {
  for (const [tag, path] of tagFiles()) {
    const text = `export * from '${path.replace(/^elements(.*)\.ts$/, '.$1.js')}';\n`;
    for (const ending of ['js', 'd.ts']) writeFileSync(join(outDir, `elements/${tag}.${ending}`), text);
  }
}

const { options } = ts.convertCompilerOptionsFromJson(
  readJson(join(root, 'tsconfig.json')).compilerOptions,
  root,
);
const program = ts.createProgram(
  shipped(/\.ts$/).map((path) => join(root, path)),
  // The package holds the source too, which is where both kinds of map point.
  {
    ...options,
    allowImportingTsExtensions: false,
    noEmit: false,
    rootDir: root,
    outDir,
    declaration: true,
    declarationMap: true,
    sourceMap: true,
  },
);

rmSync(outDir, { recursive: true, force: true });
const problems = ts.sortAndDeduplicateDiagnostics([
  ...ts.getPreEmitDiagnostics(program),
  ...program.emit().diagnostics,
]);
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
  writeEditorData(program);
}
