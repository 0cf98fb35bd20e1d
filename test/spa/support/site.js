import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { afterTest, mount, until } from '../../support/fixture.js';

const writeTimes = [];

/** WebKit throws after 100 history writes in ten seconds, and counts those of all frames together. */
async function roomInHistory(writes) {
  const blocking = writeTimes.at(writes - 96);
  if (!navigator.vendor.startsWith('Apple') || blocking === undefined) return;
  await new Promise((resolve) => setTimeout(resolve, blocking + 10_100 - performance.now()));
}

/** The text a user sees under `node`, through shadow roots and slots. */
function visibleText(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (node.nodeType !== Node.ELEMENT_NODE) return '';
  if (node.ownerDocument.defaultView.getComputedStyle(node).display === 'none') return '';
  const children = node.assignedNodes?.() ?? (node.shadowRoot ?? node).childNodes;
  return ` ${[...children].map(visibleText).join('')} `;
}

/** A page in a frame, with its own history and its own copy of the package. */
class Site {
  /** What reached `reportError`, the console or nobody. A test takes the ones it expects. */
  errors = [];
  warnings = [];
  pushes = 0;

  constructor(frame) {
    this.frame = frame;
  }

  get window() {
    return this.frame.contentWindow;
  }

  get document() {
    return this.window.document;
  }

  get kit() {
    return this.window.kit;
  }

  get address() {
    const { pathname, search, hash } = this.window.location;
    return pathname + search + hash;
  }

  get text() {
    return visibleText(this.document.body).replace(/\s+/g, ' ').trim();
  }

  get focused() {
    let element = this.document.activeElement;
    while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
    return element;
  }

  /** The first match, however deep in shadow roots. */
  find(selector, root = this.document) {
    const hosts = [...root.querySelectorAll('*')].filter((element) => element.shadowRoot);
    return (
      root.querySelector(selector) ?? hosts.map((host) => this.find(selector, host.shadowRoot)).find(Boolean)
    );
  }

  takeErrors() {
    return this.errors.splice(0).map((error) => error?.message ?? String(error));
  }

  /** Mounts a `<spa-router>` with these routes in a host's template, and waits for its first page. */
  async router(routes, members, attributes = '') {
    this.host = this.kit.mountHost(`<spa-router ${attributes}>${routes}</spa-router>`, members);
    const router = this.host.shadowRoot.querySelector('spa-router');
    await until(() => router.route);
    await this.idle();
    return router;
  }

  /** Lets everything that waits on nothing outside run to its end. */
  idle() {
    return new Promise((resolve) => this.window.setTimeout(resolve));
  }

  async shows(text) {
    await until(() => this.text === text).catch(() => expect(this.text).to.equal(text));
    await this.idle();
  }

  /** Moves through history as the browser's buttons do, and waits for `count` popstate events. */
  async go(distance, count = 1) {
    const countDown = () => count--;
    this.window.addEventListener('popstate', countDown);
    this.window.history.go(distance);
    await until(() => count <= 0);
    this.window.removeEventListener('popstate', countDown);
    await this.idle();
  }

  /** Whether the page handles a click on `link`. The browser is kept from following it either way. */
  takesClick(link, init) {
    let isTaken;
    const { window } = this;
    const hold = (event) => {
      isTaken = event.defaultPrevented;
      event.preventDefault();
    };
    window.addEventListener('click', hold, { once: true });
    link.dispatchEvent(
      new window.MouseEvent('click', { bubbles: true, composed: true, cancelable: true, ...init }),
    );
    return isTaken;
  }

  link(href, attributes = {}) {
    const link = this.document.body.appendChild(this.document.createElement('a'));
    for (const [name, value] of Object.entries({ href, ...attributes })) link.setAttribute(name, value);
    return link;
  }

  async load(start) {
    const loaded = new Promise((resolve) => this.frame.addEventListener('load', resolve, { once: true }));
    start();
    await loaded;
    // A navigation that starts inside the load event would replace the entry.
    await this.idle();
    const { window } = this;
    window.reportError = window.console.error = (error) => this.errors.push(error);
    window.console.warn = (text) => this.warnings.push(text);
    window.addEventListener('error', ({ error }) => this.errors.push(error));
    window.addEventListener('unhandledrejection', ({ reason }) => this.errors.push(reason));
    for (const name of ['pushState', 'replaceState']) {
      const write = window.history[name].bind(window.history);
      window.history[name] = (...args) => {
        if (name === 'pushState') this.pushes++;
        writeTimes.push(performance.now());
        write(...args);
      };
    }
  }

  reload() {
    return this.load(() => this.window.location.reload());
  }
}

// Once its history is full, Chrome first drops the entries of pages that no user has touched.
before(() => sendMouse({ type: 'click', position: [1, 1] }));

let openSites = [];
afterEach(function () {
  const unexpected = openSites.flatMap((site) => site.takeErrors());
  openSites = [];
  if (unexpected.length) this.test.error(new Error(`Unexpected errors: ${unexpected.join('; ')}`));
});

/**
 * Opens a page at `address`. One that the server does not have is put in the address bar before the app starts.
 * `writes` is the most history writes that the test will make.
 */
export async function openSite(address = '/', { writes = 15 } = {}) {
  await roomInHistory(writes);
  const isServed = address.startsWith('/spa-');
  const frame = document.createElement('iframe');
  // At the corner, so that a position in the frame is the same position on screen.
  frame.style.cssText = 'position: fixed; inset: 0; width: 500px; height: 400px; border: 0';
  frame.src = isServed ? address : '/spa-site/';
  const site = new Site(frame);
  await site.load(() => mount(frame));
  // An entry of its own, as WebKit cannot always go back to the one that a frame was made in.
  site.window.history.pushState(null, '', location.origin + address);
  site.pushes = 0;
  openSites.push(site);
  afterTest(() => frame.remove());
  return site;
}

/** Opens a frame whose document `fill` chooses, and gives it the package if it comes without. */
export async function openFrame(fill) {
  await roomInHistory(10);
  const frame = document.createElement('iframe');
  const site = new Site(frame);
  fill(frame);
  await site.load(() => mount(frame));
  if (!site.kit) {
    const script = { type: 'module', src: `${location.origin}/spa-assets/kit.js` };
    site.document.head.append(Object.assign(site.document.createElement('script'), script));
    await until(() => site.kit);
  }
  openSites.push(site);
  afterTest(() => frame.remove());
  return site;
}

export async function otherOrigin() {
  return (await fetch('/spa-assets/other-origin')).json();
}

/** A promise that the test settles. */
export function gate() {
  const parts = {};
  const promise = new Promise((open, fail) => Object.assign(parts, { open, fail }));
  return Object.assign(promise, parts);
}

/** A route that shows `text`. */
export function route(path, text, attributes = '') {
  return `<spa-route path="${path}" ${attributes}><template>${text}</template></spa-route>`;
}
