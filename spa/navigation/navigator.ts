// Runs navigations: plan with every router, write the address once, then show it everywhere.
import { batch } from '../../core/index.js';
import { focusedElement } from '../../core/support/dom.js';
import { address } from '../address/address.js';
import { outsideError, resolve, type Scope } from '../address/scope.js';
import { arrive } from '../arrival/arrive.js';
import { scroll } from '../arrival/scroll.js';
import { matcherLoading } from '../matching/route-table.js';
import { followers, routers, scopesChanged, sharedPlace, type Follower } from './followers.js';
import { linkToFollow, onLinkClick } from './link-clicks.js';
import { Navigation, Redirect, Refusal, unlessAborted, type Plan } from './navigation.js';

export interface NavigateOptions {
  /** Take the place of the current history entry instead of adding one. */
  replace?: boolean;
}

/** Low enough to end a loop before Safari refuses history writes, at 100 in ten seconds. */
const MAX_REPEATS = 20;
const MAX_REFRESHES = 50;

/** The navigation whose guards are being asked. */
let planning: Navigation | undefined;
/** The last one that went through, not counting refreshes. */
let latest: Navigation | undefined;
/** The last `replace`, and the navigation whose entry it takes. */
let replacement: { of?: Navigation; done: Promise<boolean> } | undefined;
/** Those whose signals the shown pages hold. */
let shownNavigations: Navigation[] = [];
let refreshing: Promise<void> | undefined;
/** How many routers are showing their first page. */
let starting = 0;
let stopClicks: (() => void) | undefined;
const repeats = new Map<string, number>();

/** Goes to an app path. Text that would leave the app is refused. */
export function navigateWithin(
  owner: string,
  scope: Scope,
  path: string,
  options?: NavigateOptions,
): Promise<boolean> {
  const url = resolve(scope, path, shownUrl());
  if (url) return navigateTo(url, options);
  console.error(outsideError(owner, path));
  return Promise.resolve(false);
}

export function navigateTo(url: URL, { replace = false }: NavigateOptions = {}): Promise<boolean> {
  if (isLooping(url)) {
    console.error(new Error(`golymer/spa: handlers keep navigating to "${url}". Break the redirect loop.`));
    return Promise.resolve(false);
  }
  const of = latest;
  // A hidden page that replaces itself has no entry yet, and must not take the previous page's.
  const takesEntry = replace && !(planning?.isConnectingHidden && planning.kind === 'push');
  const done = run(new Navigation(takesEntry ? 'replace' : 'push', url));
  if (takesEntry) replacement = { of, done };
  return done;
}

export function goBack(): Promise<boolean> {
  shownUrl();
  const backMove = address.back();
  return run(new Navigation('traverse', new URL(address.actual.href)), backMove);
}

/** The shown URL, for navigating from. Reading it is not tracked. */
export function shownUrl(): URL {
  address.onTraversal(onTraversal);
  address.sync();
  return new URL(address.shown.href);
}

/** Starts showing the address in `follower`, and resolves when it does. */
export async function follow(follower: Follower, showFirst?: () => Promise<void>): Promise<void> {
  const isFirst = followers.size === 0;
  const before = latest;
  shownUrl();
  followers.add(follower);
  if (isFirst) {
    stopClicks = onLinkClick(onClick);
    scroll.start(() => [...followers].flatMap((each) => each.elements?.() ?? []));
  }
  scopesChanged();
  starting++;
  try {
    await Promise.all([showFirst?.(), refresh()]);
    await refresh();
  } finally {
    starting--;
  }
  if (isFirst && latest === before && followers.size)
    scroll.afterLoad(sharedPlace(new URL(address.shown.href))?.hash ?? '');
}

export function unfollow(follower: Follower): void {
  if (!followers.delete(follower)) return;
  if (!followers.size) {
    stopClicks?.();
    scroll.stop();
  }
  scopesChanged();
}

/** Tells a navigation under way not to wait for `owner` any longer. */
export function stopWaitingFor(owner: object): void {
  planning?.stopWaitingFor(owner);
}

/** Brings stale routers up to date, soon: whoever adds a route must have time to give it a guard. */
export function refresh(): Promise<void> {
  return (refreshing ??= (async () => {
    await documentParsed();
    const isDue = (): boolean => !planning && [...followers].some((follower) => follower.isStale?.());
    for (let round = 0; round < MAX_REFRESHES && isDue(); round++) {
      await run(new Navigation('refresh', new URL(address.shown.href)));
    }
    refreshing = undefined;
  })());
}

function documentParsed(): Promise<unknown> | undefined {
  if (document.readyState !== 'loading' || !planners().length) return undefined;
  return new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve, { once: true }));
}

function planners(): Follower[] {
  return [...followers].filter((follower) => follower.prepare);
}

/** Finds guards and handlers that call `navigate` in a circle, which would freeze the page. */
function isLooping({ href }: URL): boolean {
  if (!planning?.runningCallbacks && !shownNavigations.some(({ runningCallbacks }) => runningCallbacks))
    return false;
  if (!repeats.size) setTimeout(() => repeats.clear());
  repeats.set(href, (repeats.get(href) ?? 0) + 1);
  return repeats.get(href)! > MAX_REPEATS;
}

