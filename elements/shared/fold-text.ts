/** Letters that people type for one another, but that Unicode does not decompose. */
const plainLetters: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  ی: 'ي',
  ک: 'ك',
  '’': "'",
  ʼ: "'",
  ʻ: "'",
};
const specialLetter = new RegExp(`[${Object.keys(plainLetters).join('')}]`, 'g');

/** Accents and the optional vowel points of Hebrew and Arabic. In other scripts a mark makes another letter. */
const accent = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u05c1-\u05c2]|[\u064b-\u065f]/g;

const digit = /\p{Nd}/u;

/** Unicode keeps each script's digits in a run from zero to nine. */
function latinDigit(character: string): string {
  const code = character.codePointAt(0)!;
  let zero = code;
  while (digit.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Removes what should not matter when comparing text: case, accents, width, the digits' script and invisible marks. */
export function foldText(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(accent, '')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s/g, ' ')
    .replace(specialLetter, (letter) => plainLetters[letter])
    .replace(/\p{Nd}/gu, latinDigit);
}
