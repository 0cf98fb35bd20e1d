import { expect } from 'chai';
import fc from 'fast-check';
import { findMisplaced } from '../../../elements/structural/moves.ts';
import { matchItems, rearrange } from '../../../elements/structural/reconcile.ts';

/** The length of the longest increasing run, the slow and obvious way. */
function longestRun(numbers) {
  const best = [];
  for (const number of numbers)
    best.push(1 + Math.max(0, ...best.filter((_, earlier) => numbers[earlier] < number)));
  return Math.max(0, ...best);
}

const edits = {
  swap: (list, a, b) => ([list[a], list[b]] = [list[b], list[a]]),
  move: (list, a, b) => list.splice(b, 0, ...list.splice(a, 1)),
  remove: (list, a) => list.splice(a, 1),
  insert: (list, a) => list.splice(a, 0, {}),
};

describe('the moves after a few edits of a list', () => {
  it('are the fewest, and leave the other rows in order', () => {
    const place = fc.nat(39);
    const edit = fc.tuple(fc.constantFrom(...Object.keys(edits)), place, place);
    fc.assert(
      fc.property(fc.integer({ min: 6, max: 40 }), fc.array(edit, { maxLength: 5 }), (length, steps) => {
        const before = Array.from({ length }, () => ({}));
        const after = [...before];
        for (const [name, a, b] of steps) edits[name](after, a % after.length, b % after.length);
        const origins = after.map((item) => before.indexOf(item));

        const match = matchItems(before, after, (item) => item);
        expect(Array.from(rearrange(before, match), (row) => before.indexOf(row))).to.eql(origins);
        const misplaced = findMisplaced(match, after.length, -1, new Set());
        const staying = origins.filter((_, index) => !misplaced.includes(index));
        expect(staying).to.eql(staying.filter((origin) => origin >= 0).sort((a, b) => a - b));
        expect(staying.length).to.equal(longestRun(origins.filter((origin) => origin >= 0)));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});
