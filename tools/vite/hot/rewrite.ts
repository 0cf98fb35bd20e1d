// Rewrites a module so that it can run again and keep all that an edit has left alone. core/hot/client.ts
// describes the calls that this adds.
import type { SourceMap } from 'magic-string';
import type { ESTree } from 'vite';
import type { Outline } from '../../../core/hot/pieces.js';
import {
  isFunction,
  nodesIn,
  parseModule,
  targetsOf,
  withoutParentheses,
  type Node,
} from '../syntax-tree.js';
import { isClass, isSwappable, rewriteClass } from './classes.js';
import { ModuleEditor, call, declareVersion, hashOf, importVersion, openCall } from './editor.js';
import { awaits, mayHaveEffects } from './effects.js';

export const CLIENT = 'golymer/vite/client';

function declarationOf(statement: Node): Node {
  const isExport =
    statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return (isExport && statement.declaration) || statement;
}

function namesDeclaredBy(node: Node): string[] {
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => targetsOf(id));
  return (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') && node.id
    ? [node.id.name]
    : [];
}

/** Other modules may run in a worker or belong to another framework, and are left to Vite. */
function usesGolymer({ program, imports }: ModuleEditor): boolean {
  const isOurs = (statement: Node): boolean =>
    'source' in statement &&
    /^golymer(\/|$)/.test((statement.source as ESTree.StringLiteral | null)?.value ?? '');
  const isPassedOn = ({ name, source }: { name: string; source: string }): boolean =>
    name === 'GolymerElement' || (name === 'define' && /^[./~#]|^@\//.test(source));
  return program.body.some(isOurs) || [...imports.values()].some(isPassedOn);
}

/** Has each assignment to a top-level variable reported, and gives those variables. */
function reportWrites(editor: ModuleEditor): Set<string> {
  const variables = editor.program.body
    .map(declarationOf)
    .flatMap((node) =>
      node.type === 'VariableDeclaration' && node.kind !== 'const' ? namesDeclaredBy(node) : [],
    );
  const written = new Set<string>();
  for (const node of variables.length ? nodesIn(editor.program) : []) {
    const target =
      node.type === 'AssignmentExpression'
        ? node.left
        : node.type === 'UpdateExpression'
          ? node.argument
          : null;
    const names = targetsOf(target).filter((name) => variables.includes(name));
    if (!names.length) continue;
    editor.wrap(node, openCall('wrote'), `, ${JSON.stringify(names).slice(1, -1)})`);
    for (const name of names) written.add(name);
  }
  return written;
}

/** Rewrites a class, or `define(class …)`. Such an expression always runs, and always has the same value. */
function rewriteClassExpression(editor: ModuleEditor, expression: Node, variable?: string): boolean {
  const node = withoutParentheses(expression);
  const isDefine = editor.calls(node, 'define');
  const [Class, ...others] = isDefine ? node.arguments : [node];
  if (!isClass(Class) || !isSwappable(Class) || others.some(awaits)) return false;
  rewriteClass(editor, Class, variable);
  if (!isDefine) return true;
  editor.add(others, {
    key: 'tag',
    label: 'the tag given to define()',
    fixed: 'a class cannot take another',
  });
  guardDefine(editor, node);
  return true;
}

function guardDefine(editor: ModuleEditor, node: Node): void {
  if (editor.calls(node, 'define') && !awaits(node)) editor.wrap(node, `${openCall('guard')}() => `, ')');
}

function rewriteValue(editor: ModuleEditor, value: Node | null, names: string[], pattern?: Node): void {
  const variable = pattern?.type === 'Identifier' ? pattern.name : undefined;
  if (value && rewriteClassExpression(editor, value, variable)) return;
  const hasEffects = !!value && (isClass(value) || mayHaveEffects(editor, value));
  const key = editor.add(
    [pattern, value].filter((node) => !!node),
    {
      key: `value ${names}`,
      label: `"${names.join(', ')}"`,
      declares: names,
      ...(hasEffects && { fixed: 'making it again would lose its state or repeat its effects' }),
    },
  );
  if (!value) return;
  guardDefine(editor, value);
  // An anonymous function takes its name from the property that it is given to.
  if (variable && isFunction(value)) editor.wrap(value, `{ ${variable}: `, ` }.${variable}`);
  editor.keep(value, key);
}

function rewriteStatement(editor: ModuleEditor, statement: Node): void {
  const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (expression && rewriteClassExpression(editor, expression)) return;
  const source = editor.sourceOf(statement);
  const look = /^[\w$]+\.(template|styles)(?=\s*=[^=])/.exec(source)?.[0];
  if (look && !awaits(statement)) {
    const key = editor.add([statement], { key: look, label: look });
    return editor.wrap(statement, `${openCall('assigns', key)}, () => { `, ' });');
  }
  const [firstLine] = source.split('\n');
  const key = editor.add([statement], {
    key: `statement ${hashOf(source)}`,
    label: `the statement "${firstLine.length > 60 ? `${firstLine.slice(0, 60)}…` : firstLine}"`,
    fixed: 'it has already run',
  });
  if (expression) guardDefine(editor, expression);
  editor.wrap(statement, `if (${call('runs', key)}) { `, ' }');
}

function rewriteClassDeclaration(editor: ModuleEditor, statement: Node, node: ESTree.Class): void {
  const name = node.id!.name;
  rewriteValue(editor, node, [name]);
  editor.wrap(node, `let ${name} = `, ';');
  if (statement.type !== 'ExportDefaultDeclaration') return;
  editor.text.remove(statement.start, node.start).appendLeft(node.end, ` export { ${name} as default };`);
}

/** Gives the names that the statement exports, with `default` for a value that has no other. */
function rewriteTopLevel(editor: ModuleEditor, statement: Node, written: Set<string>): string[] {
  const node = declarationOf(statement);
  const names = namesDeclaredBy(node);
  if (node.type === 'ExportNamedDeclaration')
    return node.source ? [] : node.specifiers.map(({ local }) => editor.sourceOf(local));
  if (
    /^(Import|ExportAll)Declaration$|^EmptyStatement$/.test(node.type) ||
    ('directive' in node && node.directive)
  )
    return [];

  if (node.type === 'VariableDeclaration') {
    for (const { id, init } of node.declarations) rewriteValue(editor, init, targetsOf(id), id);
    const variables = names.filter((name) => written.has(name));
    if (variables.length) editor.text.appendLeft(statement.end, `; ${call('restore', ...variables)};`);
  } else if (node.type === 'FunctionDeclaration' && node.id) {
    editor.add([node], { key: `function ${names}`, label: `${names}()`, declares: names });
  } else if (node.type === 'ClassDeclaration' && node.id) rewriteClassDeclaration(editor, statement, node);
  else if (statement.type === 'ExportDefaultDeclaration') {
    rewriteValue(editor, node, ['default']);
    editor.text.appendLeft(statement.end, ';');
    return ['default'];
  } else rewriteStatement(editor, statement);
  return node === statement ? [] : names;
}

/** Undefined for a module that is left as it is. */
export function rewriteModule(file: string, code: string): { code: string; map: SourceMap } | undefined {
  if (!/golymer|define/i.test(code) || code.includes('import.meta.hot') || code.startsWith('#!')) return;
  const program = parseModule(file, code);
  const editor = program && new ModuleEditor(code, program);
  if (!editor || !usesGolymer(editor)) return;
  const { body } = program;

  const written = reportWrites(editor);
  const exported = body.flatMap((statement) => rewriteTopLevel(editor, statement, written));

  // What a module passes on is imported as well, to see when it changes.
  const passedOn = body
    .flatMap((node) => (node.type !== 'ImportDeclaration' && 'source' in node && node.source) || [])
    .map((source, index) => ({ name: `__golymerSource${index}`, source: editor.sourceOf(source) }));
  const imported = [...editor.imports.keys(), ...passedOn.map(({ name }) => name)];
  const functions = body
    .map(declarationOf)
    .flatMap((node) => (node.type === 'FunctionDeclaration' ? namesDeclaredBy(node) : []));
  const bindings = [
    ...imported.map((name) => `${name}: [() => ${name}]`),
    ...[...functions, ...written].map(
      (name) => `${name}: [() => ${name}, (__value) => { ${name} = __value; }]`,
    ),
  ];

  const topLevel = new Set([...imported, ...body.map(declarationOf).flatMap(namesDeclaredBy)]);
  const outline: Outline = {
    file,
    pieces: editor.pieces.map((piece) => ({
      ...piece,
      reads: piece.reads.filter((name) => topLevel.has(name)),
    })),
    exported: [...exported, ...passedOn.map(({ name }) => name)],
  };
  editor.text.prepend(
    declareVersion(['import.meta.hot', JSON.stringify(outline), `{ ${bindings.join(', ')} }`]) +
      `import.meta.hot.accept(() => ${call('accepted')}); ${call('restore', ...functions)};`,
  );
  // Last, so that the author's imports run in their own order, polyfills first.
  const imports = passedOn.map(({ name, source }) => `import * as ${name} from ${source};`);
  editor.text.append(`\n;${call('end')};${imports.join('')}${importVersion(CLIENT)}\n`);
  return { code: editor.text.toString(), map: editor.text.generateMap({ hires: 'boundary', source: file }) };
}
