/** A long job, written as a generator that yields wherever it may be interrupted. */
export type Steps<Result = void> = Generator<void, Result>;

/** Runs a job to its end. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** Milliseconds of work in one task. With a pause to collect garbage and the drawing that may follow, it stays well under a long task's 50. */
const budget = 10;

/** Whether it is quick to read this many values from each of this many items. */
export function isSmall(itemCount: number, valuesPerItem: number): boolean {
  return itemCount <= 1000 || itemCount * valuesPerItem <= 5000;
}

/** Runs one job at a time, in tasks short enough to leave the page responsive. */
export class Work {
  /** Settles when the job that outlasted its first task has ended. */
  pending: Promise<void> | undefined;
  #settle: (() => void) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** @param onLateEnd Called when a job ends in a later task than it started in. */
  constructor(private readonly onLateEnd?: () => void) {}

  /** Starts a job in place of the one that is running. */
  run(steps: Steps, atOnce = false): void {
    this.cancel();
    this.#advance(steps, atOnce ? Infinity : budget);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#settle?.();
    this.pending = this.#settle = undefined;
  }

  #advance(steps: Steps, duration: number): void {
    const deadline = performance.now() + duration;
    try {
      while (!steps.next().done) {
        if (performance.now() < deadline) continue;
        this.pending ??= new Promise((resolve) => (this.#settle = resolve));
        this.#timer = setTimeout(() => this.#advance(steps, budget));
        return;
      }
    } catch (error) {
      reportError(error);
    }
    if (!this.pending) return;
    this.cancel();
    this.onLateEnd?.();
  }
}
