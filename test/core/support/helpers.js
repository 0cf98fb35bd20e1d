import { expect } from 'chai';
import { GolymerElement, define } from 'golymer';
import { afterTest, nextTask, uniqueTag } from '../../support/fixture.js';

export function find(host, selector) {
  return host.shadowRoot.querySelector(selector);
}

export function findAll(host, selector) {
  return [...host.shadowRoot.querySelectorAll(selector)];
}

export function texts(host, selector) {
  return findAll(host, selector).map((element) => element.textContent);
}

export function shown(host) {
  return host.shadowRoot.textContent.trim();
}

/** Defines a class under a fresh tag, and returns the tag. */
export function defineTag(Class) {
  const tag = uniqueTag();
  define(Class, tag);
  return tag;
}

/** Defines an element with these fields and this template, and returns its tag. */
export function defineFields(fields, template) {
  return defineTag(
    class extends GolymerElement {
      static template = template;
      constructor() {
        super();
        Object.assign(this, fields);
      }
    },
  );
}

/** Returns what `action` throws, and fails if it does not. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  expect.fail(`Nothing was thrown by ${action}`);
}

export function expectMentions(error, ...parts) {
  expect(error).to.be.instanceOf(Error);
  for (const part of parts) expect(error.message).to.include(part);
}

export function captureWarnings() {
  const warnings = [];
  const original = console.warn;
  console.warn = (...parts) => warnings.push(parts.join(' '));
  afterTest(() => (console.warn = original));
  return warnings;
}

/** Collects the `detail.value` of each event of this type. */
export function recordValues(target, type) {
  const values = [];
  target.addEventListener(type, (event) => values.push(event.detail.value));
  return values;
}

/** Starts recording DOM changes under `root`. The function returned gives those since its last call. */
export function recordMutations(root) {
  const records = [];
  const observer = new MutationObserver((delivered) => records.push(...delivered));
  observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  afterTest(() => observer.disconnect());
  return () => [...records.splice(0), ...observer.takeRecords()];
}

export const itCollects = globalThis.gc ? it : it.skip;

/** Collects garbage until every one of these weak references is empty, and fails if some stay. */
export async function expectCollected(references) {
  let alive;
  for (let attempt = 0; attempt < 20 && alive !== 0; attempt++) {
    // The browser itself holds a removed node until it has rendered again.
    await new Promise((resolve) => requestAnimationFrame(resolve));
    await nextTask();
    await globalThis.gc({ type: 'major', execution: 'async' });
    alive = references.filter((reference) => reference.deref()).length;
  }
  expect(alive, `objects still alive, of ${references.length}`).to.equal(0);
}
