import { closest } from '../../core/support/dom.js';

const canonicalTags = new Map<string, string | undefined>();

/** The tag in its standard spelling, or undefined if it is not one. `en_US` is understood. */
export function canonicalLocale(tag: unknown): string | undefined {
  if (!tag || typeof tag !== 'string') return undefined;
  if (!canonicalTags.has(tag)) canonicalTags.set(tag, canonicalize(tag));
  return canonicalTags.get(tag);
}

function canonicalize(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** The `lang` in force at an element, through shadow roots, if it is a language tag. */
export function nearestLang(element: Element): string | undefined {
  const holder = closest(element, '[lang]');
  if (holder) return canonicalLocale(holder.getAttribute('lang'));
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? nearestLang(root.host) : undefined;
}

/** The `lang` in force at an element, else the browser's. */
export function inheritedLocale(element: Element): string {
  const page = nearestLang(element);
  const browser = canonicalLocale(navigator.language) ?? 'en-US';
  // A bare "en" does not say whether the day or the month comes first, and the browser's "en-GB" does.
  return !page || browser.startsWith(`${page}-`) ? browser : page;
}

const followers = new Set<() => void>();
const watchedRoots = new WeakSet<Node>();
let langObserver: MutationObserver | undefined;

function tellFollowers(): void {
  for (const follower of [...followers]) follower();
}

/**
 * Calls `onChange` when the `lang` of a connected element or of any ancestor may have changed, or the browser's
 * language. Returns the function that stops it.
 */
export function followLang(element: Element, onChange: () => void): () => void {
  if (!langObserver) addEventListener('languagechange', tellFollowers);
  langObserver ??= new MutationObserver(tellFollowers);
  // An observer does not see into shadow roots, so each root above the element is watched.
  for (let root: Node | undefined = element.getRootNode(); root;) {
    if (!watchedRoots.has(root)) langObserver.observe(root, { subtree: true, attributeFilter: ['lang'] });
    watchedRoots.add(root);
    root = root instanceof ShadowRoot ? root.host.getRootNode() : undefined;
  }
  followers.add(onChange);
  return () => void followers.delete(onChange);
}
