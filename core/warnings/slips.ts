import { editDistance } from '../support/errors.js';

function simplify(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

function hasSwappedPair(a: string, b: string): boolean {
  const index = [...a].findIndex((letter, place) => letter !== b[place]);
  return a === b.slice(0, index) + b[index + 1] + b[index] + b.slice(index + 2);
}

/** Narrower than `suggest`, since here the nearness alone has to show that there is a mistake. */
function isSlip(name: string, meant: string): boolean {
  const [a, b] = [simplify(name), simplify(meant)];
  if (a === b) return true;
  // Such as address1 and address2, date and rate, or change and changed.
  const isSibling = a.replace(/\d|[sd]$/g, '') === b.replace(/\d|[sd]$/g, '') || a[0] !== b[0];
  return b.length > 3 && (hasSwappedPair(a, b) || (!isSibling && editDistance(a, b) === 1));
}

/** The candidate of which a name is plainly a mistyping. */
export function slipOf(name: string, candidates: readonly string[]): string | undefined {
  return candidates.includes(name) ? undefined : candidates.find((candidate) => isSlip(name, candidate));
}
