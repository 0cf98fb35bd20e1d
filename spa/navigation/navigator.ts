// Runs navigations: plan with every router, write the address once, then show it everywhere.
import { batch } from '../../core/index.js';
import { focusedElement } from '../../core/support/dom.js';
import { address } from '../address/address.js';
import { outsideError, resolve, type Scope } from '../address/scope.js';
import { arrive, type Arrival } from '../arrival/arrive.js';
import { scroll } from '../arrival/scroll.js';
import { matcherLoading } from '../matching/route-table.js';
import { followers, routers, scopesChanged, sharedPlace, type Follower } from './followers.js';
import { linkToFollow, onLinkClick } from './link-clicks.js';
import { isRepeating } from './loops.js';
import { Navigation, Redirect, Refusal, unlessAborted, type Plan } from './navigation.js';
import { documentParsed, planAll, planners } from './planning.js';
import type { QueryEdit } from './query.js';

export interface NavigateOptions {
  /** Take the place of the current history entry instead of adding one. */
  replace?: boolean;
}

const MAX_REFRESHES = 50;

/** The navigation whose guards are being asked. */
let planning: Navigation | undefined;
/** The last one that went through, not counting refreshes. */
let latest: Navigation | undefined;
/** The last `replace` or `setQuery`, and the navigation whose page it came from. */
let replacement: { of?: Navigation; by: Navigation } | undefined;
/** Those whose signals the shown pages hold. */
let shownNavigations: Navigation[] = [];
let refreshing: Promise<void> | undefined;
/** How many routers are showing their first page. */
let starting = 0;
let stopClicks: (() => void) | undefined;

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
  if (isLooping(`navigating to "${url}"`)) return Promise.resolve(false);
  // A hidden page that replaces itself has no entry yet, and must not take the previous page's.
  const takesEntry = replace && !(planning?.isConnectingHidden && planning.kind === 'push');
  return start(new Navigation(takesEntry ? 'replace' : 'push', url));
}

/** Changes the query at the destination of the navigation under way, or else starts one for that. */
export async function changeQuery(
  edit: QueryEdit,
  { replace = true }: NavigateOptions = {},
): Promise<boolean> {
  if (!planning) {
    if (isLooping('calling setQuery')) return false;
    const navigation = new Navigation(replace ? 'replace' : 'push', shownUrl());
    navigation.isQueryOnly = true;
    navigation.queryEdits.push(edit);
    return start(navigation);
  }
  const navigation = planning;
  navigation.queryEdits.push(edit);
  if (!replace && navigation.kind === 'replace') navigation.kind = 'push';
  // Its `start` may be further up the call stack, and not have stored the result yet.
  await undefined;
  return navigation.result!;
}

export function goBack(): Promise<boolean> {
  shownUrl();
  const backMove = address.back();
  return start(new Navigation('traverse', new URL(address.actual.href)), backMove);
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
  const isAtFirstPage = latest === before || latest?.isQueryOnly;
  if (isFirst && isAtFirstPage && followers.size)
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
      await start(new Navigation('refresh', new URL(address.shown.href)));
    }
    refreshing = undefined;
  })());
}

/** Finds guards and handlers that navigate in a circle, which would freeze the page. */
function isLooping(request: string): boolean {
  const isFromCallback = [planning, ...shownNavigations].some((navigation) => navigation?.runningCallbacks);
  return isFromCallback && isRepeating(request);
}

function onClick(event: MouseEvent): void {
  const url = linkToFollow(event, shownUrl);
  if (!url) return;
  event.preventDefault();
  void navigateTo(url);
}

function onTraversal(): void {
  if (address.actual.key !== address.shown.key) {
    void start(new Navigation('traverse', new URL(address.actual.href)));
  } else if (planning?.kind === 'traverse') {
    void giveUp(planning);
  }
}

function setPending(pending: boolean): void {
  for (const follower of [...followers]) follower.setPending?.(pending);
}

function start(navigation: Navigation, backMove?: Promise<boolean>): Promise<boolean> {
  const of = latest;
  const done = (navigation.result = run(navigation, backMove));
  if (navigation.kind === 'replace' || navigation.isQueryOnly) replacement = { of, by: navigation };
  return done;
}

/** Synchronous up to the handlers, unless there is something to wait for. */
async function run(navigation: Navigation, backMove?: Promise<boolean>): Promise<boolean> {
  const previous = planning;
  const isStartup = starting > 0 && navigation.kind === 'replace';
  planning = navigation;
  previous?.abort();
  if (navigation.kind !== 'refresh') setPending(true);

  let shown: Promise<unknown>;
  try {
    // The wait lets calls of `setQuery` in one tick add up.
    if (address.pendingMove || navigation.isQueryOnly) await navigation.wait(address.pendingMove);
    const isElsewhere = address.actual.key !== address.shown.key;
    if (backMove && !isElsewhere) throw new Refusal();
    if (backMove) navigation.url = new URL(address.actual.href);
    // A Back that was overtaken never happened, so the new entry belongs after the shown one.
    if (isElsewhere && navigation.kind === 'push') await navigation.wait(address.restore());
    if (routers().length && matcherLoading()) await navigation.wait(matcherLoading());
    navigation.applyQueryEdits();
    if (navigation.isQueryOnly && navigation.url.href === address.shown.href) {
      await giveUp(navigation);
      return true;
    }
    let plans: Plan[] = [];
    do if (planners().length) plans = await planAll(navigation);
    while (navigation.applyQueryEdits());
    if (planning !== navigation) return false;
    if (navigation.kind !== 'refresh') navigation.arrival = arrivalOf(navigation, isStartup);
    shown = commit(navigation, plans);
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof Redirect)) reportError(error);
    await giveUp(navigation);
    return false;
  }

  await unlessAborted(shown, navigation.signal);
  return navigation.kind === 'refresh' || finish(navigation);
}

function arrivalOf({ kind, isQueryOnly }: Navigation, isStartup: boolean): Arrival {
  // A page that sets its query as it appears still has to get the focus and its scroll position.
  if (isQueryOnly && latest?.arrival) return latest.arrival;
  const before = sharedPlace(new URL(address.shown.href));
  return { isReturn: kind === 'traverse', before, focusBefore: focusedElement(), isStartup };
}

/** Sets the focus and the scroll position for a page that has rendered, and gives the navigation's result. */
async function finish(navigation: Navigation): Promise<boolean> {
  if (latest === navigation) await refresh();
  const arrival = navigation.arrival!;
  // The navigation is kept for its signal, and must not keep a page alive.
  navigation.arrival = undefined;
  if (latest !== navigation) {
    // A handler that redirects or sets the query: the caller is waiting for the page at the end of it.
    const next = replacement?.of === navigation ? replacement.by : undefined;
    return !!(await next?.result) && next!.isQueryOnly;
  }
  if (followers.size || navigation.kind !== 'traverse')
    arrive(arrival, sharedPlace(new URL(address.shown.href)));
  return !navigation.failed;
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
