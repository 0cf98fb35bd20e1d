import { argbFromHex, argbFromRgb } from '@material/material-color-utilities';

/** Lets a canvas resolve names, `rgb()`, `oklch()` and whatever else the browser knows. */
function readCssColor(text: string): number | undefined {
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  // A canvas ignores what is no colour, and so stays transparent.
  context.fillStyle = 'transparent';
  context.fillStyle = text;
  // The text is exact where there is one: against fingerprinting, browsers may add noise to pixels.
  if (context.fillStyle.startsWith('#')) return argbFromHex(context.fillStyle);
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  return alpha ? argbFromRgb(red, green, blue) : undefined;
}

/** A CSS colour, or hex digits with no `#`, as an opaque ARGB number. Undefined if it is neither. */
export function parseSeed(seed: string): number | undefined {
  const text = seed.trim();
  if (/^#?([\da-f]{3}){1,2}$/i.test(text)) return argbFromHex(text);
  return /currentcolor/i.test(text) ? undefined : readCssColor(text);
}
