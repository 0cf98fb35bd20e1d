import { bridge } from '../support/bridge.js';
import { checks } from '../support/checks.js';
import { fail } from '../support/errors.js';
import { cached } from '../support/objects.js';
import { TemplateError, refuse } from '../syntax/errors.js';
import { parseContent } from '../syntax/interpolation.js';
import { unmask } from '../syntax/mask.js';
import { hasBinding } from '../syntax/names.js';
import { joinedText, planAttribute, textExpressions } from './attributes.js';
import { closures } from './closures.js';
import type { Part, Plan, TemplateOwner } from './types.js';

function ownerClass(node: Node | null): TemplateOwner | undefined {
  return customElements.get((node as Element | null)?.localName ?? '') as TemplateOwner | undefined;
}

/** Turns `<template is="x-y">` into `<x-y><template>`, and what the parser made of either inside SVG into HTML. */
function normalize(element: Element): Element {
  const isTemplate = element.localName === 'template';
  const tag = isTemplate ? element.getAttribute('is') : null;
  const isForeign =
    !(element instanceof HTMLElement) &&
    (isTemplate || (element.querySelector(':scope>template') && element.localName.includes('-')));
  if (tag === null && !isForeign) return element;
  if (tag !== null && !/^[a-z][\w.]*-[\w.-]*$/.test(tag))
    refuse(`is="${tag}" is no custom tag. Name one, such as "x-y".`);

  const { ownerDocument } = element;
  const replacement = ownerDocument.createElement(tag ?? element.localName);
  const inner = tag ? replacement.appendChild(ownerDocument.createElement('template')) : replacement;
  const contentOf = (node: Element): ParentNode => (node as HTMLTemplateElement).content ?? node;
  contentOf(inner).append(...contentOf(element).childNodes);
  if (tag) element.removeAttribute('is');
  for (const attribute of [...element.attributes])
    replacement.setAttributeNode(element.removeAttributeNode(attribute));
  element.replaceWith(replacement);
  return replacement;
}

function isTablePart(node: Node | null): boolean {
  return /^T([RDH]|HEAD|BODY|FOOT)$/.test(node?.nodeName ?? '');
}

/** Gives each binding a text node of its own, so that a change touches no other text. */
function planText(node: Text, parts: Part[]): void {
  const parent = node.parentElement?.localName;
  const [before, holes] = parseContent(parent, unmask(node.data), closures);
  node.data = before;
  const expressions = textExpressions(before, holes, parent === 'style');
  let last: ChildNode = node;
  holes.forEach(({ source, names, after }, index) => {
    const text = new Text();
    last.after(text, ...(after && [after]));
    last = after ? text.nextSibling! : text;
    parts.push({ kind: 'text', node: text, source, names, expression: expressions[index] });
  });
  // White space between table rows and cells is never shown.
  const isUnseen =
    !holes.length && !before.trim() && (isTablePart(node.previousSibling) || isTablePart(node.nextSibling));
  if (!before || isUnseen) node.remove();
}

/** Marks, as its `type`, a `<style>` whose text goes to an adopted sheet. */
export const BOUND_SHEET = 'text/adopted';

function planSheet(style: Element): Part {
  const [before, holes] = parseContent('style', unmask(style.textContent!), closures);
  const node = new Comment();
  style.replaceWith(node);
  return {
    kind: 'sheet',
    node,
    source: holes.map((hole) => hole.source).join(' '),
    names: holes.flatMap((hole) => hole.names),
    expression: joinedText(before, holes, true),
  };
}

function planNestedTemplate(template: HTMLTemplateElement): Part {
  const parent = template.parentElement;
  const variables = ownerClass(parent)?.templateVariables?.(parent!, template);
  const plan = planContent(template.content.cloneNode(true) as DocumentFragment);
  // Its owner stamps from the plan, so the content need not be cloned with every copy.
  if (variables) template.content.replaceChildren();
  return {
    kind: 'template',
    node: template,
    plan,
    variables: hasBinding(`${variables}`) ? undefined : variables,
  };
}

/** Whether an element may stamp nodes, which it then places before itself. */
function mayStamp(node: Node): boolean {
  return node.nodeName.includes('-') && (!ownerClass(node) || !!ownerClass(node)!.templateVariables);
}

/** The whole class or style replaces single ones, limits clamp a value, and a group looks at the value. */
function undoes(part: Part, { kind, name }: Part): boolean {
  if (/class|style|event/.test(part.kind)) return false;
  if (/class|style/.test(kind)) return part.name === kind;
  return (
    kind !== 'event' &&
    (name === 'value' ? /^(min|max|step)$/.test(part.name!) : name === 'group' && part.name === 'value')
  );
}

/** What can be undone comes late, and handlers last: they expect two-way bindings to have updated the model. */
function bindingOrder({ kind, name }: Part): number {
  return /class|style|event/.test(kind) ? 3 : ['value', 'checked', 'group'].indexOf(name!);
}

function planChildren(parent: ParentNode, parts: Part[]): void {
  for (const child of [...parent.childNodes]) {
    if (child instanceof Text) planText(child, parts);
    if (!(child instanceof Element)) continue;
    const element = normalize(child);
    // Children first: a select needs its options before its value.
    if (element instanceof HTMLTemplateElement) parts.push(planNestedTemplate(element));
    else if (element.getAttribute('type') === BOUND_SHEET) parts.push(planSheet(element));
    else planChildren(element, parts);
    if (mayStamp(element) || element.querySelector(':scope>template'))
      parts.push({ kind: 'owner', node: element });

    if (element.getAttributeNames().some((name) => /^\.?autofocus\$?$/.test(name)))
      parts.push({ kind: 'autofocus', node: element });

    const ownParts: Part[] = [];
    for (const attribute of [...element.attributes]) {
      const value = unmask(attribute.value);
      const part = planAttribute(element, unmask(attribute.name), value);
      if (part) {
        element.removeAttributeNode(attribute);
        ownParts.push(part);
      } else if (value !== attribute.value) attribute.value = value;
    }
    for (const part of ownParts.sort((a, b) => bindingOrder(a) - bindingOrder(b))) {
      const dependents = ownParts.filter((other) => undoes(part, other));
      if (dependents.length) part.dependents = dependents;
      parts.push(part);
    }
  }
}

function planContent(content: DocumentFragment): Plan {
  const parts: Part[] = [];
  bridge.planning?.(content);
  planChildren(content, parts);
  // A copy is found by its first and last node, which therefore must not change.
  if (!content.firstChild || mayStamp(content.firstChild)) content.prepend(new Comment());

  const root = content.childNodes.length > 1 ? content : content.firstChild!;
  const steps: number[] = [];
  const indexes = new Map<Node, number>([[root, 0]]);
  const locate = (node: Node): number =>
    cached(indexes, node, () =>
      steps.push(node.previousSibling ? locate(node.previousSibling) * 2 : locate(node.parentNode!) * 2 + 1),
    );
  for (const part of parts) part.index = locate(part.node);
  const ids = [...content.querySelectorAll('[id]')].map((element): [string, number] => [
    element.id,
    locate(element),
  ]);
  const hasCustomElements = [...content.querySelectorAll('*')].some((element) =>
    element.matches(':not(:defined)'),
  );
  return { root, isFragment: root === content, steps, parts, ids, hasCustomElements };
}

/** Plans a template from an inert copy of its nodes, which it takes over. */
export function planTemplate(label: string, content: DocumentFragment): Plan {
  try {
    return planContent(content);
  } catch (error) {
    if (error instanceof TemplateError) fail(label, checks.explain?.(error) ?? error.message);
    throw error;
  }
}
