// Template text as trees with positions, for the tools and the development warnings. Production never loads this.
import { explain } from './advice.js';
import { parseAttribute, type Attribute } from './attributes.js';
import type { Builder } from './builder.js';
import { GrammarError } from './errors.js';
import { parseContent, type Hole } from './interpolation.js';

export type { Attribute, BoundAttribute } from './attributes.js';
export { TemplateError } from './errors.js';
export type { HandlerAttribute } from './handlers.js';
export type { Hole } from './interpolation.js';
export { GLOBALS, isForbidden } from './names.js';

type Shape =
  | { type: 'literal'; value: unknown }
  | { type: 'name'; name: string }
  | { type: 'this' }
  | { type: 'event' }
  | { type: 'member'; object: Tree; key: string | Tree }
  | { type: 'call'; callee: Tree; args: Tree[] }
  | { type: 'unary'; operator: string; operand: Tree }
  | { type: 'binary'; operator: string; left: Tree; right: Tree }
  | { type: 'conditional'; condition: Tree; whenTrue: Tree; whenFalse: Tree }
  | { type: 'array'; items: Tree[] }
  | { type: 'object'; entries: [key: Tree, value: Tree][] }
  | { type: 'assign'; operator: string; target: Tree; value: Tree }
  | { type: 'update'; operator: string; target: Tree; isPrefix: boolean }
  | { type: 'sequence'; statements: Tree[] };

/** An expression, with its offsets in the text that was read. Parentheses leave no node. */
export type Tree = Shape & { start: number; end: number };

export function isPath(tree: Tree): boolean {
  return tree.type === 'name' || tree.type === 'member';
}

function treeBuilder(text: string): Builder<Tree> {
  const node = (shape: Shape): Tree => ({ ...shape, start: 0, end: 0 });
  return {
    literal: (value) => node({ type: 'literal', value }),
    name: (name) => node({ type: 'name', name }),
    host: () => node({ type: 'this' }),
    event: () => node({ type: 'event' }),
    member: (object, key) => node({ type: 'member', object, key }),
    call: (callee, args) => node({ type: 'call', callee, args }),
    unary: (operator, operand) => node({ type: 'unary', operator, operand }),
    binary: (operator, left, right) => node({ type: 'binary', operator, left, right }),
    conditional: (condition, whenTrue, whenFalse) =>
      node({ type: 'conditional', condition, whenTrue, whenFalse }),
    array: (items) => node({ type: 'array', items }),
    object: (entries) => node({ type: 'object', entries }),
    assign: (operator, target, value) => node({ type: 'assign', operator, target, value }),
    update: (operator, target, isPrefix) => node({ type: 'update', operator, target, isPrefix }),
    sequence: (statements) => node({ type: 'sequence', statements }),
    isPath,
    locate(tree, start, end) {
      tree.start = end - text.slice(start, end).trimStart().length;
      tree.end = end;
    },
  };
}

/** A tree's direct children, in the order of the text. */
export function children(tree: Tree): Tree[] {
  switch (tree.type) {
    case 'member':
      return typeof tree.key === 'string' ? [tree.object] : [tree.object, tree.key];
    case 'call':
      return [tree.callee, ...tree.args];
    case 'unary':
      return [tree.operand];
    case 'binary':
      return [tree.left, tree.right];
    case 'conditional':
      return [tree.condition, tree.whenTrue, tree.whenFalse];
    case 'array':
      return tree.items;
    case 'object':
      return tree.entries.flat();
    case 'assign':
      return [tree.target, tree.value];
    case 'update':
      return [tree.target];
    case 'sequence':
      return tree.statements;
    default:
      return [];
  }
}

function withAdvice<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof GrammarError) error.message = explain(error);
    throw error;
  }
}

/** The bindings of a text node. Throws a `TemplateError`. */
export function readText(parentTag: string | undefined, text: string): Hole<Tree>[] {
  return withAdvice(() => parseContent(parentTag, text, treeBuilder(text))[1]);
}

/** Stands in for an element where there is no DOM: the handler attributes that every element has. */
const HANDLER_ATTRIBUTES = new Proxy(
  {},
  {
    has: (_, name) =>
      /^on((aux|dbl)?click|(before)?(input|toggle)|change|blur|submit|reset|invalid|select|load|error|cancel|close|copy|cut|paste|scroll(end)?|wheel|resize|contextmenu|drop|play|pause|ended|drag|(key|mouse|pointer|drag|animation|transition)(down|up|press|move|enter|leave|over|out|cancel|start|end|run|iteration))$/.test(
        String(name),
      ),
  },
);

/** What an attribute binds or handles, or nothing for plain text. Throws a `TemplateError`. */
export function readAttribute(tag: string, name: string, value: string): Attribute<Tree> | undefined {
  return withAdvice(() => parseAttribute(tag, name, value, treeBuilder(value), HANDLER_ATTRIBUTES));
}
