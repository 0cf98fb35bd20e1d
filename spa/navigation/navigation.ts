/** What a router will do once every guard has agreed. */
export interface Plan {
  /** Takes down the pages that go, before they can see the new address. */
  clear(): void;
  /** Puts the new pages up, and resolves when they have rendered. */
  show(): Promise<unknown>;
}

/** `refresh` shows the current address in routers that are new or have changed. */
export type NavigationKind = 'push' | 'replace' | 'traverse' | 'refresh';

export interface Objector {
  /** Leaves this router as it is for as long as the address is `href`. */
  excuse(href: string): void;
}

/** Thrown out of planning: to go to `url` instead, or with no `url` to stay. */
export class Detour {
  constructor(
    readonly by?: Objector,
    readonly url?: URL,
  ) {}
}

/** One attempt to reach an address, through all its redirects. */
export class Navigation {
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  /** The redirects followed so far. */
  readonly detours: Detour[] = [];
  /** The outermost page that changed, which takes the focus. */
  entered?: Element;
  /** How many guards, handlers and page callbacks are running for it. */
  busy = 0;
  /** Whether a page is being connected ahead of its history entry. */
  isStaging = false;
  /** Whether a handler threw. */
  failed = false;

  readonly #passed = new Map<object, Set<string>>();
  #cleanups: (() => void)[] = [];
  #waiting?: { owner?: object; reject(reason: unknown): void };

  constructor(
    readonly kind: NavigationKind,
    public url: URL,
  ) {}

  abort(): void {
    this.#controller.abort();
    this.#waiting?.reject(new Detour());
    this.endPlanning();
  }

  /** Waits for `value` during planning, but throws as soon as the navigation is aborted or `owner` is gone. */
  async wait<Value>(value: Value, owner?: object): Promise<Awaited<Value>> {
    const result = await new Promise((resolve, reject) => {
      this.#waiting = { owner, reject };
      Promise.resolve(value).then(resolve, reject);
      if (this.signal.aborted) reject(new Detour());
    });
    this.#waiting = undefined;
    if (this.signal.aborted) throw new Detour();
    return result as Awaited<Value>;
  }

  /** Stops waiting for a router that was removed. Its guard never agreed, so only a move already made goes on. */
  release(owner: object): void {
    if (this.#waiting?.owner !== owner) return;
    const goesOn = this.kind === 'traverse' || this.kind === 'refresh';
    this.#waiting.reject(new Detour(undefined, goesOn ? this.url : undefined));
  }

  /** A redirect must not put the same question to a guard twice. */
  hasAnswered(subject: object, question: string): boolean {
    return !!this.#passed.get(subject)?.has(question);
  }

  markAnswered(subject: object, question: string): void {
    this.#passed.set(subject, new Set(this.#passed.get(subject)).add(question));
  }

  /** Runs `cleanup` when the navigation is shown or given up. */
  afterPlanning(cleanup: () => void): void {
    if (this.signal.aborted) cleanup();
    else this.#cleanups.push(cleanup);
  }

  /** Also lets go of routes and routers: a navigation outlives them for the sake of its signal. */
  endPlanning(): void {
    this.#passed.clear();
    this.detours.length = 0;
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
