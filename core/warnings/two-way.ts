// Two-way bindings whose way back leads nowhere.
import { Binding, type BoundScope } from '../bindings/binding.js';
import type { ValueBinding } from '../bindings/value.js';
import { groups } from '../bindings/groups.js';
import type { ViewContext } from '../bindings/view.js';
import { GolymerElement } from '../element/golymer-element.js';
import { scopeOf } from '../plan/scope.js';
import { toRaw } from '../reactive/proxy.js';
import { getOwnPropertyDescriptor, isArray, isObject } from '../support/objects.js';
import { NATIVE_PROPERTIES } from '../syntax/habits.js';
import { isCustomTag } from '../syntax/names.js';
import type { BoundAttribute, Tree } from '../syntax/tree.js';
import { codeOf } from './evidence.js';
import type { Subject } from './subject.js';
import { warn } from './warn.js';

/** People write `{{ }}` for one way too, so only on these is a way back sure to be meant. */
const EDITED_STATE = /^(value|checked|selected|open)$/;

/** Whether another binding follows a checkbox or radio, whose `value` then only names the choice. */
function isChoiceValue({ plan }: Subject, element: Element): boolean {
  return plan.parts.some(
    ({ node, name, kind }) =>
      node === element && (kind === 'event' || name === 'group' || name === 'checked'),
  );
}

/** What the text of a control's `{{ }}` gives away. */
export function checkControl(subject: Subject, element: Element, attribute: BoundAttribute<Tree>): void {
  const { kind, name, source, before, holes, whole } = attribute;
  const [hole] = holes;
  if (!hole?.twoWay || hole.event || !EDITED_STATE.test(name) || /class|style/.test(kind)) return;
  const tag = element.localName;
  const type = tag === 'input' ? element.getAttribute('type') : tag.replace(/^md-/, '');
  const isNativeControl = /^(input|textarea|select)$/.test(tag);
  let fix: string | undefined;
  if (name === 'value' && (type === 'checkbox' || type === 'radio')) {
    if (whole && !isChoiceValue(subject, element)) fix = type === 'radio' ? 'group' : 'checked';
  } else if (name === 'value' && type === 'file') fix = 'files';
  else if (
    whole ? isNativeControl && kind === 'attribute' : holes.length === 1 && !(before + hole.after).trim()
  )
    fix = name;
  if (fix) subject.warn(`${source} does not follow what the user does. Write ${fix}="${hole.source}".`);
}

/** An element that announces no change of the bound property. */
export function checkWayBack({ node, part, target, label }: ValueBinding): void {
  const { property } = target;
  if (!part.twoWay || part.event || !property) return;
  const { elementProperties } = node.constructor as {
    elementProperties?: Map<string, { reflect?: boolean }>;
  };
  const options = node instanceof GolymerElement ? undefined : elementProperties?.get(property);
  const isMute = isCustomTag(node.localName)
    ? options && !options.reflect && EDITED_STATE.test(property) && !/-changed|notify/.test(codeOf(node))
    : [...NATIVE_PROPERTIES, 'volume'].includes(property) &&
      !/^(tabIndex|readOnly|m..Length)$/.test(property);
  if (isMute)
    warn(
      label,
      `${part.source} hears of no change from <${node.localName}>. Name its event, as in {{path::input}}, or use [[ ]].`,
    );
}

/** What the list around a row gives when it is read again, if the name is that list's variable. */
function freshItems(scope: BoundScope, name: string): unknown[] | undefined {
  const context = scopeOf(scope, name)?.context as ViewContext | undefined;
  const list = (context?.parent as BoundScope | undefined)?.members.find(
    (member): member is Binding =>
      member instanceof Binding &&
      member.part.name === 'items' &&
      context!.list!.groups.includes(groups.get(member.node)!),
  );
  if (list?.node.localName !== 'dom-repeat') return;
  const items = list.part.expression!(list.scope);
  return isArray(items) || items instanceof Map ? [...items].map(toRaw) : undefined;
}

/** An edit of an object that a getter or a call makes anew each time, alone or as an item of a list. */
export function checkHolder({ part, scope, label }: Binding): void {
  const [readHolder, readKey] = part.expression!.member ?? [];
  const holder = toRaw(readHolder?.(scope));
  // A fresh wrapper may pass the edit on through a setter.
  if (!isObject(holder) || !getOwnPropertyDescriptor(holder, readKey!(scope))?.writable) return;
  const fresh = (readHolder!.root && freshItems(scope, readHolder!.root)) || [toRaw(readHolder!(scope))];
  if (!fresh.includes(holder))
    warn(label, `${part.source} writes to a copy, and the edit is lost. Bind a path to the data itself.`);
}
