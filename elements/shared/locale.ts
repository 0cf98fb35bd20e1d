import { closest } from './selectors.js';

/** The tag in its standard spelling, or undefined if it is not one. `en_US` is understood. */
export function canonicalLocale(tag: unknown): string | undefined {
  try {
    return typeof tag === 'string' ? Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0] : undefined;
  } catch {
    return undefined;
  }
}

/** The `lang` in force at an element, through shadow roots, else the browser's. */
export function inheritedLocale(element: Element): string {
  let holder = closest(element, '[lang]');
  for (
    let root = element.getRootNode();
    !holder && root instanceof ShadowRoot;
    root = root.host.getRootNode()
  ) {
    holder = closest(root.host, '[lang]');
  }
  const page = canonicalLocale(holder?.getAttribute('lang'));
  const browser = canonicalLocale(navigator.language) ?? 'en-US';
  // A bare "en" does not say whether the day or the month comes first, and the browser's "en-GB" does.
  return !page || browser.startsWith(`${page}-`) ? browser : page;
}
