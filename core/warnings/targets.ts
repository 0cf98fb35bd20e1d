// Bindings and attributes that their element takes no notice of.
import type { ValueBinding } from '../bindings/value.js';
import { isWaitingForUpgrade } from '../bindings/targets.js';
import type { Part } from '../plan/types.js';
import { suggest } from '../support/errors.js';
import { camelCase, kebabCase } from '../support/names.js';
import { findDescriptor, memberNames } from '../support/objects.js';
import { NATIVE_PROPERTIES, attributeHabit } from '../syntax/habits.js';
import { isCustomTag } from '../syntax/names.js';
import { codeOf, mentions, stylesIn, stylesOf } from './evidence.js';
import { slipOf } from './slips.js';
import { checkWayBack } from './two-way.js';
import { warn } from './warn.js';

/** Attributes that mean something on any element, and have no property of the same name. */
const GLOBAL_ATTRIBUTE =
  /^((aria|data)-.+|class|case|default|part|exportparts|is|item(id|prop|ref|scope|type)|role|popover|inert|autocorrect|writingsuggestions)$/;
const FORM_ATTRIBUTE = /^(name|form|disabled|readonly)$/;

function allNames(object: object): string[] {
  const names = [];
  for (const name in object) names.push(name);
  return names;
}

function observedAttributes(element: Element): string[] {
  return [...((element.constructor as { observedAttributes?: string[] }).observedAttributes ?? [])];
}

/** Whether the browser, the element, its parent or a style sheet reads an attribute. */
function isAttributeRead(element: Element, name: string, host: object): boolean {
  const { formAssociated } = element.constructor as { formAssociated?: boolean };
  if (GLOBAL_ATTRIBUTE.test(name) || (formAssociated && FORM_ATTRIBUTE.test(name))) return true;
  if (observedAttributes(element).includes(name)) return true;
  const reflected = allNames(HTMLElement.prototype).filter(
    (key) => findDescriptor(HTMLElement.prototype, key)!.set,
  );
  if (reflected.some((key) => key.toLowerCase() === name)) return true;
  const readers = [element, element.parentElement, host];
  const code = readers.map(codeOf).join();
  const styles = readers.map(stylesOf).join() + stylesIn(document);
  return (
    element.parentElement?.getAttribute('case-as') === name ||
    mentions(code, /(get|has)Attribute\(\s*['"`]%['"`]|['"`][^'"`\n]*\[%[\]=]/, name) ||
    mentions(styles, /\[%[\]=~|^$*]|attr\(%\b/, name)
  );
}

function checkCustom({ node, part, target, scope, label }: ValueBinding): void {
  const { host } = scope.context;
  const name = part.name!;
  if (target.property ? target.property in node || part.kind !== 'property' : !target.attribute) return;
  if (target.property) {
    // A field with no initial value is not there yet, and a delegate need not want the index.
    if (mentions(codeOf(node), /\.%\b/, target.property) || (host as { indexAs?: string }).indexAs === name)
      return;
    if (target.property in ((node.constructor as { _properties?: object })._properties ?? {})) return;
  } else if (isAttributeRead(node, name, host)) return;

  const known = memberNames(node)
    .filter((key) => !key.startsWith('_'))
    .map(kebabCase);
  const hint = suggest(
    kebabCase(name),
    known.filter((other) => other !== name),
  );
  const fix = target.property
    ? 'Declare that field.'
    : `Declare that field, or write ${name}$ for a plain attribute.`;
  warn(
    label,
    `${part.source} does nothing: <${node.localName}> has no property "${camelCase(name)}".${hint} ${fix}`,
  );
}

function checkNative({ node, part, target, label }: ValueBinding): void {
  const name = part.name!;
  const tag = node.localName;
  if (!(node instanceof HTMLElement)) return;
  if (target.property) {
    const meant = slipOf(target.property, allNames(node));
    if (meant)
      warn(
        label,
        `${part.source} does nothing: <${tag}> has no property "${target.property}". Write .${meant}.`,
      );
  } else if (target.attribute) {
    const property = NATIVE_PROPERTIES.find(
      (key) => key in node && [kebabCase(key), key.toLowerCase()].includes(name),
    );
    if (property && !/^(tabindex|readonly|m..length)$/.test(name))
      warn(
        label,
        `${part.source} sets an attribute that <${tag}> ignores. Write .${kebabCase(property)} for the property.`,
      );
    if (name === 'custom-error')
      warn(label, `${part.source} does nothing on <${tag}>. Put it on a form control.`);
  }
}

const checked = new WeakSet<Part>();

export function checkTarget(binding: ValueBinding): void {
  const { node, part } = binding;
  if (checked.has(part) || isWaitingForUpgrade(node)) return;
  checked.add(part);
  checkWayBack(binding);
  const isExplicitAttribute = part.source!.startsWith(`${part.name}$`);
  if (isExplicitAttribute || attributeHabit(node.localName, part.name!)) return;
  if (isCustomTag(node.localName)) checkCustom(binding);
  else checkNative(binding);
}

/** Plain attributes that are a slip away from one that a custom element has, as `userName` is from `user-name`. */
export function checkPlainAttributes(label: string, element: Element, names: string[], host: object): void {
  for (const name of names) {
    const meant = !attributeHabit(element.localName, name) && slipOf(name, observedAttributes(element));
    if (meant && !isAttributeRead(element, name, host))
      warn(label, `the attribute "${name}" does nothing on <${element.localName}>. Write ${meant}.`);
  }
}
