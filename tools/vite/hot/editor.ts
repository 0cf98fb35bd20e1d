import { createHash } from 'node:crypto';
import MagicString from 'magic-string';
import type { ESTree } from 'vite';
import type { Piece } from '../../../core/hot/pieces.js';
import { importsOf, namesIn, withoutParentheses, type Import, type Node } from '../syntax-tree.js';

/** The variable that holds the module's `ModuleVersion`, from core/hot/client.ts. */
const HOT = '__golymer';

/** The code of a call of one of its methods, up to the closing bracket. */
export function openCall(method: string, ...texts: string[]): string {
  return `${HOT}.${method}(${texts.map((text) => JSON.stringify(text)).join(', ')}`;
}

export const call = (method: string, ...texts: string[]): string => `${openCall(method, ...texts)})`;

export const declareVersion = (args: string[]): string =>
  `const ${HOT} = new ${HOT}Version(${args.join(', ')});`;

export const importVersion = (source: string): string =>
  `import { ModuleVersion as ${HOT}Version } from '${source}';`;

export const hashOf = (text: string): string =>
  createHash('sha256').update(text).digest('base64url').slice(0, 10);

/** A module while it is being rewritten. Text is only added around the author's, so source maps stay exact. */
export class ModuleEditor {
  readonly text: MagicString;
  readonly imports: Map<string, Import>;
  readonly pieces: Piece[] = [];
  readonly #counts = new Map<string, number>();

  constructor(
    readonly code: string,
    readonly program: ESTree.Program,
  ) {
    this.text = new MagicString(code);
    this.imports = importsOf(program);
  }

  sourceOf({ start, end }: Node): string {
    return this.code.slice(start, end);
  }

  /** Wraps applied later go outside earlier ones. */
  wrap({ start, end }: Node, before: string, after: string): void {
    this.text.prependRight(start, before).appendLeft(end, after);
  }

  /** Adds a piece that consists of these nodes, and gives its key, which it makes unique. */
  add(nodes: Node[], piece: Omit<Piece, 'hash' | 'reads'> & { hash?: string }): string {
    const count = this.#counts.get(piece.key) ?? 0;
    this.#counts.set(piece.key, count + 1);
    const key = count ? `${piece.key} ${count}` : piece.key;
    const hash = piece.hash ?? hashOf(nodes.map((node) => this.sourceOf(node)).join('\n'));
    this.pieces.push({
      ...piece,
      key,
      hash,
      reads: [...new Set(nodes.flatMap((node) => [...namesIn(node)]))],
    });
    return key;
  }

  /** Makes an expression keep the value that it had in the version before, unless its piece has changed. */
  keep(node: Node, key: string): void {
    this.wrap(node, `(${call('keeps', key)} ? ${call('kept', key)} : ${openCall('save', key)}, `, '))');
  }

  /** Whether the node calls an import of this name. */
  calls(node: Node, name: string): node is ESTree.CallExpression {
    const callee = node.type === 'CallExpression' && withoutParentheses(node.callee);
    return !!callee && callee.type === 'Identifier' && this.imports.get(callee.name)?.name === name;
  }
}
