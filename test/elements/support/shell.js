import { emulateMedia, executeServerCommand, setViewport } from '@web/test-runner-commands';
import { afterTest } from '../../support/fixture.js';

export const box = (element) => element.getBoundingClientRect();

export const part = (element, name) => element.shadowRoot.querySelector(`[part~="${name}"]`);

export const isShown = (element) =>
  element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';

export const destinations = `
  <md-nav-item href="#home" icon="home">Home</md-nav-item>
  <md-nav-item href="#mail" icon="mail" badge="3" active>Mail</md-nav-item>
  <md-nav-item href="#off" icon="block" disabled>Off</md-nav-item>
  <md-nav-item href="#help" icon="help">Help</md-nav-item>`;

/** Keeps links from being followed during the test, and collects the `href` of each that would have been. */
export function catchLinks() {
  const followed = [];
  const listener = (event) => {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement && node.href);
    if (!link) return;
    followed.push(link.getAttribute('href'));
    event.preventDefault();
  };
  addEventListener('click', listener);
  afterTest(() => removeEventListener('click', listener));
  return followed;
}

/** Runs `body` with emulated media features, or skips the test where the driver cannot emulate them. */
export async function withMedia(test, features, body) {
  if (!(await executeServerCommand('emulate-media', features))) test.skip();
  try {
    await body();
  } finally {
    await emulateMedia({});
  }
}

/** Collects the console's warnings during the test. */
export function captureWarnings() {
  const warnings = [];
  const original = console.warn;
  console.warn = (message) => warnings.push(message);
  afterTest(() => (console.warn = original));
  return warnings;
}

export function setWindowWidth(width) {
  return setViewport({ width, height: 600 });
}
