// The fixtures mark what they expect in a comment on the same line:
//   error «text» words    an error that starts at that text, and whose message has those words
//   omitted: words        a note in the summary that this is not checked in full
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/project.js';

export const fixtures = join(root, 'test/tools/check/fixtures');
export const fixtureNames = readdirSync(fixtures).filter((name) => /\.[jt]s$/.test(name));

const MARK = /(?:error «(.+?)»|omitted:) ?(.*?)(?= ?-->| \*\/| \/\/|$)/g;

export function marksIn(name) {
  const lines = readFileSync(join(fixtures, name), 'utf8').split('\n');
  return lines.flatMap((text, index) =>
    [...text.matchAll(MARK)].map(([, start, words]) => ({ line: index + 1, text, start, words })),
  );
}

/** @param found The errors of a fixture, each with its `line`, `column` and `message`. */
export function expectMarkedErrors(name, found) {
  const missing = marksIn(name).filter(({ start }) => start);
  const unexpected = found.filter(({ line, column, message }) => {
    const index = missing.findIndex(
      (mark) =>
        mark.line === line && mark.text.startsWith(mark.start, column - 1) && message.includes(mark.words),
    );
    if (index >= 0) missing.splice(index, 1);
    return index < 0;
  });
  const mismatches = [
    ...unexpected.map(({ line, column, message }) => `unexpected at ${line}:${column}: ${message}`),
    ...missing.map(({ line, start, words }) => `missing at ${line}, «${start}»: ${words}`),
  ];
  assert.ok(!mismatches.length, `${name}:\n${mismatches.join('\n')}`);
}
