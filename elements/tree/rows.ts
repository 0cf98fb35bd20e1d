import { computed, toRaw, type Computed } from '../../core/index.js';

/** A position in the tree. It lasts while its item stays under the same parent, and so identifies a row. */
export interface Place {
  readonly id: number;
  readonly parent: Place | undefined;
  children?: Map<unknown, Place>;
  /** The rows of the children, all closed. Opening one branch so reads none of the others again. */
  branch?: { owner: unknown; rows: Computed<Row<unknown>[]> };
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
  topItems(): Item[];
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

/** Rows are frozen, so that no proxy is made of them. */
function readBranch<Item>(
  parent: Place,
  owner: Item | undefined,
  level: number,
  reader: TreeReader<Item>,
): Row<Item>[] {
  const children = owner === undefined ? reader.topItems() : reader.childrenOf(owner);
  if (typeof children === 'string') {
    const [place] = placesUnder(parent, [ABSENT]);
    return [Object.freeze({ place, item: owner!, absence: children, level, position: 1, siblingCount: 1 })];
  }
  const places = placesUnder(parent, children.map(reader.identify));
  return children.map((item, index) =>
    Object.freeze({
      place: places[index],
      item,
      level,
      position: index + 1,
      siblingCount: children.length,
      isExpanded: reader.isParent(item) ? false : undefined,
    }),
  );
}

/** The rows that show, from top to bottom. */
export function listRows<Item>(root: Place, reader: TreeReader<Item>): Row<Item>[] {
  const rows: Row<Item>[] = [];
  const ancestors = new Set<unknown>();

  function branchOf(place: Place, owner: Item | undefined, level: number): Row<Item>[] {
    if (!place.branch || place.branch.owner !== owner) {
      place.branch = { owner, rows: computed(() => readBranch(place, owner, level, reader)) };
    }
    return place.branch.rows.value as Row<Item>[];
  }

  function add(row: Row<Item>): void {
    const { place, item, level } = row;
    if (row.isExpanded === undefined || !reader.isExpanded(item)) rows.push(row);
    // An item among its own descendants is a leaf there, or the tree would have no end.
    else if (ancestors.has(toRaw(item))) rows.push(Object.freeze({ ...row, isExpanded: undefined }));
    else {
      const below = branchOf(place, item, level + 1);
      rows.push(Object.freeze({ ...row, isExpanded: true, isBusy: below[0]?.absence === 'loading' }));
      ancestors.add(toRaw(item));
      below.forEach(add);
      ancestors.delete(toRaw(item));
    }
  }

  branchOf(root, undefined, 1).forEach(add);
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
