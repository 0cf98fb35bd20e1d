import { closest } from '../../core/support/dom.js';

/** The tag in its standard spelling, or undefined if it is not one. `en_US` is understood. */
export function canonicalLocale(tag: unknown): string | undefined {
  try {
    return typeof tag === 'string' ? Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0] : undefined;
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
