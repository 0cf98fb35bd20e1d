// Custom tags that stay undefined.
import { registryOf } from '../bindings/registry.js';
import { isWaitingForUpgrade } from '../bindings/targets.js';
import type { BoundView } from '../bindings/view.js';
import { labelOf } from '../support/errors.js';
import { tagHabit } from '../syntax/habits.js';
import { codeOf, mentions, stylesIn } from './evidence.js';
import { warn } from './warn.js';

/** How long a tag has to stay undefined, with no script arriving. */
const PATIENCE = 2000;
const MAX_WAITS = 10;

function isLoading(): boolean {
  const resources = (performance.getEntriesByType?.('resource') ?? []) as PerformanceResourceTiming[];
  const isRecentScript = ({ initiatorType, responseEnd }: PerformanceResourceTiming): boolean =>
    initiatorType === 'script' && performance.now() - responseEnd < PATIENCE / 2;
  return document.readyState === 'loading' || resources.some(isRecentScript);
}

/** Whether the author has provided for the time before the definition, or wants none. */
function isOnPurpose(element: Element, { context }: BoundView): boolean {
  const tag = element.localName;
  if (tag.startsWith('dom-')) return false;
  const styles = stylesIn(element.getRootNode());
  const isBound = context.plan.parts.some(
    ({ node, source }) => source && (node as Element).localName === tag,
  );
  const isStyleHook = !isBound && !/^(md|spa)-/.test(tag) && mentions(styles, /(^|[^\w.#-])%(?![\w-])/, tag);
  return (
    isStyleHook ||
    mentions(styles, /(%|^|[\s,]):not\(:defined\)/, tag) ||
    /\bimport\(|whenDefined\(/.test(codeOf(context.host))
  );
}

function importAdvice(tag: string): string {
  if (/^(md|dom)-/.test(tag)) return `Import 'golymer/elements/${tag}.js', or check its spelling.`;
  if (tag.startsWith('spa-')) return "Import 'golymer/spa'.";
  return (
    tagHabit(tag) ??
    `Import the module that defines it. If it loads later on purpose, style ${tag}:not(:defined).`
  );
}

/** Holds both weakly, so that the wait keeps no page alive. */
function checkLater(waits: number, elementRef: WeakRef<Element>, viewRef: WeakRef<BoundView>): void {
  setTimeout(() => {
    const [element, view] = [elementRef.deref(), viewRef.deref()];
    // A test's simulated DOM may be gone by now.
    const isUndefined =
      globalThis.document && element?.isConnected && view && !registryOf(view.context).get(element.localName);
    if (!isUndefined || isOnPurpose(element, view)) return;
    const tag = element.localName;
    if (waits && isLoading()) checkLater(waits - 1, elementRef, viewRef);
    else if (element.checkVisibility?.() === false && !tag.startsWith('dom-'))
      checkOnceShown(elementRef, viewRef);
    else warn(labelOf(view.context.host), `<${tag}> is not defined. ${importAdvice(tag)}`);
  }, PATIENCE);
}

/** What is hidden may be loaded only when it is needed. */
function checkOnceShown(elementRef: WeakRef<Element>, viewRef: WeakRef<BoundView>): void {
  new IntersectionObserver((entries, observer) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    observer.disconnect();
    checkLater(MAX_WAITS, elementRef, viewRef);
  }).observe(elementRef.deref()!);
}

export function checkDefined(element: Element, view: BoundView): void {
  if (isWaitingForUpgrade(element) && !element.localName.startsWith('ng-'))
    checkLater(MAX_WAITS, new WeakRef(element), new WeakRef(view));
}
