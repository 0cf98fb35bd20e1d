import { mountTemplate, nextTask } from '../../support/fixture.js';

/** A node's elements, in all its shadow roots too. */
export function deepElements(node) {
  const children = [...node.children, ...(node.shadowRoot?.children ?? [])];
  return [node, ...children.flatMap(deepElements)];
}

export function deepQuery(node, selector) {
  return deepElements(node).find((element) => element.matches(selector));
}

/** Waits for Material Web's renders, which take a chain of microtasks, and returns `element`. */
export async function rendered(element) {
  await nextTask();
  await nextTask();
  return element;
}

export function mountRendered(template, members) {
  return rendered(mountTemplate(template, members));
}
