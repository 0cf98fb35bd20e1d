import { GolymerElement, define } from 'golymer';

const cleanups = [];
afterEach(() => {
  while (cleanups.length) cleanups.pop()();
});

/** Runs `cleanup` when the current test ends. */
export function afterTest(cleanup) {
  cleanups.push(cleanup);
}

let tagCount = 0;
export function uniqueTag() {
  return `test-element-${++tagCount}`;
}

/** Puts a node or markup in the page until the test ends, and returns the (first) element. */
export function mount(content) {
  const container = document.body.appendChild(document.createElement('div'));
  afterTest(() => container.remove());
  if (typeof content === 'string') container.innerHTML = content;
  else container.append(content);
  return container.firstElementChild;
}

/** Defines an element class under a fresh tag and mounts one instance. */
export function mountClass(Class) {
  return mount(new (define(Class, uniqueTag()))());
}

/** Mounts an element with this template. `members` gives its methods, its getters and its fields. */
export function mountTemplate(template, members = {}) {
  const fields = {};
  class Host extends GolymerElement {
    static template = template;
    constructor() {
      super();
      Object.assign(this, fields);
    }
  }
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    if ('value' in member && typeof member.value !== 'function') fields[name] = member.value;
    else Object.defineProperty(Host.prototype, name, member);
  }
  return mountClass(Host);
}

/** Collects what reaches `reportError` during the test, which would otherwise fail it. */
export function captureErrors() {
  const errors = [];
  const original = window.reportError;
  window.reportError = (error) => errors.push(error);
  afterTest(() => (window.reportError = original));
  return errors;
}

export function nextTask() {
  return new Promise((resolve) => setTimeout(resolve));
}

/** Waits until `condition` gives a truthy value, and returns it. */
export async function until(condition) {
  for (let attempt = 0; attempt < 1000; attempt++) {
    const result = await condition();
    if (result) return result;
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  throw new Error(`Still false: ${condition}`);
}
