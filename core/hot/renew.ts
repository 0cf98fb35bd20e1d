// The second half of an update: the elements that exist catch up with their classes.
import type { Definition } from '../element/definition.js';
import { FieldCell } from '../element/field-cell.js';
import { stateOf } from '../element/golymer-element.js';
import type { ElementState } from '../element/state.js';
import { batch } from '../reactive/scheduler.js';
import { guard, labelOf } from '../support/errors.js';
import { getPrototypeOf, isFunction, type Callable, type Dictionary } from '../support/objects.js';
import { hotClasses } from './hot-class.js';
import { followLateAttributes, isSupplied, trackedElements } from './instances.js';
import { keepPosition } from './position.js';
import type { ClassEdit, Redefinition } from './redefine.js';
import { collectSpares } from './spares.js';
import { isConnected } from './tree.js';

/** Code that matches this has worked on nodes of the template, and has to do so again on new ones. */
const REACHES_INTO_VIEW = /this\.(\$|shadowRoot|renderRoot)(?![\w$])/;

const membersOf = (element: HTMLElement): Dictionary => element as unknown as Dictionary;

/** Whether a class between the element's own and `Base` has a field of that name, which wins. */
function isOverridden(element: HTMLElement, Base: object, name: string): boolean {
  for (let Class: object = element.constructor; Class !== Base; Class = getPrototypeOf(Class) as object) {
    const fields = hotClasses.get(Class)?.version.withRole('field', 'assigned');
    if (!name.startsWith('#') && fields?.some((field) => field.name === name)) return true;
  }
  return false;
}

/** The functions that stop the watches whose fields are about to be renewed or removed. */
export function outdatedWatches({ hot, changed, removed }: ClassEdit): Callable[] {
  const keys = [...changed, ...removed].map(({ key }) => key);
  const watches = hot.version
    .withRole('field', 'assigned')
    .filter(({ key, isWatch }) => isWatch && keys.includes(key));
  return trackedElements()
    .filter((element) => element instanceof hot.Class)
    .flatMap((element) => watches.map((piece) => membersOf(element)[hot.keyOf(piece)]))
    .filter(isFunction);
}

function renewFields(state: ElementState, before: Definition, edits: ClassEdit[]): void {
  const { element, cells, definition } = state;
  for (const field of definition.fields) {
    const cell = (cells[field.name] ??= new FieldCell(state, field));
    Object.assign(cell, { field });
  }
  for (const { name } of before.fields) {
    if (!definition.fields.some((field) => field.name === name)) delete cells[name];
  }
  batch(() => {
    for (const { hot, version, changed } of edits) {
      for (const piece of version.withRole('field', 'assigned')) {
        if (!changed.includes(piece) || isOverridden(element, hot.Class, piece.name!)) continue;
        if (piece.isFunction || !isSupplied(element, piece.name!)) hot.renew(piece, element);
      }
    }
    followLateAttributes(element, (attribute) => !before.byAttribute.has(attribute));
  });
}

function renewSheets({ element, definition }: ElementState, before: Definition): void {
  const root = element.shadowRoot;
  if (!root || root.ownerDocument !== document) return;
  const others = root.adoptedStyleSheets.filter((sheet) => !before.sheets.includes(sheet));
  root.adoptedStyleSheets = [...definition.sheets, ...others];
}

function stampAgain(state: ElementState, before: Definition): void {
  const { element } = state;
  const children = element.$ as Dictionary;
  const filled = before.idFields.filter(([name, id]) => membersOf(element)[name] === children[id]);
  collectSpares(element, state.definition.plan!);
  state.view!.remove();
  for (const id of Object.keys(children)) delete children[id];
  batch(() => {
    for (const [name] of filled) membersOf(element)[name] = null;
    state.stamp();
  });
}

/** The source of a method, with that of the methods that it overrides in the app's own classes. */
function sourceOf(element: HTMLElement, name: string): string {
  const classes = [...hotClasses.values()].filter(({ Class }) => element instanceof Class);
  return classes.map(({ version }) => version.methods[0].get(name)?.value ?? '').join('\n');
}

function renewElement(
  element: HTMLElement,
  { definition, hasNewMarkup }: Redefinition,
  all: ClassEdit[],
): void {
  const state = stateOf(element)!;
  const before = state.definition;
  // It was made during this update.
  if (before === definition) return;
  const edits = all.filter(({ hot }) => element instanceof hot.Class);
  const isDue = (name: string): boolean =>
    edits.some(({ changed }) => changed.some((piece) => piece.role === 'method' && piece.name === name)) ||
    (hasNewMarkup && REACHES_INTO_VIEW.test(sourceOf(element, name)));
  const call = (name: string, ...args: unknown[]): void =>
    guard({ label: labelOf(element), source: name }, () =>
      (membersOf(element)[name] as Callable).apply(element, args),
    );

  state.definition = definition;
  renewFields(state, before, edits);
  if (!state.isLive) return;
  const reconnects = isConnected(element) && isDue('connectedCallback');
  if (reconnects) call('disconnectedCallback');
  renewSheets(state, before);
  if (hasNewMarkup) stampAgain(state, before);
  if (reconnects) call('connectedCallback');
  for (const { name, observer } of definition.fields) {
    const value = membersOf(element)[name];
    if (observer && value !== undefined && isDue(observer)) call(observer, undefined, value);
  }
  if (isDue('firstUpdated')) call('firstUpdated', new Map());
}

export function renewElements(redefined: Map<object, Redefinition>, edits: ClassEdit[]): void {
  const renewAll = (): void => {
    for (const element of trackedElements()) {
      const redefinition = redefined.get(element.constructor);
      if (redefinition)
        guard({ label: labelOf(element), source: 'hot update' }, () =>
          renewElement(element, redefinition, edits),
        );
    }
    // A binding anywhere may call a method that has changed.
    if (!edits.some(({ changed }) => changed.some(({ name }) => name !== 'styles' && name !== 'template')))
      return;
    for (const element of trackedElements())
      if (isConnected(element)) stateOf(element)!.element.requestUpdate();
  };
  if ([...redefined.values()].some(({ hasNewMarkup }) => hasNewMarkup)) keepPosition(renewAll);
  else renewAll();
}