function onClick(event: MouseEvent): void {
  const url = linkToFollow(event, shownUrl);
  if (!url) return;
  event.preventDefault();
  void navigateTo(url);
}

function onTraversal(): void {
  if (address.actual.key !== address.shown.key) {
    void run(new Navigation('traverse', new URL(address.actual.href)));
  } else if (planning?.kind === 'traverse') {
    void giveUp(planning);
  }
}

function setPending(pending: boolean): void {
  for (const follower of [...followers]) follower.setPending?.(pending);
}

/** Synchronous up to the handlers, unless there is something to wait for. */
async function run(navigation: Navigation, backMove?: Promise<boolean>): Promise<boolean> {
  const previous = planning;
  const isStartup = starting > 0 && navigation.kind === 'replace';
  planning = navigation;
  previous?.abort();
  if (navigation.kind !== 'refresh') setPending(true);

  let from: URL;
  let focusBefore: Element | null;
  let shown: Promise<unknown>;
  try {
    if (address.pendingMove) await navigation.wait(address.pendingMove);
    const isElsewhere = address.actual.key !== address.shown.key;
    if (backMove && !isElsewhere) throw new Refusal();
    if (backMove) navigation.url = new URL(address.actual.href);
    // A Back that was overtaken never happened, so the new entry belongs after the shown one.
    if (isElsewhere && navigation.kind === 'push') await navigation.wait(address.restore());
    if (routers().length && matcherLoading()) await navigation.wait(matcherLoading());
    const plans = planners().length ? await planAll(navigation) : [];
    if (planning !== navigation) return false;
    from = new URL(address.shown.href);
    focusBefore = focusedElement();
    shown = commit(navigation, plans);
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof Redirect)) reportError(error);
    await giveUp(navigation);
    return false;
  }

  await unlessAborted(shown, navigation.signal);
  if (navigation.kind === 'refresh') return true;
  if (latest === navigation) await refresh();
  const page = navigation.enteredPage;
  // The navigation is kept for its signal, and must not keep a page alive.
  navigation.enteredPage = undefined;
  if (latest !== navigation) {
    // A handler that redirects: the caller is waiting for the page at the end of it.
    if (replacement?.of === navigation) await replacement.done;
    return false;
  }
  if (followers.size || navigation.kind !== 'traverse') {
    const [before, after] = [sharedPlace(from), sharedPlace(new URL(address.shown.href))];
    arrive({ isReturn: navigation.kind === 'traverse', before, after, page, focusBefore, isStartup });
  }
  return !navigation.failed;
}

async function planAll(navigation: Navigation): Promise<Plan[]> {
  const asked = navigation.url;
  // Of several calls in a row, only the last reaches the guards.
  await navigation.wait(documentParsed());
  for (;;) {
    try {
      const plans: Plan[] = [];
      for (const follower of planners()) {
        if (followers.has(follower)) plans.push(await follower.prepare!(navigation));
      }
      return plans;
    } catch (thrown) {
      if (navigation.signal.aborted) throw thrown;
      if (thrown instanceof Redirect) {
        navigation.url = thrown.url;
        if (thrown.by) navigation.redirects.push(thrown);
      } else if (thrown instanceof Refusal && navigation.kind === 'refresh') {
        // The address is already there, so a refusal holds back only the router that it came from.
        const { by } = navigation.redirects.splice(0)[0] ?? thrown;
        if (by) by.refusedHref = asked.href;
        navigation.url = asked;
      } else {
        throw thrown;
      }
    }
  }
}

async function giveUp(navigation: Navigation): Promise<void> {
  const isNewest = planning === navigation;
  if (isNewest) planning = undefined;
  navigation.abort();
  if (!isNewest || planning) return;
  setPending(false);
  if (address.actual.key !== address.shown.key) await address.restore();
  void refresh();
}

function commit(navigation: Navigation, plans: Plan[]): Promise<unknown> {
  const { kind, url, signal } = navigation;
  const moves = kind !== 'refresh' || url.href !== address.shown.href;
  if (kind !== 'refresh') scroll.leave();
  address.write(url, kind === 'push' && url.href !== address.actual.href);
  planning = undefined;
  if (kind !== 'refresh') latest = navigation;
  const outdated = moves ? shownNavigations : [];
  shownNavigations = moves ? [navigation] : [...shownNavigations, navigation];
  for (const older of outdated) older.abort();

  const due = [...followers].filter((follower) => moves || follower.isStale?.());
  const isCurrent = (follower: Follower): boolean => !signal.aborted && followers.has(follower);
  for (const plan of plans) plan.clear();
  batch(() => {
    address.publish();
    for (const follower of due) if (isCurrent(follower)) follower.updateState?.(navigation);
  });
  const pages = plans.map((plan) => plan.show());
  navigation.endPlanning();
  if (!planning) setPending(false);
  const handlers = due.map((follower) => isCurrent(follower) && follower.show?.(navigation));
  // Routers that appear later queue behind a refresh, so it must not wait for a slow handler.
  return Promise.all(kind === 'refresh' ? pages : [...pages, ...handlers]);
}
