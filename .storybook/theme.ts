import { create } from 'storybook/theming/create';

/** The look of the catalog's own frame and pages. */
export const theme = create({
  base: 'light',
  brandTitle: 'golymer',
  brandUrl: './',
  brandTarget: '_self',
  colorPrimary: '#6750a4',
  colorSecondary: '#6750a4',
  barSelectedColor: '#6750a4',
  appHoverBg: '#e8def8',
  appBg: '#f7f2fa',
});
