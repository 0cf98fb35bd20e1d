import 'golymer/fonts.css';
import './contacts-app.ts';
import { whenUsed } from './data/first-use.ts';
import { settings } from './data/settings.ts';
import './first-paint.css';

// <md-theme> is a tenth of the script, and a first visit has its colours from first-paint.css. If you give the
// theme other settings, import it in contacts-app.ts instead, and delete that file and what follows here.
const importTheme = (): Promise<unknown> => import('golymer/elements/md-theme.js');

if (settings.color === '#3f6fd8' && settings.scheme === 'auto') whenUsed(importTheme);
else {
  // Someone who has chosen other colours should not see the default ones flash.
  document.body.style.opacity = '0';
  importTheme().finally(() => (document.body.style.opacity = ''));
}
