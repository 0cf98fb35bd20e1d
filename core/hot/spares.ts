// A template that is stamped again takes over the old view's controls and the app's own elements, and with them
// all that the user has typed and done. To them it is a move.
import type { Plan } from '../plan/types.js';
import { checks } from '../support/checks.js';
import { cached } from '../support/objects.js';
import { isTracked } from './instances.js';
import { elementsIn } from './tree.js';

/** How long spares wait for content that comes late, such as a router's page. */
export const SETTLING_TIME = 1000;

type Parts = readonly { node: Node; source?: string }[];

/** An element's start tag, as the template has it. */
interface StartTag {
  readonly text: string;
  readonly attributes: Map<string, string>;
  /** The names to the left of its bindings. */
  readonly bound: string[];
}

interface Spare {
  readonly element: Element;
  readonly tag: StartTag;
  /** The new template has no start tag quite like its own. */
  readonly isEdited: boolean;
}

const startTags = new WeakMap<Node, (StartTag | undefined)[]>();
const origins = new WeakMap<Element, { host: object; tag: StartTag }>();
const spares = new WeakMap<object, Spare[]>();
const sparePages = new Set<Element>();

function elementsOf(root: Node): Element[] {
  const inner = [...((root as Partial<ParentNode>).querySelectorAll?.('*') ?? [])];
  return root instanceof Element ? [root, ...inner] : inner;
}

/** One entry for each element of a plan's tree, which is empty where there can be no state to keep. */
function startTagsOf(root: Node, parts: Parts): (StartTag | undefined)[] {
  return cached(startTags, root, () =>
    elementsOf(root).map((element) => {
      if (!/-|^(input|textarea|select|details)$/.test(element.localName)) return;
      const attributes = new Map([...element.attributes].map(({ name, value }) => [name, value]));
      const sources = parts.flatMap(({ node, source }) => (node === element && source) || []);
      const text = JSON.stringify([element.localName, [...attributes], sources]);
      return { text, attributes, bound: sources.map((source) => source.split('=')[0]) };
    }),
  );
}

function textsIn({ root, parts }: Plan): (string | undefined)[] {
  const nested = parts.flatMap(({ plan }) => (plan ? textsIn(plan) : []));
  return [...startTagsOf(root, parts).map((tag) => tag?.text), ...nested];
}

/** Whether it can take new children. A control that reads its options from them starts anew. */
function isReusable(element: Element): boolean {
  if (!element.localName.includes('-')) return true;
  if (!element.shadowRoot) return false;
  const isControl = (element.constructor as { formAssociated?: boolean }).formAssociated;
  return isTracked(element) || (!!isControl && !element.querySelector(':scope > :not([slot])'));
}

/** Call it before the host's view is removed. */
export function collectSpares(host: HTMLElement, plan: Plan): void {
  const texts = new Set(textsIn(plan));
  const found: Spare[] = [];
  const pages: Element[] = [];
  for (const element of elementsIn(host)) {
    const origin = origins.get(element);
    const parent = element.parentElement;
    if (origin?.host === host && isReusable(element)) {
      found.push({ element, tag: origin.tag, isEdited: !texts.has(origin.tag.text) });
    } else if (!origin && parent?.localName === 'spa-router' && origins.get(parent)?.host === host) {
      pages.push(element);
    }
  }
  spares.set(host, found);
  for (const page of pages) sparePages.add(page);
  setTimeout(() => {
    if (spares.get(host) === found) spares.delete(host);
    for (const page of pages) sparePages.delete(page);
  }, SETTLING_TIME);
}

/** What a lost binding wrote would stay behind, and another name or type makes another control. */
function isEditOf(spare: Spare, fresh: Element, tag: StartTag): boolean {
  const marks = isTracked(spare.element) ? [] : ['id', 'name', 'type'];
  return (
    spare.isEdited &&
    spare.element.localName === fresh.localName &&
    spare.tag.bound.every((name) => tag.bound.includes(name) || name.startsWith('on-')) &&
    marks.every((name) => spare.tag.attributes.get(name) === tag.attributes.get(name))
  );
}

function takeSpare(host: object, fresh: Element, tag: StartTag): Element | undefined {
  const waiting = spares.get(host) ?? [];
  const spare =
    waiting.find((each) => each.tag.text === tag.text) ?? waiting.find((each) => isEditOf(each, fresh, tag));
  if (!spare) return;
  waiting.splice(waiting.indexOf(spare), 1);
  const { element } = spare;
  for (const name of spare.tag.attributes.keys())
    if (!tag.attributes.has(name)) element.removeAttribute(name);
  for (const [name, value] of tag.attributes) {
    if (spare.tag.attributes.get(name) !== value) element.setAttribute(name, value);
  }
  const chosen = element instanceof HTMLSelectElement ? [...element.selectedOptions] : [];
  element.replaceChildren(...fresh.childNodes);
  for (const option of chosen.length ? (element as HTMLSelectElement).options : []) {
    option.selected = chosen.some(({ value }) => value === option.value);
  }
  element.parentNode?.removeChild(element);
  fresh.parentNode?.replaceChild(element, fresh);
  return element;
}

checks.cloneView = (root, parts, host) => {
  if (!isTracked(host)) return;
  const tags = startTagsOf(root, parts);
  let clone = root.cloneNode(true);
  // In the template's own document, a spare would lose its style sheets.
  if (spares.has(host)) document.adoptNode(clone);
  elementsOf(clone).forEach((fresh, index) => {
    const tag = tags[index];
    if (!tag) return;
    const element = takeSpare(host, fresh, tag) ?? fresh;
    if (fresh === clone) clone = element;
    origins.set(element, { host, tag });
  });
  return clone;
};

checks.sparePage = (tag) => {
  const page = [...sparePages].find(({ localName }) => localName === tag);
  if (!page) return;
  sparePages.delete(page);
  return page.parentNode?.removeChild(page) as HTMLElement | undefined;
};
