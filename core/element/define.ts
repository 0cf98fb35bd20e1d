import { bridge } from '../support/bridge.js';
import { checks } from '../support/checks.js';
import { fail } from '../support/errors.js';
import { kebabCase } from '../support/names.js';
import { hasOwn } from '../support/objects.js';
import { definitionOf } from './definition.js';
import { GolymerElement, stateOf } from './golymer-element.js';
import { keepSpecimens } from './specimens.js';

type GolymerClass = (new () => GolymerElement<object>) & { is?: string };

const tags = new WeakMap<object, string>();

/**
 * Registers a class and returns it. The tag is the argument, else the class's own `static is`, else its name
 * in kebab case. The constructor runs once here, on a throw-away element, to find the fields.
 */
export function define<Class extends GolymerClass>(Class: Class, tag?: string): Class {
  if (!(Class?.prototype instanceof GolymerElement)) {
    fail(
      tag ? `<${tag}>` : 'define()',
      `"${Class?.name ?? Class}" does not extend GolymerElement. Pass a class that does.`,
    );
  }
  const definedTag = tags.get(Class);
  tag ??= definedTag ?? ((hasOwn(Class, 'is') && Class.is) || kebabCase(Class.name));
  tag = bridge.tags?.get(tag) ?? tag;
  if (tag === definedTag) return Class;

  const label = `<${tag}>`;
  if (!/^[a-z][^\sA-Z]*-[^\sA-Z]*$/.test(tag)) {
    fail(
      label,
      `the tag "${tag}" of ${Class.name} needs a dash and lower case. Minifiers rename classes: set static is = 'my-tag', as a minifier leaves that alone.`,
    );
  }
  if (definedTag) fail(label, `"${Class.name}" is already <${definedTag}>. Define a subclass.`);
  const holder = customElements.get(tag);
  if (holder === Class) return Class;
  if (holder) {
    const fix = tag.startsWith('dom-')
      ? "Beside Polymer, import 'golymer/polymer.js' first"
      : 'Choose another tag';
    fail(label, `"${tag}" is already defined, by the class ${holder.name}. ${fix}.`);
  }
  if (globalThis.document) {
    definitionOf(Class, label);
    keepSpecimens(Class.prototype as object);
    checks.defined?.(Class, label);
  }
  try {
    customElements.define(tag, Class);
  } catch (error) {
    fail(label, `the browser refuses the tag "${tag}". Choose another. ${error}`);
  }
  tags.set(Class, tag);
  return Class;
}

/** Creates an element from its tag or its class, with its fields already reactive. */
export function createElement<Tag extends keyof HTMLElementTagNameMap>(tag: Tag): HTMLElementTagNameMap[Tag];
export function createElement<E extends HTMLElement>(Class: new () => E): E;
export function createElement<E extends HTMLElement = HTMLElement>(tag: string): E;
export function createElement(wanted: string | (new () => HTMLElement)): HTMLElement {
  const type = bridge.tags?.get(wanted as string) ?? wanted;
  const isTag = typeof type === 'string';
  const isDefined = isTag
    ? !type.includes('-') || customElements.get(type)
    : tags.has(type) || (customElements.getName?.(type) ?? !customElements.getName);
  if (!isDefined)
    fail(
      'createElement()',
      `"${isTag ? type : type.name}" is not defined. Import it, or call define() first.`,
    );
  const element = isTag ? document.createElement(type) : new type();
  stateOf(element)?.adoptFields();
  return element;
}
