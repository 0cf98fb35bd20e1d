import { mayBreakAt } from '../lexicon.js';
import { perLocale } from '../per-locale.js';
import { cut, prepare } from '../typed-text.js';

type NameStyle = NonNullable<Intl.DateTimeFormatOptions['timeZoneName']>;

/** People write these in every locale, though `Intl` writes each in a few only. */
const abbreviations =
  `est edt cst cdt mst mdt pst pdt akst akdt hst ast adt nst ndt et ct mt pt brt bst ist wet west cet
  cest eet eest msk wat cat eat sast gst jst kst hkt sgt awst acst acdt aest aedt nzst nzdt`.split(/\s+/);

const winterAndSummer = [Date.UTC(2025, 0, 15), Date.UTC(2025, 6, 15)];

function namesOf(locale: string, timeZone: string, timeZoneName: NameStyle): string[] {
  const format = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName, hour: 'numeric' });
  return winterAndSummer.map((time) =>
    prepare(format.formatToParts(time).find(({ type }) => type === 'timeZoneName')?.value ?? '', locale),
  );
}

/** Zones that have a form of their own, as opposed to a name. */
const offsetPatterns = perLocale((locale) => {
  const [sample] = namesOf(locale, 'Etc/GMT+5', 'short');
  const ownWord = sample.replace(/[^\p{L}\p{M} ]/gu, '').trim();
  const greenwich = `(?<![a-z])(?:${['gmt', 'utc', ownWord].filter(Boolean).join('|')})(?![a-z])`;
  const offset = String.raw`[+-]\d\d?(?:[:.]?\d\d){0,2}`;
  const bareOffset = String.raw`[01]\d(?::?\d\d)?(?![\d:./-])`;
  return [
    // "[Europe/Berlin]", "America/New_York"
    /\[(?:[a-z_]+\/|u-ca=)[^\]]*\]|\b(?:africa|america|asia|atlantic|australia|europe|pacific)\/[a-z_/-]+/g,
    // "GMT-0800 (Pacific Standard Time)", and the same with the offset first
    new RegExp(String.raw`${greenwich}\]? ?${offset}(?: \([^\d()]*\))?`, 'g'),
    new RegExp(sample.startsWith('-') ? `${offset} ?${greenwich}|${greenwich}` : greenwich, 'g'),
    new RegExp(String.raw`(?<=:\d\d(?:[.,]\d+)?(?: ?[ap]m)?) ?(?:z\b|\+${bareOffset})`, 'g'),
    // "10:00-11:00" is a range, so a minus needs seconds before it, or the form of a mail header.
    new RegExp(String.raw`(?<=:\d\d:\d\d(?:[.,]\d+)?) ?-${bareOffset}|(?<=:\d\d) -[01]\d{3}(?!\d)`, 'g'),
  ];
});

/** Prepared text without a zone that is given as an offset or an identifier. */
export function withoutOffset(text: string, locale: string): string {
  if (!/[\p{L}:]/u.test(text)) return text;
  const rest = offsetPatterns(locale).reduce((before, pattern) => before.replace(pattern, cut), text);
  // Some locales set the zone off with a dash.
  return rest.replace(`${cut} - `, cut).replace(` - ${cut}`, cut);
}

function* findZoneNames(locale: string): Generator<string> {
  yield* abbreviations;
  const nearby = [new Intl.DateTimeFormat().resolvedOptions().timeZone, 'UTC'];
  const styles: NameStyle[] = ['long', 'short', 'longGeneric', 'shortGeneric'];
  for (const zones of [nearby, Intl.supportedValuesOf('timeZone')]) {
    for (const style of styles) for (const zone of zones) yield* namesOf(locale, zone, style);
  }
}

/** Asking `Intl` for every name takes a few tenths of a second, so it is asked only until the name is found. */
const knownNames = perLocale((locale) => ({ names: new Set<string>(), source: findZoneNames(locale) }));

function* zoneNames(locale: string): Generator<string> {
  const { names, source } = knownNames(locale);
  yield* [...names];
  for (let next = source.next(); !next.done; next = source.next()) {
    if (names.has(next.value) || /^$|\d/.test(next.value)) continue;
    names.add(next.value);
    yield next.value;
  }
}

/**
 * Prepared text without each name of a zone that it holds, in the locale's language or in English. Text that has no
 * unknown word is most likely half typed, and is not worth asking `Intl` about.
 */
export function* withoutZoneName(text: string, locale: string, hasUnknownWord: boolean): Generator<string> {
  const mayBeEnglish = !/^en\b/.test(locale) && /\btime\b/.test(text);
  for (const language of mayBeEnglish ? ['en', locale] : [locale]) {
    for (const name of hasUnknownWord ? zoneNames(language) : abbreviations) {
      for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
        const end = at + name.length;
        if (mayBreakAt(text, at) && mayBreakAt(text, end)) yield text.slice(0, at) + cut + text.slice(end);
      }
    }
  }
}
