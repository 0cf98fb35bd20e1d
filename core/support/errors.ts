/** Names the element, or the stamp() call, that a message is about. */
export function labelOf(host: object): string {
  return host instanceof Element ? `<${host.localName}>` : 'stamp()';
}

export function fail(label: string, message: string): never {
  throw new Error(`${label}: ${message}`);
}

export function report(label: string, message: string, cause?: unknown): void {
  reportError(new Error(`${label}: ${message}`, { cause }));
}

export function reportThrown(label: string, source: string, error: unknown): void {
  report(
    label,
    `"${source}" failed: ${(error as Error | undefined)?.message ?? error}. Fix it or catch the error.`,
    error,
  );
}

/** What a message is about: an element, and the text or member of it that ran. */
export interface Subject {
  readonly label: string;
  readonly source: string;
}

/** Runs a user's callback, reporting what it throws or rejects with. The subject is read only then. */
export function guard(subject: Subject, callback: () => unknown, source?: string): void {
  const onError = (error: unknown): void => reportThrown(subject.label, source ?? subject.source, error);
  try {
    const result = callback();
    if (result instanceof Promise) result.catch(onError);
  } catch (error) {
    onError(error);
  }
}

export function editDistance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    let left = 0;
    row = row.map(
      (above, j) => (left = j ? Math.min(above + 1, left + 1, row[j - 1] + +(a[i] !== b[j - 1])) : i + 1),
    );
  }
  return row[b.length];
}

/** A sentence offering the candidate nearest to a mistyped name, or nothing when none is near. */
export function suggest(name: string, candidates: string[]): string {
  let suggestion = '';
  let limit = name.length / 4 + 1.1;
  for (const candidate of candidates) {
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < limit) {
      limit = distance;
      suggestion = ` Did you mean "${candidate}"?`;
    }
  }
  return suggestion;
}
