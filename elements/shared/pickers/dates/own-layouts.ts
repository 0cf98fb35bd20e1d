import { lacksLocale, perLocale } from '../per-locale.js';
import { prepare, splitNumbers, withoutSpaces } from '../typed-text.js';
import { dateFormat, orderOf, type DateField } from './date-locale.js';
import type { DateParts, DateWords } from './date-parts.js';
import { localCalendar } from './local-calendar.js';

type Style = Intl.DateTimeFormatOptions;

/** One way in which `Intl` writes a locale's dates in three numbers. */
interface Layout {
  order: DateField[];
  separators: string;
  hasLongYear: boolean;
  hasEra: boolean;
}

const numeric: Style = { year: 'numeric', month: 'numeric', day: 'numeric' };

const plainStyles: Style[] = [
  ...(['short', 'medium', 'long'] as const).map((dateStyle) => ({ dateStyle })),
  ...(['numeric', '2-digit'] as const).flatMap((year): Style[] => [
    { year, month: '2-digit', day: '2-digit' },
    ...(['numeric', 'short', 'long'] as const).map((month) => ({ ...numeric, year, month })),
  ]),
];

const eraStyles = (['numeric', 'short'] as const).map((month): Style => ({
  ...numeric,
  month,
  era: 'short',
}));

function layoutsOf(locale: string, styles: Style[]): Layout[] {
  if (lacksLocale(locale)) return [];
  return styles.flatMap((style) => {
    const format = dateFormat(locale, style);
    const { numbers, gaps } = splitNumbers(prepare(format.format(Date.UTC(2033, 10, 22)), locale));
    const separators = withoutSpaces(gaps.slice(1, -1).join('|'));
    const hasLongYear = numbers.some((digits) => digits.length > 2);
    const hasEra = format.formatToParts(0).some(({ type }) => type === 'era');
    return numbers.length === 3 ? [{ order: orderOf(format), separators, hasLongYear, hasEra }] : [];
  });
}

const plain = perLocale((locale) => layoutsOf(locale, plainStyles));
// In some locales a weekday or an era changes the order.
const withWeekday = perLocale((locale) => layoutsOf(locale, [{ ...numeric, weekday: 'long' }]));
const withEra = perLocale((locale) => layoutsOf(locale, eraStyles));
const withLocalEra = perLocale((locale) => {
  const calendar = localCalendar(locale)?.name;
  const styles = [...eraStyles, ...plainStyles].map((style) => ({ ...style, calendar }));
  return layoutsOf(locale, styles).filter(({ hasEra }) => hasEra);
});

/** The orders in which `Intl` writes the locale's dates with just these signs and words. */
export function ownOrders(
  { numbers, separators }: DateParts,
  words: DateWords,
  locale: string,
): DateField[][] {
  const hasLongYear = numbers.some((digits) => digits.length > 2);
  const matching = (layouts: Layout[]): DateField[][] =>
    layouts
      .filter((layout) => layout.separators === separators && layout.hasLongYear === hasLongYear)
      .map(({ order }) => order);
  const byEra = words.era ? matching((words.era === 'common' ? withEra : withLocalEra)(locale)) : [];
  const byWeekday = words.weekday === undefined ? [] : matching(withWeekday(locale));
  return [...byWeekday, ...(byEra.length ? byEra : matching(plain(locale)))];
}
