import { report, type Subject } from '../support/errors.js';

/** Something that runs after a write. */
interface Job extends Subject {
  run(): void;
  /** Drops the pending run, and waits for the next change. */
  skip(): void;
}

/** Updates the DOM. Runs in order of `id`, which puts a condition before the contents it stamped. */
export interface Update extends Job {
  readonly id: number;
}

/** Runs users' code once the DOM is up to date. What it writes takes effect before the write returns. */
export interface Reaction extends Job {
  /** How many of its runs are in progress, one inside the other. */
  depth: number;
  /** Runs for every due reaction before any of them runs. */
  prepare?(): void;
}

const MAX_ROUNDS = 100;

let holds = 0;
let deferredRun: Promise<void> | undefined;
// Most writes queue one job of each kind, and an empty array would first have to grow for it.
let updates: Update[] | undefined;
let reactions: Reaction[] | undefined;
const deferredUpdates: Update[] = [];

export function queueUpdate(update: Update): void {
  if (updates) updates.push(update);
  else updates = [update];
}

export function queueReaction(reaction: Reaction): void {
  if (reactions) reactions.push(reaction);
  else reactions = [reaction];
}

export function deferUpdate(update: Update): void {
  deferredUpdates.push(update);
  deferredRun ??= Promise.resolve().then(flushDeferred);
}

/** Settles when the updates that wait for a microtask are done. */
export function deferredDone(): Promise<void> | undefined {
  return deferredRun;
}

/** Gives `result` once no update waits for a microtask. */
export function afterDeferred<T>(result: T): T | Promise<T> {
  return deferredRun?.then(() => afterDeferred(result)) ?? result;
}

export function flushDeferred(): void {
  for (let round = 0; deferredUpdates.length; round++) {
    const due = deferredUpdates.splice(0);
    if (round < MAX_ROUNDS) due.forEach(queueUpdate);
    else stopLoop(due);
    flush();
  }
  deferredRun = undefined;
}

/** Keeps `flush` from running until the matching `release`. */
export function hold(): void {
  holds++;
}

export function release(): void {
  holds--;
}

/** Holds all updates until `callback` returns, and gives its result. */
export function batch<T>(callback: () => T): T {
  holds++;
  try {
    return callback();
  } finally {
    holds--;
    flush();
  }
}

function stopLoop(jobs: Job[]): void {
  const [{ label, source }] = jobs;
  report(
    label,
    `"${source}" is in an update loop, stopped after ${MAX_ROUNDS} rounds. Let its value settle.`,
  );
  for (const job of jobs) job.skip();
}

/** Whether a job that repeats itself may have another round. If not, it is stopped and reported. */
export function mayRepeat(job: Job, round: number): boolean {
  if (round === MAX_ROUNDS) stopLoop([job]);
  return round < MAX_ROUNDS;
}

function insertInOrder(queue: Update[], update: Update): void {
  let low = 0;
  for (let high = queue.length; low < high;) {
    const middle = (low + high) >> 1;
    if (queue[middle].id < update.id) low = middle + 1;
    else high = middle;
  }
  queue.splice(low, 0, update);
}

/** Stopped until its loop has unwound, or one that writes twice a round would branch 2^100 times. */
const looping = new Set<Reaction>();

export function react(reaction: Reaction): void {
  if (looping.size && looping.has(reaction)) reaction.skip();
  else if (reaction.depth === MAX_ROUNDS) {
    looping.add(reaction);
    stopLoop([reaction]);
  } else {
    reaction.depth++;
    reaction.run();
    if (!--reaction.depth && looping.size) looping.delete(reaction);
  }
}

/**
 * Runs what is queued: updates, then reactions. It takes the jobs out of the shared queues first,
 * so that a flush started by one of them runs only what that one caused.
 */
export function flush(): void {
  if (holds || !(updates || reactions)) return;
  let due = reactions;
  let nextRound = updates;
  reactions = updates = undefined;
  for (let round = 0; nextRound; round++) {
    const queue = nextRound.length > 1 ? nextRound.sort((a, b) => a.id - b.id) : nextRound;
    nextRound = undefined;
    if (round === MAX_ROUNDS) {
      stopLoop(queue);
      break;
    }
    for (const update of queue) {
      update.run();
      if (updates) {
        for (const caused of updates as Update[]) {
          if (caused.id > update.id) insertInOrder(queue, caused);
          else (nextRound ??= []).push(caused);
        }
      }
      if (reactions) for (const caused of reactions as Reaction[]) (due ??= []).push(caused);
      reactions = updates = undefined;
    }
  }
  if (!due) return;
  for (const reaction of due) reaction.prepare?.();
  for (const reaction of due) react(reaction);
}
