import { GolymerElement } from '../element/golymer-element.js';
import { definitionOf, type ElementClass } from '../element/definition.js';
import type { Checks } from '../support/checks.js';
import { findDescriptor, getPrototypeOf, hasOwn, isFunction } from '../support/objects.js';
import { METHOD_HABITS, NEEDED_SUPER_CALLS, PROPERTY_HABITS, STATIC_HABITS } from './class-habits.js';
import { warn } from './warn.js';

/** A class and those that it extends, short of GolymerElement. */
function ownClasses(Class: ElementClass): ElementClass[] {
  return (Class as unknown) === GolymerElement ? [] : [Class, ...ownClasses(getPrototypeOf(Class))];
}

/** Whether code uses a member, as opposed to declaring it. */
function uses(code: string, name: string): boolean {
  return new RegExp(`[.'"\`]${name}\\b`).test(code);
}

function checkProperties(Class: ElementClass, label: string): void {
  for (const [key, options] of Class.elementProperties) {
    const name = String(key);
    if (isFunction(options)) {
      const type = options.name;
      warn(label, `"${name}: ${type}" in static properties does nothing. Write ${name}: { type: ${type} }.`);
    } else {
      for (const [option, advise] of Object.entries(PROPERTY_HABITS)) {
        if (option in options)
          warn(label, `"${option}" of "${name}" in static properties does nothing. ${advise(name)}`);
      }
    }
  }
}

function checkHabits(Class: ElementClass, label: string): void {
  const { template } = Class;
  const markup = template instanceof Element ? template.innerHTML : (JSON.stringify(template) ?? '');
  // A habit's method often calls the one that it believes it overrides.
  const code = ownClasses(Class)
    .join('\n')
    .replace(/\bsuper\.\w+/g, '');
  for (const [name, advice] of Object.entries(STATIC_HABITS))
    if (name in Class && !uses(code, name)) warn(label, `"static ${name}" does nothing. ${advice}`);
  for (const [name, advice] of Object.entries(METHOD_HABITS)) {
    const method: unknown = findDescriptor(Class.prototype, name)?.value;
    if (!isFunction(method) || uses(code, name) || markup.includes(name)) continue;
    // These two are also plain words for a method that other code calls.
    if (name === 'render' && template != null && !/return\s*\w*\s*`/.test(`${method}`)) continue;
    if (name === 'ready' && /\breturn\b/.test(`${method}`)) continue;
    warn(label, `"${name}()" is never called. ${advice}`);
  }
}

function checkSuperCalls(Class: ElementClass, label: string): void {
  for (const own of ownClasses(Class)) {
    const code = `${own}`;
    for (const [name, loss] of Object.entries(NEEDED_SUPER_CALLS)) {
      if (name !== 'update' && new RegExp(`\\b${name}("\\s*,|\\s*=)\\s*(async\\s*)?\\(`).test(code))
        warn(label, `the browser does not call the field "${name}". Make it a method.`);
      const isWritten = hasOwn(own.prototype, name) && new RegExp(`\\b${name}\\s*\\(`).test(code);
      if (isWritten && !new RegExp(`(super\\.|prototype\\.|['"])${name}\\b`).test(code))
        warn(label, `"${name}()" does not call super.${name}(), so ${loss}.`);
    }
  }
  const observedAttributes = Class.observedAttributes ?? [];
  const lost = [...definitionOf(Class).byAttribute.keys()].filter(
    (name) => !observedAttributes.includes(name),
  );
  if (lost.length) {
    warn(label, `"observedAttributes" leaves out "${lost[0]}". Add ...super.observedAttributes to the list.`);
  }
}

function checkTemplate(Class: ElementClass, label: string): void {
  const { fields, plan } = definitionOf(Class);
  for (const { name, initial } of fields) {
    if (name === 'styles' && Object(initial).cssText)
      warn(label, 'the field "styles" is not used. Make it static.');
    if (name === 'template' && !plan && (Object(initial).markup || /^\s*</.test(String(initial))))
      warn(label, 'the field "template" is not stamped. Make it static.');
  }
  if (plan) return;
  if (/\bhtml\w*\s*`|['"`]\s*</.test(`${findDescriptor(Class.prototype, 'template')?.get}`))
    warn(label, 'the getter "template" is not stamped. Make it static.');
  const makesOwnRoot = /attachShadow|createRenderRoot/.test(ownClasses(Class).join());
  if (Class.elementStyles.length && !makesOwnRoot && !('render' in Class.prototype))
    warn(label, '"static styles" needs a shadow root. Add a template, such as <slot></slot>.');
}

/** Mistakes in an element's class, as opposed to its template. */
export const classChecks: Checks = {
  defined(Class, label) {
    for (const check of [checkProperties, checkHabits, checkSuperCalls, checkTemplate])
      check(Class as ElementClass, label);
  },
};
