// An older Vite has no parser, and a named import of it would fail before the plugin could say so.
import * as vite from 'vite';
import type { ESTree } from 'vite';

export type Node = ESTree.Node;

/** Undefined for code that does not parse, which Vite itself reports. */
export function parseModule(file: string, code: string): ESTree.Program | undefined {
  const { program, errors } = vite.parseSync(file, code, { lang: 'js', sourceType: 'module' });
  return errors.length ? undefined : program;
}

export function childrenOf(node: Node): Node[] {
  const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';
  return Object.entries(node).flatMap(([key, value]) =>
    key === 'parent' ? [] : [value].flat().filter(isNode),
  );
}

/** A node and all inside it, the inner ones first. `enters` can keep it out of a node. */
export function nodesIn(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const found: Node[] = [];
  const visit = (node: Node): void => {
    if (enters(node)) childrenOf(node).forEach(visit);
    found.push(node);
  };
  visit(root);
  return found;
}

export function isFunction(node: Node): boolean {
  return /^(Arrow)?Function(Expression|Declaration)$/.test(node.type);
}

export function withoutParentheses(node: Node): Node {
  return node.type === 'ParenthesizedExpression' ? withoutParentheses(node.expression) : node;
}

/** The variables that code mentions. Scopes are ignored, so it may name more than the code uses, but never fewer. */
export function namesIn(root: Node): Set<string> {
  const nodes = nodesIn(root);
  const propertyNames = new Set<Node>();
  for (const node of nodes) {
    if (node.type === 'MemberExpression' && !node.computed) propertyNames.add(node.property);
    else if (
      'key' in node &&
      'computed' in node &&
      !node.computed &&
      !('shorthand' in node && node.shorthand)
    )
      propertyNames.add(node.key);
  }
  return new Set(
    nodes.flatMap((node) => (node.type === 'Identifier' && !propertyNames.has(node) ? node.name : [])),
  );
}

/** The variables that a pattern declares or assigns. */
export function targetsOf(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ArrayPattern':
      return pattern.elements.flatMap(targetsOf);
    case 'ObjectPattern':
      return pattern.properties.flatMap((each) => targetsOf(each.type === 'Property' ? each.value : each));
    case 'AssignmentPattern':
      return targetsOf(pattern.left);
    case 'RestElement':
      return targetsOf(pattern.argument);
    default:
      return [];
  }
}

export interface Import {
  readonly source: string;
  /** The name that the other module gives it: `default` or `*` if none. */
  readonly name: string;
}

/** What a module imports, by local name. */
export function importsOf({ body }: ESTree.Program): Map<string, Import> {
  const imports = new Map<string, Import>();
  for (const statement of body) {
    if (statement.type !== 'ImportDeclaration') continue;
    for (const specifier of statement.specifiers) {
      const imported = specifier.type === 'ImportSpecifier' && specifier.imported;
      const unnamed = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      const name = imported ? (imported.type === 'Identifier' ? imported.name : imported.value) : unnamed;
      imports.set(specifier.local.name, { source: statement.source.value, name });
    }
  }
  return imports;
}
