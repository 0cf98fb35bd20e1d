// A set-up file for Vitest and Jest. It adds to jsdom what golymer and Material Web expect of a browser, and has
// to run before either is imported. Jest may compile it to CommonJS, so it has no `import.meta` or top-level `await`.
import { requireJsdom } from './environment.js';
import { addFiles } from './files.js';
import { addFocus } from './focus.js';
import { addForms } from './forms.js';
import { addInternals } from './internals.js';
import { addLayout } from './layout.js';
import { tellLitOfBrowser } from './lit.js';
import { addMediaQueries } from './media.js';
import { addPlatform } from './platform.js';
import { mendSelectors } from './selectors.js';
import { addStyles } from './styles.js';
import { addTopLayer } from './top-layer.js';

const SET_UP = Symbol.for('golymer/jsdom');

requireJsdom();
if (!(SET_UP in document)) {
  Object.defineProperty(document, SET_UP, { value: true });
  tellLitOfBrowser();
  addPlatform();
  addStyles();
  addLayout();
  addMediaQueries();
  addFocus();
  addTopLayer();
  addFiles();
  addInternals();
  addForms();
  mendSelectors();
}
