import { batch } from '../../core/index.js';
import { columnElements } from './columns/columns.js';
import type { SortEntry } from './data/sorting.js';
import type { Table } from './table.js';

function directionOf(text: unknown): SortEntry['direction'] | undefined {
  return /^(asc|desc)(?:ending)?$/.exec(String(text ?? 'asc').toLowerCase())?.[1] as
    'asc' | 'desc' | undefined;
}

/** A plain copy of the entries of saved state that are well formed. */
function readSort(state: unknown): SortEntry[] {
  const entries: SortEntry[] = [];
  for (const entry of Array.isArray(state) ? state : []) {
    const { field, direction: spelt } = Object(entry) as SortEntry;
    const direction = directionOf(spelt);
    if (field && typeof field === 'string' && direction && !entries.some((other) => other.field === field))
      entries.push({ field, direction });
  }
  return entries;
}

/** Keeps `sort` and the pair of `sort-by` and `sort-direction` saying the same, whichever is set. */
export class SortState {
  /** Whether the app has ever set `sort` itself. */
  isAssigned = false;
  /** The field that `sort-by` or the user named, which needs no column. One from saved state does. */
  #chosen = '';
  #lastList = '[]';
  #lastFirst: SortEntry = { field: '', direction: 'asc' };

  constructor(private readonly table: Table) {}

  /** The entries of `sort` that the rows are sorted by. */
  get entries(): SortEntry[] {
    const fields = [this.#chosen, ...columnElements(this.table).map(({ field }) => field)];
    return readSort(this.table.sort).filter(({ field }) => fields.includes(field));
  }

  /** What `sort-by` and `sort-direction` say. */
  get first(): SortEntry {
    const { sortBy, sortDirection } = this.table;
    return { field: String(sortBy ?? ''), direction: directionOf(sortDirection) ?? 'asc' };
  }

  /** Call it after any change of the three fields or of the columns. */
  reconcile(): void {
    const { first } = this;
    const saved = readSort(this.table.sort);
    const isSameField = first.field === this.#lastFirst.field;
    if (JSON.stringify(saved) !== this.#lastList) {
      this.isAssigned = true;
      this.#chosen = '';
      this.#lastList = JSON.stringify(saved);
      this.#mirror();
    } else if (!isSameField) {
      if (first.field) this.#set([first]);
      else this.#set([], first.direction);
    } else if (first.field && first.direction !== this.#lastFirst.direction) {
      this.#set([first, ...this.entries.slice(1)]);
    } else if (saved.length) this.#mirror();
  }

  /** Takes a column from ascending to descending to unsorted, by itself or as one level among the others. */
  cycle(field: string, keepsOthers: boolean): void {
    const entries = keepsOthers
      ? this.entries
      : this.entries.slice(0, 1).filter((one) => one.field === field);
    const at = entries.findIndex((entry) => entry.field === field);
    if (at < 0) entries.push({ field, direction: 'asc' });
    else if (entries[at].direction === 'asc') entries[at].direction = 'desc';
    else entries.splice(at, 1);
    this.#set(entries);
  }

  #set(entries: SortEntry[], restingDirection?: SortEntry['direction']): void {
    this.#chosen = entries[0]?.field ?? '';
    this.#lastList = JSON.stringify(entries);
    batch(() => {
      this.table.sort = entries;
      this.#mirror(restingDirection);
    });
  }

  #mirror(restingDirection: SortEntry['direction'] = 'asc'): void {
    const { table, first } = this;
    const wanted = (this.#lastFirst = this.entries[0] ?? { field: '', direction: restingDirection });
    batch(() => {
      if (first.field !== wanted.field) table.sortBy = wanted.field;
      if (first.direction !== wanted.direction) table.sortDirection = wanted.direction;
    });
  }
}
