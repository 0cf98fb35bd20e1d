import { GrammarError } from './errors.js';

const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };

/** The value of a string literal. */
export function unquote(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(
      /\\(?:x([\da-f]{2})|u([\da-f]{4})|u\{([\da-f]{1,5})\}|([^]))/gi,
      (_, x, u, braced, letter: string) =>
        letter ? (escapes[letter] ?? letter) : String.fromCodePoint(parseInt(x ?? u ?? braced, 16)),
    );
}

/** Takes tokens out of a text. */
export class Scanner {
  /** The end of the last token. */
  position = 0;
  /** Where the binding that is being read starts. */
  start = 0;

  constructor(
    readonly text: string,
    readonly isHandler?: boolean,
  ) {}

  get #nextToken(): number {
    let next = this.position;
    while (/\s/.test(this.text[next] ?? '')) next++;
    return next;
  }

  /** Consumes white space and a match of the sticky pattern, if there is a match. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#nextToken;
    const match = pattern.exec(this.text)?.[0];
    if (match !== undefined) this.position = pattern.lastIndex;
    return match;
  }

  expect(pattern: RegExp, description: string): string {
    const match = this.take(pattern);
    if (match !== undefined) return match;
    const rest = this.text.slice(this.#nextToken).slice(0, 20);
    return this.fail(`expected ${description} ${rest ? `at "${rest}"` : 'but it is unclosed'}`);
  }

  fail(problem: string): never {
    const { text, start, position } = this;
    const quoted = text.slice(start, Math.min(position, start + 160) + 40).trim();
    const isCode = this.isHandler || /]]|}}/.test(text.slice(start));
    const advice = isCode
      ? 'Fix it, or move this into a method.'
      : `Close it, or write literal brackets as [['[[']].`;
    throw new GrammarError(`cannot read "${quoted}": ${problem}.`, advice, text, start, this.#nextToken);
  }
}
