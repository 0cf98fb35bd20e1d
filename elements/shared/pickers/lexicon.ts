import { foldText } from '../fold-text.js';

/** Text without what makes no difference to a reader: case, accents, width and the digits' script. */
export function simplify(text: string): string {
  return foldText(text).normalize('NFC').trim();
}

export function wordsOf(text: string): string[] {
  return simplify(text).match(/[\p{L}\p{M}]+/gu) ?? [];
}

/** Scripts that put a space or a sign between words, so that a word cannot end mid-run. */
const spacedPair = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]{2}$/u;

/** Whether one word may end, and another begin, at this index. */
export function mayBreakAt(text: string, index: number): boolean {
  return !spacedPair.test(text.slice(Math.max(index - 1, 0), index + 1));
}

/** The words that may stand among the numbers of a date or time. Dots and spaces inside a phrase do not count. */
export class Lexicon<Meaning> {
  /** `undefined` is the meaning of a filler such as "of". */
  readonly #entries = new Map<string, Map<string, Meaning | undefined>>();
  readonly #words = new Set<string>();

  add(phrase: string, meaning: Meaning | undefined): void {
    const words = wordsOf(phrase);
    const key = words.join('');
    if (!key) return;
    for (const word of words) this.#words.add(word);
    if (!this.#entries.has(key)) this.#entries.set(key, new Map());
    this.#entries.get(key)!.set(JSON.stringify(meaning), meaning);
  }

  addFillers(text: string): void {
    for (const word of wordsOf(text)) this.add(word, undefined);
  }

  meaningsOf(phrase: string): (Meaning | undefined)[] {
    return [...(this.#entries.get(wordsOf(phrase).join(''))?.values() ?? [])];
  }

  /** Whether the word can be read, alone or as a part of a phrase. */
  knows(word: string): boolean {
    return this.#words.has(simplify(word)) || this.read(word, 4).length > 0;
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
      if (!wordEnds.has(end) && !mayBreakAt(letters, end)) continue;
      for (let start = 0; start < end; start++) {
        if (!readings[start].size) continue;
        for (const meaning of this.#entries.get(letters.slice(start, end))?.values() ?? []) {
          for (const before of readings[start].values()) {
            const reading = meaning === undefined ? before : [...before, meaning];
            if (reading.length <= limit) readings[end].set(JSON.stringify(reading), reading);
          }
        }
      }
    }
    return [...readings[length].values()];
  }
}
