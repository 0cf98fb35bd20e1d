/** Keeps what `create` makes for each locale, since `Intl` formatters are slow to build. */
export function perLocale<T>(create: (locale: string) => T): (locale: string) => T {
  const cache = new Map<string, T>();
  return (locale) => {
    if (!cache.has(locale)) cache.set(locale, create(locale));
    return cache.get(locale)!;
  };
}

/**
 * Whether the browser has no formats for a locale. `Intl` then writes another locale's without a word, or claims
 * the locale and writes stand-ins such as "M01" for January.
 */
export const lacksLocale = perLocale(
  (locale) =>
    !Intl.DateTimeFormat.supportedLocalesOf(locale).length ||
    /^M\d\d$/.test(new Intl.DateTimeFormat(locale, { calendar: 'gregory', month: 'long' }).format(0)),
);
