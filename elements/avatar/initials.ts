let segmenter: Intl.Segmenter | undefined;

/** What a reader takes for one letter, accents and joined emoji included. */
function firstLetter(word: string): string {
  if (!Intl.Segmenter) return [...word][0];
  return (segmenter ??= new Intl.Segmenter()).segment(word).containing(0)!.segment;
}

/** The first letters of the first and the last word. A remark in brackets and the host of an address do not count. */
export function initialsOf(name: string, locale?: string): string {
  const ownName = name.replace(/(?<=\S)@\S+|(?<=\S\s*)\([^)]*\)/g, '');
  const words = ownName.match(/[\p{L}\p{N}]\S*/gu) ?? ownName.match(/\S+/g) ?? [];
  const firstAndLast = words.filter((_word, index) => index === 0 || index === words.length - 1);
  return firstAndLast.map((word) => firstLetter(word).toLocaleUpperCase(locale)).join('');
}

/** A hue in degrees that is always the same for one text. */
export function hueOf(text: string): number {
  return [...text].reduce((hue, letter) => (hue * 31 + letter.codePointAt(0)! * 67) % 360, 0);
}
