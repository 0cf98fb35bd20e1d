import { toRaw } from '../../core/index.js';

/** A position in the tree. It lasts while its item stays under the same parent, and so identifies a row. */
export interface Place {
  readonly id: number;
  readonly parent: Place | undefined;
  children?: Map<unknown, Place>;
}

/** Stands for children that have yet to arrive. */
export type Absence = 'loading' | 'failed';

/** One line of the tree. */
export interface Row<Item> {
  readonly place: Place;
  /** In a row that stands for absent children, their parent. */
  readonly item: Item;
  readonly absence?: Absence;
  readonly level: number;
  readonly position: number;
  readonly siblingCount: number;
  /** Undefined for a leaf. */
  readonly isExpanded?: boolean;
  readonly isBusy?: boolean;
}

export interface TreeReader<Item> {
  childrenOf(item: Item): Item[] | Absence;
  isParent(item: Item): boolean;
  isExpanded(item: Item): boolean;
  /** What stays the same when an item is replaced by a fresh copy. */
  identify(item: Item): unknown;
}

const ABSENT = Symbol();
let placeCount = 0;

export function createPlace(parent?: Place): Place {
  return { id: placeCount++, parent };
}

/** The places of these children. Those of children that have gone are dropped. */
function placesUnder(parent: Place, identities: unknown[]): Place[] {
  const before = parent.children;
  const now = (parent.children = new Map());
  return identities.map((identity) => {
    // An item that stands twice under one parent has a lasting place only once.
    if (now.has(identity)) return createPlace(parent);
    const place = before?.get(identity) ?? createPlace(parent);
    now.set(identity, place);
    return place;
  });
}

/** The rows that show, from top to bottom. They are frozen, so that no proxy is made of them. */
export function listRows<Item>(root: Place, items: Item[], reader: TreeReader<Item>): Row<Item>[] {
  const rows: Row<Item>[] = [];
  const ancestors = new Set<unknown>();

  function addChildren(parent: Place, children: Item[], level: number): void {
    const places = placesUnder(parent, children.map(reader.identify));
    const siblingCount = children.length;
    children.forEach((item, index) => {
      const place = places[index];
      // An item among its own descendants is a leaf there, or the tree would have no end.
      const isParent = reader.isParent(item) && !ancestors.has(toRaw(item));
      const isExpanded = isParent ? reader.isExpanded(item) : undefined;
      const below = isExpanded ? reader.childrenOf(item) : undefined;
      const isBusy = below === 'loading';
      rows.push(Object.freeze({ place, item, level, position: index + 1, siblingCount, isExpanded, isBusy }));
      if (typeof below === 'string') addAbsence(place, item, below, level + 1);
      else if (below) {
        ancestors.add(toRaw(item));
        addChildren(place, below, level + 1);
        ancestors.delete(toRaw(item));
      }
    });
  }

  function addAbsence(parent: Place, item: Item, absence: Absence, level: number): void {
    const [place] = placesUnder(parent, [ABSENT]);
    rows.push(Object.freeze({ place, item, absence, level, position: 1, siblingCount: 1 }));
  }

  addChildren(root, items, 1);
  return rows;
}

/** Where a row stands now. For one that has gone, its nearest closed ancestor, or else whatever took its index. */
export function findHeir<Item>(rows: Row<Item>[], place: Place, oldIndex: number): number {
  if (rows[oldIndex]?.place === place) return oldIndex;
  for (let sought: Place | undefined = place; sought; sought = sought.parent) {
    const index = rows.findIndex((row) => row.place === sought);
    if (index < 0) continue;
    if (sought === place || !rows[index].isExpanded) return index;
    break;
  }
  return Math.min(oldIndex, rows.length - 1);
}
