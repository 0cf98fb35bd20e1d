import { reactive, toRaw } from '../../../core/index.js';

/** Columns announce themselves, which also tells of their own children. */
const revisions = new WeakMap<Element, { count: number }>();

export function columnsChanged(table: Element | null): void {
  const revision = table && revisions.get(table);
  if (revision) revision.count = toRaw(revision).count + 1;
}

/** A table's child elements. A reactive read of them is repeated when a column comes, goes or moves. */
export function followChildren(table: Element): Element[] {
  if (!revisions.has(table)) revisions.set(table, reactive({ count: 0 }));
  void revisions.get(table)!.count;
  return [...table.children];
}

/** A template cannot announce itself, so the table's children are watched for those alone. */
export function watchTemplates(table: Element): void {
  const hasTemplate = (nodes: NodeList): boolean => [...nodes].some((node) => node.nodeName === 'TEMPLATE');
  new MutationObserver((records) => {
    if (records.some(({ addedNodes, removedNodes }) => hasTemplate(addedNodes) || hasTemplate(removedNodes)))
      columnsChanged(table);
  }).observe(table, { childList: true });
}

export function detailsTemplate(table: Element): HTMLTemplateElement | undefined {
  return followChildren(table).find(
    (child): child is HTMLTemplateElement => child.localName === 'template' && child.hasAttribute('details'),
  );
}
