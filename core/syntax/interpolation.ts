import { Parser, type Expression } from './parser.js';

/** One `[[…]]` or `{{…}}`. */
export interface Hole {
  expression: Expression;
  /** As written, brackets included. */
  source: string;
  names: string[];
  twoWay: boolean;
  /** The event after `::`. */
  event?: string;
  /** The plain text that follows it. */
  after: string;
}

/** Splits a text into the plain text that it starts with, and its bindings. */
export function parseInterpolation(label: string, text: string): [before: string, holes: Hole[]] {
  const parser = new Parser(label, text);
  const takePlainText = (): string => {
    const [plain] = text.slice(parser.position).split(/\[\[|{{/, 1);
    parser.position += plain.length;
    return plain;
  };
  const before = takePlainText();
  const holes: Hole[] = [];
  while (parser.position < text.length) {
    const start = (parser.start = parser.position);
    const twoWay = parser.take(/../y) === '{{';
    const expression = parser.expression();
    const event = twoWay ? parser.take(/::[^\s}]+/y)?.slice(2) : undefined;
    if (twoWay) parser.expect(/}}/y, '"}}"');
    else parser.expect(/]]/y, '"]]"');
    const source = text.slice(start, parser.position);
    holes.push({ expression, source, names: parser.names.splice(0), twoWay, event, after: takePlainText() });
  }
  return [before, holes];
}
