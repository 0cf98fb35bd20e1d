// The first half of an update, which changes classes and can be undone. No element is touched yet.
import { isFieldAccessor } from '../element/accessors.js';
import { definitionOf, definitions, type Definition, type ElementClass } from '../element/definition.js';
import { extractSheets } from '../element/styles.js';
import { HtmlLiteral, parseMarkup } from '../plan/markup.js';
import { defineProperty, hasOwn } from '../support/objects.js';
import { hotClasses, type ClassVersion, type HotClass } from './hot-class.js';
import { elementClasses, observedAttributes } from './instances.js';
import type { Piece } from './pieces.js';

/** A class, with the version that it is to take. */
export interface ClassEdit {
  readonly hot: HotClass;
  readonly version: ClassVersion;
  readonly changed: Piece[];
  readonly removed: Piece[];
}

export interface Redefinition {
  readonly definition: Definition;
  /** Whether the template differs in more than its shared styles. */
  readonly hasNewMarkup: boolean;
}

/** What was thrown, and the class at fault. */
export class ClassFault extends Error {
  constructor(
    readonly Class: { name: string },
    cause: unknown,
  ) {
    super((cause as Error | undefined)?.message ?? String(cause), { cause });
  }
}

function blame<T>(Class: { name: string }, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new ClassFault(Class, error);
  }
}

/** A template or styles, as a list whose entries are equal when they say the same. */
function contentOf(value: unknown): unknown[] {
  return [value]
    .flat(Infinity)
    .map((each) =>
      each instanceof HtmlLiteral ? each.markup : ((each as { cssText?: string })?.cssText ?? each),
    );
}

function isSame(a: unknown, b: unknown): boolean {
  const [first, second] = [contentOf(a), contentOf(b)];
  return first.length === second.length && first.every((entry, index) => entry === second[index]);
}

function markupOf(template: ElementClass['template']): string | undefined {
  if (template == null) return;
  const holder = document.createElement('template');
  holder.content.append(parseMarkup('', template));
  extractSheets(holder.content);
  return holder.innerHTML;
}

/** Gives a function that puts the own properties of a class and of its prototype back as they are. */
function saveMembers(Class: { prototype: object }): () => void {
  const saved = [Class, Class.prototype].map(
    (holder) => [holder, Object.getOwnPropertyDescriptors(holder)] as const,
  );
  return () => {
    for (const [holder, descriptors] of saved) {
      for (const key of Reflect.ownKeys(holder))
        if (!hasOwn(descriptors, key)) Reflect.deleteProperty(holder, key);
      Object.defineProperties(holder, descriptors);
    }
  };
}

const extendsClass = (Class: { prototype: object }, Base: new () => object): boolean =>
  Class === Base || Class.prototype instanceof Base;

function applyEdit({ hot, version, changed, removed }: ClassEdit, classes: ElementClass[]): void {
  for (const piece of removed) {
    if (piece.role === 'static') Reflect.deleteProperty(hot.Class, hot.keyOf(piece));
    if (piece.role !== 'field' && piece.role !== 'assigned') continue;
    for (const Class of classes) {
      const isGone = extendsClass(Class, hot.Class) && !Class.elementProperties.has(piece.name!);
      if (isGone && isFieldAccessor(Class.prototype, piece.name!))
        Reflect.deleteProperty(Class.prototype, piece.name!);
    }
  }
  hot.use(version);
  for (const piece of version.withRole('static')) if (changed.includes(piece)) hot.setStatic(piece);
}

/** A template or styles may be made from those of another class, whose identity never changes. */
function renewLook(hot: HotClass): void {
  for (const piece of hot.version.withRole('static')) {
    if (piece.name !== 'template' && piece.name !== 'styles') continue;
    const value = hot.evaluate(piece, hot.Class);
    if (!isSame(value, Reflect.get(hot.Class, piece.name))) hot.setStatic(piece, value);
  }
}

function workOutAgain(Class: ElementClass): Definition {
  const { byAttribute } = definitionOf(Class);
  if (!observedAttributes.has(Class)) observedAttributes.set(Class, new Set(byAttribute.keys()));
  const value = (Class as unknown as { finalizeStyles(styles: unknown): unknown }).finalizeStyles(
    Class.styles,
  );
  defineProperty(Class, 'elementStyles', { value, writable: true, configurable: true });
  definitions.delete(Class);
  const tag = customElements.getName?.(Class);
  return definitionOf(Class, tag ? `<${tag}>` : undefined);
}

/** Applies the edits and the `assignments`, such as `Card.styles = …`. If a class turns out faulty, it applies none and throws. */
export function redefine(edits: ClassEdit[], assignments: (() => void)[]): Map<object, Redefinition> {
  const classes = [...elementClasses].filter((Class) => definitions.has(Class)) as ElementClass[];
  const before = classes.map((Class) => {
    const { template, styles } = Class;
    return { Class, template, styles, definition: definitionOf(Class) };
  });
  const versions = edits.map(({ hot }) => [hot, hot.version] as const);
  const restorers = [...classes, ...edits.map(({ hot }) => hot.Class)].map(saveMembers);
  try {
    for (const edit of edits) blame(edit.hot.Class, () => applyEdit(edit, classes));
    for (const assign of assignments) assign();
    for (const hot of hotClasses.values()) if (hot.isElement) blame(hot.Class, () => renewLook(hot));

    const redefined = new Map<object, Redefinition>();
    for (const { Class, template, styles } of before) {
      const isEdited = edits.some(
        ({ hot, changed, removed }) => changed.length + removed.length && extendsClass(Class, hot.Class),
      );
      if (!isEdited && isSame(template, Class.template) && isSame(styles, Class.styles)) continue;
      const definition = blame(Class, () => workOutAgain(Class));
      redefined.set(Class, { definition, hasNewMarkup: markupOf(template) !== markupOf(Class.template) });
    }
    return redefined;
  } catch (error) {
    for (const [hot, version] of versions) hot.use(version);
    for (const restore of restorers) restore();
    for (const { Class, definition } of before) definitions.set(Class, definition);
    throw error;
  }
}
