export function toText(value: unknown): string {
  return typeof value === 'string' ? value : String(value ?? '');
}

/** Reads text as a number, bigint or boolean. Gives undefined when it is not one; other types keep the text. */
export function parseText(text: string, type: string): unknown {
  const trimmed = text.trim();
  if (type === 'boolean')
    return /^(1|t|true|)$/i.test(trimmed) || (/^(0|f|false)$/i.test(trimmed) ? false : undefined);
  if (type !== 'number' && type !== 'bigint') return text;

  // Number() alone would take blank text, binary and Infinity, and refuse signed hex.
  const [, sign, digits] = /^([+-]?)(0x[\da-f]+|(\d+\.?\d*|\.\d+)(e[+-]?\d+)?)$/i.exec(trimmed) ?? [];
  let value: number | bigint = +digits;
  if (type === 'bigint' && digits) {
    if (/^(\d+$|0x)/i.test(digits)) value = BigInt(digits);
    else if (Number.isInteger(value)) value = BigInt(value);
    else return;
  } else if (!isFinite(value)) return;
  return sign === '-' ? -value : value;
}
