import { warn } from './warn.js';

/** Under a simulated DOM, the first error would be about some selector or constructor, and name no cure. */
export function checkSimulatedDom(): void {
  if (!globalThis.document) return;
  const advice = `For unit tests use jsdom, with 'golymer/jsdom' as a set-up file, or a real browser.`;
  const { userAgent = '' } = globalThis.navigator ?? {};
  if ('happyDOM' in globalThis || /HappyDOM/.test(userAgent))
    warn('golymer', `happy-dom is not supported. ${advice}`);
  else if (/jsdom/.test(userAgent)) {
    if (!(Symbol.for('golymer/jsdom') in document))
      warn('golymer', `jsdom lacks much that elements need. ${advice}`);
  } else if (!('adoptedStyleSheets' in document) && 'process' in globalThis) {
    warn('golymer', `this simulated DOM is not supported. ${advice}`);
  }
}
