import { foldText } from '../../shared/fold-text.js';
import { spread } from './items.js';

/** Gives the number that a value is or spells, or undefined. */
export type ReadNumber = (value: unknown) => number | bigint | undefined;

/** One number, with whatever stands before and after it: a currency, a unit, a sign, parentheses. */
const pattern = /^(\D*?)((?:(?<!\p{L})[.,])?\d+(?:[.,]\d+|[ '’]\d{3})*)(e[-+]?\d+)?(\D*)$/iu;
/** For the text around a number, with `0` in its place: a minus before or after it (but not `12,-`), or parentheses. */
const isNegative = /^[^\p{L}0]*-|-\P{L}*0|0(?![.,]-)\P{L}*-\P{L}*$|\(.*0.*\)/u;

/** Latin digits, plain spaces, one spelling of each sign, and no digits in a unit such as m². */
function normalize(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  return text
    .replace(/[²³]/g, '')
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, foldText)
    .replace(/[−–]/g, '-')
    .replace(/٫/g, '.')
    .replace(/[٬،]/g, ' ')
    .trim();
}

/** The decimal mark that digits must have been written with. `1,200` and `12` leave it open. */
function decimalMarkIn(digits: string): string | undefined {
  const marks = digits.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  if (marks.length > 1 && marks[0] === last) return last === '.' ? ',' : '.';
  return /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits) ? undefined : last;
}

/** What the endings of short forms such as `1.2K` and `3 Mio.` multiply by. */
function scalesOf(locale: string | undefined): Map<string, number> {
  const scales = new Map(Object.entries({ k: 1e3, K: 1e3, M: 1e6, B: 1e9, bn: 1e9, T: 1e12 }));
  const format = new Intl.NumberFormat(locale, { notation: 'compact' });
  for (let size = 1e3; size < 1e13; size *= 10) {
    const [, , digits, , ending] = pattern.exec(normalize(format.format(size))) ?? [];
    // A lone small letter is as likely to be a unit.
    if (/\p{L}/u.test(ending ?? '') && !/^ ?[a-jl-z]$/.test(ending))
      scales.set(ending.replace(/\.$/, ''), size / Number(digits.replace(/\D/g, '')));
  }
  return scales;
}

/**
 * Reads numbers as people format them, in any locale. Where a text could be read two ways, the other values of
 * its column decide, and failing them the locale.
 */
export function numberReader(column: readonly unknown[], locale: string | undefined): ReadNumber {
  let usualMark: string | undefined;
  let scales: Map<string, number> | undefined;

  function findUsualMark(): string {
    const marks = spread(column.length, 500).flatMap((index) => {
      const value = column[index];
      return (typeof value === 'string' && decimalMarkIn(pattern.exec(normalize(value))?.[2] ?? '')) || [];
    });
    return new Set(marks).size === 1 ? marks[0] : normalize((0.5).toLocaleString(locale))[1];
  }

  return (value) => {
    if (typeof value === 'number' || typeof value === 'bigint')
      return Number.isNaN(value) ? undefined : value;
    if (value == null || value instanceof Date) return undefined;
    const text = normalize(String(value));
    const [, before, digits, exponent = '', after] = pattern.exec(text) ?? [];
    if (!digits) return text && !Number.isNaN(Number(text)) ? Number(text) : undefined;

    const mark =
      decimalMarkIn(digits) ?? (String(value).includes('٫') ? '.' : (usualMark ??= findUsualMark()));
    const [whole, fraction = '', more] = digits.split(mark);
    // A date, a version or an address has groups of other lengths.
    if (more || !/^\d*((\D\d{2,3})*\D\d{3})?$/.test(whole)) return undefined;
    const ending = /^ ?[\p{L}\p{M}]+/u.exec(after)?.[0];
    const scale = (ending && (scales ??= scalesOf(locale)).get(ending)) || 1;
    const size = Number(`${whole.replace(/\D/g, '')}.${fraction.replace(/\D/g, '')}${exponent}`) * scale;
    return isNegative.test(`${before}0${after}`) ? -size : size;
  };
}
