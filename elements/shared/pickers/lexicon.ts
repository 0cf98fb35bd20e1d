import { foldText } from '../fold-text.js';

/** Text as the parsers see it. */
export function simplify(text: string): string {
  return foldText(text).normalize('NFC').trim();
}

export function wordsOf(text: string): string[] {
  return simplify(text).match(/[\p{L}\p{M}]+/gu) ?? [];
}

/** Scripts that put a space or a sign between words, so that a word cannot end mid-run. */
const spacedPair = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]{2}$/u;

/** The words that may stand among the numbers of a date or time. Dots and spaces inside a phrase do not count. */
export class Lexicon<Meaning> {
  /** `undefined` is the meaning of a filler such as "of". */
  readonly #entries = new Map<string, Set<Meaning | undefined>>();

  add(phrase: string, meaning: Meaning | undefined): void {
    const key = wordsOf(phrase).join('');
    if (key) this.#entries.set(key, (this.#entries.get(key) ?? new Set()).add(meaning));
  }

  addFillers(text: string): void {
    for (const word of wordsOf(text)) this.add(word, undefined);
  }

  meaningsOf(phrase: string): (Meaning | undefined)[] {
    return [...(this.#entries.get(wordsOf(phrase).join('')) ?? [])];
  }

  /** Every way to read the words of `text` with at most `limit` meanings. None, if a word is unknown. */
  read(text: string, limit: number): Meaning[][] {
    const words = wordsOf(text);
    const letters = words.join('');
    let length = 0;
    const wordEnds = new Set(words.map((word) => (length += word.length)));
    // readings[n] holds the distinct ways to read the first n letters.
    const readings = Array.from({ length: length + 1 }, () => new Map<string, Meaning[]>());
    readings[0].set('', []);
    for (let end = 1; end <= length; end++) {
      if (!wordEnds.has(end) && spacedPair.test(letters.slice(end - 1, end + 1))) continue;
      for (let start = 0; start < end; start++) {
        for (const meaning of this.#entries.get(letters.slice(start, end)) ?? []) {
          for (const before of readings[start].values()) {
            const reading = meaning === undefined ? before : [...before, meaning];
            if (reading.length <= limit) readings[end].set(reading.join(), reading);
          }
        }
      }
    }
    return [...readings[length].values()];
  }
}

/** Keeps what `create` makes for each locale, since `Intl` formatters are slow to build. */
export function perLocale<T>(create: (locale: string) => T): (locale: string) => T {
  const cache = new Map<string, T>();
  return (locale) => {
    if (!cache.has(locale)) cache.set(locale, create(locale));
    return cache.get(locale)!;
  };
}
