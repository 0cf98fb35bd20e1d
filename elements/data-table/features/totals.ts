import { Stamper, follow, markRaw, reactive, toRaw } from '../../../core/index.js';
import { agreeIn, type Column } from '../columns/columns.js';
import { arrangedItems, type Arrangement } from '../data/arranger.js';
import { Readings } from '../data/readings.js';
import { Work, isSmall, type Steps } from '../data/work.js';
import type { DataTableMessages } from '../messages.js';
import type { Heading } from '../view/header.js';
import { Slotted, append, type RowLayout } from '../view/row.js';
import { totalOf, totalText, type Total } from './aggregate.js';
import type { Context, Feature, Frame } from './feature.js';

interface Shown {
  column: Column;
  result: Total;
  node: HTMLElement;
}

/** The row under the others, with each column's `total` and `<template footer>`. */
export class Totals implements Feature {
  readonly #state = reactive({ revision: 0, shown: markRaw<Shown[]>([]) });
  readonly #readings = new Readings(() => (this.#state.revision = toRaw(this.#state).revision + 1));
  readonly #work = new Work(() => this.#calculate());
  #built: { headings: Heading[]; columns: Column[] } = { headings: [], columns: [] };
  #nodes = new Map<Element, HTMLElement>();
  #footers: Slotted[] = [];
  #arrangement: Arrangement | undefined;
  #started: { arrangement: Arrangement; columns: Column[]; revision: number } | undefined;

  constructor(private readonly context: Context) {
    const { table, grid } = context;
    follow(
      table,
      () => this.#state.revision,
      () => this.#calculate(),
      { deferred: true },
    );
    follow(
      table,
      () =>
        this.#state.shown.map((one) => ({ ...one, text: totalText(one.column, one.result, table._locale) })),
      (all) => {
        for (const { column, node, text } of all) {
          node.textContent = text;
          grid.widths.makeRoom(column, [text]);
        }
      },
    );
  }

  get pending(): Promise<void> | undefined {
    return this.#work.pending;
  }

  draw({ layout, arrangement }: Frame): void {
    const { table, grid } = this.context;
    const { headings } = grid.header;
    const columns = headings.map(({ column }) => column);
    const isSame =
      headings === this.#built.headings && agreeIn(['total', 'footerTemplate'], columns, this.#built.columns);
    this.#built = { headings, columns };
    if (!isSame) this.#build(layout, arrangement);
    else if (arrangement !== this.#arrangement && this.#footers.length) {
      const items = [...arrangedItems(arrangement)];
      for (const { view } of this.#footers) view.set('filteredItems', items);
    }
    this.#arrangement = arrangement;

    const row = grid.parts.grid.tFoot?.rows[0];
    const { total, offset, count } = table._page;
    table._progress.hasTotals = !!row;
    row?.setAttribute('aria-rowindex', String((total < 0 ? offset + count : total) + 2));
    const isPartial = table.server && total !== count;
    for (const column of columns) {
      const node = this.#nodes.get(column.element);
      const name = node && table._texts.label(column.total as keyof DataTableMessages);
      if (name)
        node.parentElement!.dataset.label = isPartial
          ? table._texts.label('pageTotal', { total: name })
          : name;
    }
    this.#calculate();
  }

  stop(): void {
    this.#work.cancel();
    this.#readings.keep([]);
    this.#started = undefined;
  }

  #build({ contentMarker }: RowLayout, arrangement: Arrangement): void {
    const { table, grid } = this.context;
    for (const footer of this.#footers.splice(0)) footer.remove();
    this.#nodes.clear();
    this.#started = undefined;
    grid.parts.grid.tFoot?.remove();
    if (!this.#built.columns.some(({ total, footerTemplate }) => total || footerTemplate)) return;

    const row = append(append(grid.parts.grid, 'tfoot'), 'tr', { role: 'row', part: 'totals' });
    for (const heading of grid.header.element.cells) {
      const { element, total, footerTemplate, align = '' } = grid.header.columnOf(heading) ?? {};
      const side = element ? align : heading.classList[0];
      const box = append(
        append(row, 'td', { role: 'gridcell', tabindex: '-1', part: 'total-cell', class: side }),
        'span',
      );
      if (footerTemplate) {
        const view = new Stamper(table, footerTemplate, ['filteredItems']).stamp([
          ...arrangedItems(arrangement),
        ]);
        this.#footers.push(new Slotted(box, view));
      }
      if (total) this.#nodes.set(element!, append(append(box, 'span', { class: 'total' }), 'bdi'));
    }
    contentMarker.before(...this.#footers.map(({ content }) => content));
  }

  /** As with a sort, new data waits for the running job, and other columns do not. */
  #calculate(): void {
    const arrangement = this.#arrangement;
    if (!arrangement) return;
    const columns = this.#built.columns.filter(({ total }) => total);
    const { revision } = toRaw(this.#state);
    const started = this.#started;
    const isSameJob = started && agreeIn(['data', 'numeric'], columns, started.columns);
    if (isSameJob && (this.pending || (started.arrangement === arrangement && started.revision === revision)))
      return;
    this.#started = { arrangement, columns, revision };
    this.#work.run(this.#addUp(columns, arrangement), isSmall(arrangement.items.length, columns.length));
  }

  *#addUp(columns: Column[], arrangement: Arrangement): Steps {
    const { table } = this.context;
    const readers = columns.map(({ data }) => data.value);
    const readAll = this.#readings.of(arrangement.items);
    this.#readings.keep(readers, table.items);
    const shown: Shown[] = [];
    for (const column of columns) {
      const values = yield* readAll(column.data.value);
      const result = yield* totalOf(column, values, arrangement, table._locale);
      shown.push({ column, result, node: this.#nodes.get(column.element)! });
    }
    this.#state.shown = markRaw(shown);
  }
}
