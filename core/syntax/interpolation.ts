import type { Builder } from './builder.js';
import { refuse } from './errors.js';
import { Parser } from './parser.js';

/** One `[[…]]` or `{{…}}`. */
export interface Hole<Node> {
  expression: Node;
  /** As written, brackets included, and where that stands in the text. */
  source: string;
  start: number;
  end: number;
  /** The names that the expression starts with. */
  names: string[];
  twoWay: boolean;
  /** The event after `::`. */
  event?: string;
  /** The plain text that follows it. */
  after: string;
}

/** The plain text that a text starts with, and its bindings. */
export type Interpolation<Node> = [before: string, holes: Hole<Node>[]];

export function parseInterpolation<Node>(text: string, build: Builder<Node>): Interpolation<Node> {
  const parser = new Parser(text, build);
  const takePlainText = (): string => {
    const [plain] = text.slice(parser.position).split(/\[\[|{{/, 1);
    parser.position += plain.length;
    return plain;
  };
  const before = takePlainText();
  const holes: Hole<Node>[] = [];
  while (parser.position < text.length) {
    const start = (parser.start = parser.position);
    const twoWay = parser.take(/../y) === '{{';
    const expression = parser.expression();
    const event = twoWay ? parser.take(/::[^\s}]+/y)?.slice(2) : undefined;
    if (twoWay) parser.expect(/}}/y, '"}}"');
    else parser.expect(/]]/y, '"]]"');
    const end = parser.position;
    const source = text.slice(start, end);
    const names = parser.names.splice(0);
    holes.push({ expression, source, start, end, names, twoWay, event, after: takePlainText() });
  }
  return [before, holes];
}

/** Reads a text node. */
export function parseContent<Node>(
  parentTag: string | undefined,
  text: string,
  build: Builder<Node>,
): Interpolation<Node> {
  const interpolation = parseInterpolation(text, build);
  const [hole] = interpolation[1];
  if (hole && parentTag === 'script')
    refuse(`"${hole.source}" in <script> would run data as code. Remove it.`, hole.start);
  return interpolation;
}
