import { reportThrown } from '../support/errors.js';
import { DIRTY, RUNNING, Subscriber, WATCHING } from './graph.js';
import { queueUpdate, type Update } from './scheduler.js';

let effectCount = 0;

/** Reads, then acts on the result. Only the reading is followed. */
export abstract class Effect extends Subscriber implements Update {
  declare readonly id: number;
  abstract readonly label: string;
  abstract readonly source: string;

  constructor() {
    super();
    this.id = ++effectCount;
  }

  protected abstract commit(value: unknown): void;

  schedule(): void {
    queueUpdate(this);
  }

  run(): void {
    try {
      if (this.isStale(WATCHING)) {
        const value = this.collect(WATCHING);
        if (this.flags) this.commit(value);
      }
    } catch (error) {
      this.failed(error);
    }
  }

  protected failed(error: unknown): void {
    reportThrown(this.label, this.source, error);
  }

  skip(): void {
    if (this.flags) this.flags = WATCHING;
  }

  /** Queues a run although nothing observed has changed. The caller flushes. */
  refresh(): void {
    const { flags } = this;
    if (flags & RUNNING) return;
    this.flags = DIRTY;
    if (!flags || flags & WATCHING) this.schedule();
  }

  resume(): void {
    if (!this.flags) this.refresh();
  }

  dispose(): void {
    this.pause();
  }
}
