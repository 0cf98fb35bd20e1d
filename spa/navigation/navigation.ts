import type { Arrival } from '../arrival/arrive.js';
import { applyEdits, type QueryEdit } from './query.js';

/** What a router will do once every guard has agreed. */
export interface Plan {
  /** Takes down the pages that go, before they can see the new address. */
  clear(): void;
  /** Puts the new pages up, and resolves when they have rendered. */
  show(): Promise<unknown>;
}

/** `refresh` shows the current address in routers that are new or have changed. */
export type NavigationKind = 'push' | 'replace' | 'traverse' | 'refresh';

export interface RefusingRouter {
  /** Set to leave the router as it is for as long as this is the address. */
  refusedHref?: string;
}

/** Thrown out of planning to stay at the shown address. */
export class Refusal {
  constructor(readonly by?: RefusingRouter) {}
}

/** Thrown out of planning to start again with another address. */
export class Redirect {
  constructor(
    readonly url: URL,
    readonly by?: RefusingRouter,
  ) {}
}

/** One attempt to reach an address, through all its redirects. */
export class Navigation {
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  /** The redirects followed so far. */
  readonly redirects: Redirect[] = [];
  /** What `setQuery` has asked of its destination. */
  readonly queryEdits: QueryEdit[] = [];
  /** Whether `setQuery` started it. */
  isQueryOnly = false;
  /** Whether it ended in showing its page. */
  result?: Promise<boolean>;
  /** Kept from the change of address until the focus and the scroll position are set. */
  arrival?: Arrival;
  /** How many guards, handlers and page callbacks are running for it. */
  runningCallbacks = 0;
  /** Whether a page is connected hidden, ahead of its history entry. */
  isConnectingHidden = false;
  /** Whether a handler threw. */
  failed = false;

  readonly #answered = new Map<object, Set<string>>();
  #cleanups: (() => void)[] = [];
  #waiting?: { owner?: object; reject(reason: unknown): void };

  constructor(
    public kind: NavigationKind,
    public url: URL,
  ) {}

  /** Brings `url` in line with `queryEdits`, and tells whether that changed it. */
  applyQueryEdits(): boolean {
    const { href } = this.url;
    this.url = applyEdits(this.url, this.queryEdits);
    return this.url.href !== href;
  }

  abort(): void {
    this.#controller.abort();
    this.#waiting?.reject(new Refusal());
    this.endPlanning();
  }

  /** Waits for `value` during planning, but throws as soon as the navigation is aborted or `owner` is gone. */
  async wait<Value>(value: Value, owner?: object): Promise<Awaited<Value>> {
    const result = await new Promise((resolve, reject) => {
      this.#waiting = { owner, reject };
      Promise.resolve(value).then(resolve, reject);
      if (this.signal.aborted) reject(new Refusal());
    });
    this.#waiting = undefined;
    if (this.signal.aborted) throw new Refusal();
    return result as Awaited<Value>;
  }

  /** Stops waiting for a router that was removed. Its guard never agreed, so only a move already made goes on. */
  stopWaitingFor(owner: object): void {
    if (this.#waiting?.owner !== owner) return;
    const goesOn = this.kind === 'traverse' || this.kind === 'refresh';
    this.#waiting.reject(goesOn ? new Redirect(this.url) : new Refusal());
  }

  /** A redirect must not put the same question to a guard twice. */
  hasAnswered(subject: object, question: string): boolean {
    return !!this.#answered.get(subject)?.has(question);
  }

  markAnswered(subject: object, question: string): void {
    this.#answered.set(subject, new Set(this.#answered.get(subject)).add(question));
  }

  /** Runs `cleanup` when the navigation is shown or given up. */
  afterPlanning(cleanup: () => void): void {
    if (this.signal.aborted) cleanup();
    else this.#cleanups.push(cleanup);
  }

  /** Also lets go of routes and routers: a navigation outlives them for the sake of its signal. */
  endPlanning(): void {
    this.#answered.clear();
    this.redirects.length = 0;
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
  }
}

/** Resolves when `work` is done or `signal` is aborted, whichever is first. */
export function unlessAborted(work: Promise<unknown>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) resolve();
    signal.addEventListener('abort', () => resolve(), { once: true });
    work.then(() => resolve(), reject);
  });
}
