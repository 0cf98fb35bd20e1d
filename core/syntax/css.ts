import { toText } from '../support/text.js';

function escapeMatches(text: string, pattern: RegExp): string {
  return text.replace(pattern, (character) => `\\${character.charCodeAt(0).toString(16)} `);
}

const DELIMITERS = /["'()[\]]/g;

/**
 * Makes a value that cannot end its declaration, open a comment, or leave a string or bracket open.
 * Escapes keep the text whole where it is allowed (a data: URL, a string) and inert elsewhere.
 * @param before The author's CSS ahead of the value.
 */
export function cssEscaper(before: string): (value: unknown) => string {
  const inString = /["']/.test(before.replace(/\/\*[^]*?\*\/|\\.|"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g, ''));
  return (value) => {
    const text = escapeMatches(
      toText(value).replace(inString ? /$^/ : /\s/g, (space) => space && ' '),
      /[;{}\\\n\r\f]|\/(?=\*|$)|^\*|\*(?=\/|$)/g,
    );
    const quoted = text.replace(
      /(["'])(.*?)\1/g,
      (_, quote, inner) => quote + escapeMatches(inner, DELIMITERS) + quote,
    );
    let unpaired = quoted;
    for (let last; unpaired !== last;) {
      last = unpaired;
      unpaired = unpaired.replace(/"[^"]*"|'[^']*'|\([^"'()[\]]*\)|\[[^"'()[\]]*]/g, '');
    }
    return inString || unpaired.match(DELIMITERS) ? escapeMatches(text, DELIMITERS) : quoted;
  };
}
