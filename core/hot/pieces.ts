// What the Vite plugin tells the browser about a module, and what follows from two such outlines.

/** A top-level statement or a member of a class: the unit that is kept, swapped or reloaded for. */
export interface Piece {
  /** The same in every version of the module. */
  readonly key: string;
  /** Names it in a message. */
  readonly label: string;
  readonly hash: string;
  /** The module's top-level names that it mentions. */
  readonly reads: string[];
  readonly declares?: string[];
  /** Why a change of it cannot be swapped in, if it cannot. */
  readonly fixed?: string;
  /** Of a member: the key of its class, and its own name. */
  readonly owner?: string;
  readonly name?: string;
  readonly role?: Role;
  /** A field that starts as a function, or as the result of `watch`. */
  readonly isFunction?: boolean;
  readonly isWatch?: boolean;
}

/** `assigned` is a field that the constructor sets with `this.name = …`. */
export type Role = 'field' | 'assigned' | 'static' | 'block' | 'method';

export interface Outline {
  readonly file: string;
  readonly pieces: Piece[];
  /** The top-level names that other modules can import. */
  readonly exported: string[];
}

export interface Difference {
  /** Pieces that are new, edited, or made from something that is. */
  readonly changed: Set<Piece>;
  readonly removed: Piece[];
  /** The top-level names that have another value. */
  readonly names: Set<string>;
}

export function compare(before: Piece[], after: Piece[], changedImports: string[]): Difference {
  const hashes = new Map(before.map(({ key, hash }) => [key, hash]));
  const keys = new Set(after.map(({ key }) => key));
  const removed = before.filter(({ key }) => !keys.has(key));
  const names = new Set([...changedImports, ...removed.flatMap(({ declares = [] }) => declares)]);
  const changed = new Set<Piece>();
  for (let count = -1; count !== changed.size;) {
    count = changed.size;
    for (const piece of after) {
      if (hashes.get(piece.key) === piece.hash && !piece.reads.some((name) => names.has(name))) continue;
      changed.add(piece);
      for (const name of piece.declares ?? []) names.add(name);
    }
  }
  return { changed, removed, names };
}

/**
 * Why the page has to be reloaded, if it has.
 * @param isHarmless Whether a piece that might have had effects turned out to make only text or styles.
 */
export function findObstacle(
  before: Piece[],
  { changed, removed, names }: Difference,
  isHarmless: (piece: Piece) => boolean,
): string | undefined {
  const hashes = new Map(before.map(({ key, hash }) => [key, hash]));
  for (const piece of [...changed, ...removed]) {
    // New code can simply run, unless it would have had to run when an existing class was defined or used.
    const isNew = !hashes.has(piece.key) && (piece.role === 'field' || !hashes.has(piece.owner ?? ''));
    if (!piece.fixed || isNew || isHarmless(piece)) continue;
    const isIntact = changed.has(piece) && hashes.get(piece.key) === piece.hash;
    const cause = isIntact
      ? `uses "${piece.reads.find((name) => names.has(name))}", which changed`
      : 'changed';
    return `${piece.label} ${changed.has(piece) ? cause : 'changed or is gone'}, and ${piece.fixed}`;
  }
}
