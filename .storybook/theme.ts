import { create } from 'storybook/theming/create';

const brand = { brandTitle: 'golymer', brandUrl: './', brandTarget: '_self', appBorderRadius: 12 };

const light = create({
  ...brand,
  base: 'light',
  colorPrimary: '#6750a4',
  colorSecondary: '#6750a4',
  barSelectedColor: '#6750a4',
  barHoverColor: '#6750a4',
  appHoverBg: '#e8def8',
  appBg: '#f7f2fa',
  textColor: '#1d1b20',
});

const dark = create({
  ...brand,
  base: 'dark',
  colorPrimary: '#d0bcff',
  colorSecondary: '#b69df8',
  barSelectedColor: '#d0bcff',
  barHoverColor: '#d0bcff',
  barBg: '#211f26',
  appHoverBg: '#4a4458',
  appBg: '#1d1b20',
  appContentBg: '#141218',
  appPreviewBg: '#141218',
  textColor: '#e6e0e9',
});

/** The look of the catalog's own frame and pages, for the toolbar's scheme. */
export function themeFor(scheme: unknown): typeof light {
  const isDark = scheme === 'auto' ? matchMedia('(prefers-color-scheme: dark)').matches : scheme === 'dark';
  return isDark ? dark : light;
}
