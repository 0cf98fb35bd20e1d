/** Low enough to end a loop before Safari refuses history writes, at 100 in ten seconds. */
const MAX_REPEATS = 20;

const repeats = new Map<string, number>();

/** Counts a request that a guard, a handler or a page made, and reports one that keeps coming within a task. */
export function isRepeating(request: string): boolean {
  if (!repeats.size) setTimeout(() => repeats.clear());
  repeats.set(request, (repeats.get(request) ?? 0) + 1);
  if (repeats.get(request)! <= MAX_REPEATS) return false;
  console.error(new Error(`golymer/spa: handlers keep ${request}. Break the redirect loop.`));
  return true;
}
