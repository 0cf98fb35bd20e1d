/**
 * Material's system tokens, for use in `css` literals. Each gives the custom property with its baseline
 * value as the fallback, the same one that @material/web uses, so that an element looks right with no theme.
 * There is one small table for each kind: a bundle keeps only the kinds it calls.
 */
import { unsafeCSS, type CSSResult } from '@lit/reactive-element/css-tag.js';

const colors = {
  primary: '#6750a4',
  'on-primary': '#fff',
  'primary-container': '#eaddff',
  'on-primary-container': '#21005d',
  secondary: '#625b71',
  'on-secondary': '#fff',
  'secondary-container': '#e8def8',
  'on-secondary-container': '#1d192b',
  tertiary: '#7d5260',
  'on-tertiary': '#fff',
  'tertiary-container': '#ffd8e4',
  'on-tertiary-container': '#31111d',
  error: '#b3261e',
  'on-error': '#fff',
  'error-container': '#f9dedc',
  'on-error-container': '#410e0b',
  surface: '#fef7ff',
  'on-surface': '#1d1b20',
  'surface-variant': '#e7e0ec',
  'on-surface-variant': '#49454f',
  'surface-container-lowest': '#fff',
  'surface-container-low': '#f7f2fa',
  'surface-container': '#f3edf7',
  'surface-container-high': '#ece6f0',
  'surface-container-highest': '#e6e0e9',
  'inverse-surface': '#322f35',
  'inverse-on-surface': '#f5eff7',
  'inverse-primary': '#d0bcff',
  outline: '#79747e',
  'outline-variant': '#cac4d0',
  scrim: '#000',
  shadow: '#000',
};

/** A colour role. With `opacity` (0 to 1) it is translucent, as for disabled content and state layers. */
export function color(role: keyof typeof colors, opacity?: number): CSSResult {
  const value = `var(--md-sys-color-${role}, ${colors[role]})`;
  if (opacity === undefined) return unsafeCSS(value);
  return unsafeCSS(`color-mix(in srgb, ${value} ${Math.round(opacity * 100)}%, transparent)`);
}

/** Size and line height in pixels at the default font size, then weight. */
const typeStyles = {
  'display-small': [36, 44, 400],
  'display-medium': [45, 52, 400],
  'display-large': [57, 64, 400],
  'headline-small': [24, 32, 400],
  'headline-medium': [28, 36, 400],
  'headline-large': [32, 40, 400],
  'title-small': [14, 20, 500],
  'title-medium': [16, 24, 500],
  'title-large': [22, 28, 400],
  'body-small': [12, 16, 400],
  'body-medium': [14, 20, 400],
  'body-large': [16, 24, 400],
  'label-small': [11, 16, 500],
  'label-medium': [12, 16, 500],
  'label-large': [14, 20, 500],
} as const;

/** A type style, as a value for the `font` shorthand. Like @material/web, it adds no letter spacing. */
export function font(style: keyof typeof typeStyles): CSSResult {
  const [size, lineHeight, weight] = typeStyles[style];
  const token = `--md-sys-typescale-${style}`;
  const typeface = `--md-ref-typeface-${size > 16 ? 'brand' : 'plain'}`;
  const weightName = `--md-ref-typeface-weight-${weight === 500 ? 'medium' : 'regular'}`;
  return unsafeCSS(
    `var(${token}-weight, var(${weightName}, ${weight})) ` +
      `var(${token}-size, ${size / 16}rem) / var(${token}-line-height, ${lineHeight / 16}rem) ` +
      `var(${token}-font, var(${typeface}, Roboto, system-ui, sans-serif))`,
  );
}

/** The body typeface alone, for containers of the user's own text, whose sizes are not ours to set. */
export function typeface(): CSSResult {
  return unsafeCSS('var(--md-ref-typeface-plain, Roboto, system-ui, sans-serif)');
}

const corners = { none: 0, 'extra-small': 4, small: 8, medium: 12, large: 16, 'extra-large': 28, full: 9999 };

/** A corner radius. */
export function shape(size: keyof typeof corners): CSSResult {
  return unsafeCSS(`var(--md-sys-shape-corner-${size}, ${corners[size]}px)`);
}

const durations = {
  short1: 50,
  short2: 100,
  short3: 150,
  short4: 200,
  medium1: 250,
  medium2: 300,
  medium3: 350,
  medium4: 400,
  long1: 450,
  long2: 500,
};

/** The length of a transition. */
export function duration(name: keyof typeof durations): CSSResult {
  return unsafeCSS(`var(--md-sys-motion-duration-${name}, ${durations[name]}ms)`);
}

const curves = {
  standard: '0.2, 0, 0, 1',
  'standard-accelerate': '0.3, 0, 1, 1',
  'standard-decelerate': '0, 0, 0, 1',
  emphasized: '0.2, 0, 0, 1',
  'emphasized-accelerate': '0.3, 0, 0.8, 0.15',
  'emphasized-decelerate': '0.05, 0.7, 0.1, 1',
};

/** The timing function of a transition. */
export function easing(name: keyof typeof curves): CSSResult {
  return unsafeCSS(`var(--md-sys-motion-easing-${name}, cubic-bezier(${curves[name]}))`);
}
