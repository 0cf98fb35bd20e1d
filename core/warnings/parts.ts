// Mistakes in a template's bindings and handlers that their text alone gives away.
import { GolymerElement } from '../element/golymer-element.js';
import type { Part } from '../plan/types.js';
import { isFunction } from '../support/objects.js';
import { EFFECTS, attributeHabit, eventHabit } from '../syntax/habits.js';
import { isCustomTag } from '../syntax/names.js';
import { children, isPath, readAttribute, readText, type BoundAttribute, type Tree } from '../syntax/tree.js';
import { slipOf } from './slips.js';
import type { Subject } from './subject.js';
import { checkControl } from './two-way.js';

const COMMON_EVENTS =
  `click dblclick input change submit reset focus focusin focusout blur keydown keyup keypress scroll toggle close cancel
  mousedown mouseup mousemove mouseenter mouseleave mouseover pointerdown pointerup pointermove contextmenu
  dragstart dragover drop paste slotchange transitionend animationend`.split(/\s+/);

function descendants(tree: Tree): Tree[] {
  return [tree, ...children(tree).flatMap(descendants)];
}

/** The name of the host's member that a tree is, as `name` or `this.name`. */
function nameOf(tree: Tree): string {
  if (tree.type === 'name') return tree.name;
  return tree.type === 'member' && tree.object.type === 'this' && typeof tree.key === 'string'
    ? tree.key
    : '';
}

function checkInheritedCall(subject: Subject, source: string, callee: Tree, args: Tree[]): void {
  const name = nameOf(callee);
  if (!Object.hasOwn(EFFECTS, name) || !subject.isInherited(name, GolymerElement)) return;
  // A notice may well remove itself, but hardly from one of its rows, and never with an argument.
  if (
    /^(remove|click)$/.test(name) &&
    !args.length &&
    !subject.variables.some((variable) => variable !== '$')
  )
    return;
  subject.warn(
    `${source} calls the "${name}" of every element, which ${EFFECTS[name]}. Declare a method of your own, under a name such as "${name}Item".`,
  );
}

function checkEventName(subject: Subject, { node, name, source }: Part): void {
  const element = node as Element;
  // Any event may come from a custom element, and bubble.
  const mayFireAnything = (tag: string): boolean =>
    tag === 'slot' || (isCustomTag(tag) && !tag.startsWith('md-'));
  if ([element, ...element.querySelectorAll('*')].some(({ localName }) => mayFireAnything(localName))) return;
  const isNative = `on${name}` in element;
  const meant = isNative
    ? undefined
    : (slipOf(name!, COMMON_EVENTS) ?? COMMON_EVENTS.find((event) => name === `on${event}`));
  const advice = eventHabit(name!) ?? (meant && `Write on-${meant}.`);
  if (advice) subject.warn(`${source} waits for an event that <${element.localName}> never fires. ${advice}`);
}

function checkStatement(subject: Subject, source: string, statement: Tree): void {
  const trees = descendants(statement);
  if (isPath(statement)) checkInheritedCall(subject, source, statement, []);
  else if (!trees.some(({ type }) => type === 'call' || type === 'assign' || type === 'update'))
    subject.warn(`${source} works out a value and drops it. Call a method, as in save(), or assign with =.`);
  for (const tree of trees)
    if (tree.type === 'call') checkInheritedCall(subject, source, tree.callee, tree.args);
}

/** @param isUsed Whether the value is shown or tested, as opposed to passed on. */
function checkUncalled(subject: Subject, source: string, tree: Tree, isUsed: boolean): void {
  const name = nameOf(tree);
  if (isUsed && name && subject.host instanceof Element && isFunction(subject.member(name)?.value))
    subject.warn(
      `${source} uses the method "${name}" without calling it. Write ${name}(), or make it a getter.`,
    );
  if (tree.type === 'unary' && tree.operator === '!') checkUncalled(subject, source, tree.operand, true);
  if (tree.type === 'conditional') checkUncalled(subject, source, tree.condition, true);
}

function checkBoundAttribute(subject: Subject, element: Element, attribute: BoundAttribute<Tree>): void {
  const { kind, name, source, before, holes, whole, twoWay } = attribute;
  const tag = element.localName;
  const habit =
    /^(value|attribute)$/.test(kind) && !source.startsWith(`${name}$`) && attributeHabit(tag, name);
  if (habit) return subject.warn(`${source} on <${tag}> does nothing. ${habit}`);
  if (kind === 'class' && !holes.length && before !== 'true')
    return subject.warn(
      `${source} is plain text, so the class never changes. Write class:${name}="[[${before.replace(/[{}]/g, '') || name}]]".`,
    );

  const mayTakeFunction =
    whole && (twoWay || kind === 'property' || (kind === 'value' && isCustomTag(tag) && tag !== 'dom-if'));
  for (const { expression } of holes) checkUncalled(subject, source, expression, !mayTakeFunction);

  checkControl(subject, element, attribute);
  if (!twoWay) return;
  const path = nameOf(whole!.expression);
  if (subject.isInherited(path))
    subject.warn(
      `${source} is bound to the "${path}" of every element, whose changes are not followed. Declare it as a field.`,
    );
}

export function checkPart(subject: Subject, part: Part): void {
  const { kind, node, source } = part;
  if (!source || kind === 'sheet') return;
  if (kind === 'text' && node.parentElement?.localName === 'textarea' && source.startsWith('{{'))
    return subject.warn(
      `${source} in <textarea> does not follow what the user types. Write value="${source}".`,
    );
  if (kind === 'text') return checkUncalled(subject, source, readText(undefined, source)[0].expression, true);

  const element = node as Element;
  const [, name, value] = /^(.*?)="(.*)"$/s.exec(source)!;
  const attribute = readAttribute(element.localName, name, value)!;
  if (attribute.kind !== 'event') return checkBoundAttribute(subject, element, attribute);
  checkEventName(subject, part);
  for (const statement of attribute.expression ? children(attribute.expression) : [])
    checkStatement(subject, source, statement);
}
