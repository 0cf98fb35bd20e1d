import { Hct, MaterialDynamicColors, SchemeTonalSpot, hexFromArgb } from '@material/material-color-utilities';
import type { DynamicColor } from '@material/material-color-utilities';

export interface ThemeSettings {
  /** An ARGB number. */
  seed: number;
  scheme: 'light' | 'dark' | 'auto';
  /** From -1 to 1. */
  contrast: number;
}

const roles = [
  ...['primary', 'secondary', 'tertiary', 'error'].flatMap((accent) => [
    accent,
    `on-${accent}`,
    `${accent}-container`,
    `on-${accent}-container`,
  ]),
  ...['primary', 'secondary', 'tertiary'].flatMap((accent) => [
    `${accent}-fixed`,
    `${accent}-fixed-dim`,
    `on-${accent}-fixed`,
    `on-${accent}-fixed-variant`,
  ]),
  ...['', '-lowest', '-low', '-high', '-highest'].map((level) => `surface-container${level}`),
  ...['', '-dim', '-bright', '-variant', '-tint'].map((kind) => `surface${kind}`),
  'on-surface',
  'on-surface-variant',
  'inverse-surface',
  'inverse-on-surface',
  'inverse-primary',
  'background',
  'on-background',
  'outline',
  'outline-variant',
  'shadow',
  'scrim',
];

function rule({ seed, contrast }: ThemeSettings, isDark: boolean): string {
  const scheme = new SchemeTonalSpot(Hct.fromInt(seed), isDark, contrast);
  const colors = MaterialDynamicColors as unknown as Record<string, DynamicColor>;
  const declarations = roles.map((role) => {
    const name = role.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    return `--md-sys-color-${role}: ${hexFromArgb(colors[name].getArgb(scheme))};`;
  });
  return `:host, :where(:root) { color-scheme: ${isDark ? 'dark' : 'light'}; ${declarations.join('')} }`;
}

/**
 * Every colour role, as rules for a shadow root or a document. `auto` is a media query and not `light-dark()`,
 * so that a script which reads a role gets a plain colour.
 */
export function colorRoleRules(settings: ThemeSettings): string {
  if (settings.scheme !== 'auto') return rule(settings, settings.scheme === 'dark');
  return `${rule(settings, false)} @media (prefers-color-scheme: dark) { ${rule(settings, true)} }`;
}
