import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const consumer = path('support/consumer.ts');
const { config } = ts.readConfigFile(path('../../tsconfig.json'), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, path('../..'));
const program = ts.createProgram([consumer], {
  ...options,
  pathsBasePath: path('../..'),
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
});

test('a strict consumer gets exact types', () => {
  const problems = ts.getPreEmitDiagnostics(program, program.getSourceFile(consumer));
  assert.equal(ts.formatDiagnostics(problems, ts.createCompilerHost(options)), '');
});

test('no public declaration says any', () => {
  const declarations = new Map();
  program.emit(undefined, (name, text) =>
    declarations.set(name, ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true)),
  );
  const publicFiles = declarations
    .get(path('../../core/index.d.ts'))
    .statements.map((statement) => statement.moduleSpecifier.text)
    .filter((specifier) => specifier.startsWith('.'))
    .map((specifier) => declarations.get(path(`../../core/${specifier.replace(/js$/, 'd.ts')}`)));
  const leaks = [];
  const visit = (node) => {
    if (node.kind === ts.SyntaxKind.AnyKeyword) leaks.push(node.parent.getText());
    ts.forEachChild(node, visit);
  };
  publicFiles.forEach(visit);
  assert.ok(publicFiles.length > 5);
  assert.deepEqual(leaks, []);
});
