import type TS from 'typescript';
import type { Span } from '../../shared/markup.js';
import type { Place } from '../problem.js';

type Literal = TS.StringLiteralLike | TS.TemplateLiteralLikeNode;

const ESCAPE = /\\(x[\da-f]{2}|u[\da-f]{4}|u\{[\da-f]+\}|\r\n|[^])|\r\n|[^]/gi;

/** The offset in its file of each character of a literal's value, and of its end. */
function offsetsOf(literal: Literal): number[] {
  const start = literal.getStart() + 1;
  const written = literal
    .getText()
    .slice(1)
    .replace(/(\$\{|['"`])$/, '');
  const offsets: number[] = [];
  for (const { 0: unit, index } of written.matchAll(ESCAPE)) {
    // A backslash at the end of a line gives no character, and a large code point gives two.
    if (!/^\\[\r\n]/.test(unit)) offsets.push(start + index);
    if (/^\\u\{\w{5}/.test(unit)) offsets.push(start + index);
  }
  while (offsets.length <= literal.text.length) offsets.push(start + written.length);
  return offsets;
}

/** The text of a template, joined from literals that may stand in several files. */
export class Markup {
  text = '';
  /** The parts that could not be worked out, and are left out of the text. */
  readonly gaps: TS.Node[] = [];
  readonly #pieces: { literal: Literal; start: number; offsets?: number[] }[] = [];

  append(literal: Literal): void {
    this.#pieces.push({ literal, start: this.text.length });
    this.text += literal.text;
  }

  get literals(): Literal[] {
    return this.#pieces.map(({ literal }) => literal);
  }

  /** A span that runs on into another literal is cut off at the end of its first. */
  place({ start, end }: Span): Place {
    const piece = this.#pieces.findLast((candidate) => candidate.start <= start)!;
    const offsets = (piece.offsets ??= offsetsOf(piece.literal));
    const inFile = (offset: number): number => offsets[Math.min(offset - piece.start, offsets.length - 1)];
    return { file: piece.literal.getSourceFile(), start: inFile(start), end: inFile(end) };
  }

  /** The offset in the text of a position in a file, if that is inside one of the literals. */
  offsetOf(file: TS.SourceFile, position: number): number | undefined {
    for (const piece of this.#pieces) {
      if (piece.literal.getSourceFile() !== file) continue;
      const index = (piece.offsets ??= offsetsOf(piece.literal)).indexOf(position);
      if (index >= 0) return piece.start + index;
    }
  }
}
