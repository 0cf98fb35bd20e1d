import { html } from '../../../core/index.js';
import '../../structural/dom-repeat.js';
import { filterKey } from '../columns/columns.js';
import type { DataTableMessages } from '../messages.js';
import { moveColumn, neighbourOf, stateOf } from './column-changes.js';
import type { Context, Feature } from './feature.js';
import { Panel } from './panel.js';
import { appendIconButton } from './tools.js';

// The buttons that move a column are only marked as disabled, so that one which reaches an end keeps the focus.
const template = html`
  <p class="title">[[say('columns')]]</p>
  <div class="list">
    <template is="dom-repeat" items="[[columns]]" key="id">
      <div class="entry">
        <label class="option">
          <input
            type="checkbox"
            checked="[[item.isShown]]"
            disabled="[[item.isLast]]"
            on-change="toggle(item.id)"
          />
          <span>[[item.label]] <small>[[item.isFiltered ? say('filtered') : '']]</small></span>
        </label>
        <template is="dom-repeat" items="[[item.moves]]" as="move" key="step">
          <button
            type="button"
            class="icon"
            aria-label="[[move.label]]"
            aria-disabled="[[!move.target]]"
            on-click="moveTo(item.id, move.target)"
          >
            <svg viewBox="0 0 24 24" aria-hidden="true"><path d="[[move.icon]]" /></svg>
          </button>
        </template>
      </div>
    </template>
  </div>
  <div class="actions">
    <button type="button" class="text" on-click="reset">[[say('reset')]]</button>
    <button type="button" class="text" on-click="close">[[say('done')]]</button>
  </div>
`;

const moves = [
  { step: -1, message: 'moveEarlier', icon: 'M6.7 14.7 12 9.4l5.3 5.3' },
  { step: 1, message: 'moveLater', icon: 'M6.7 9.3 12 14.6l5.3-5.3' },
] as const;

/** `column-chooser`: a button above the headings, with which the user shows, hides and moves columns. */
export class Chooser implements Feature {
  readonly #panel: Panel;
  #button: HTMLElement | undefined;

  constructor(private readonly context: Context) {
    this.#panel = new Panel(context.table.shadowRoot!);
  }

  draw(): void {
    const { table, grid } = this.context;
    if (!table.columnChooser) {
      this.#button?.remove();
      this.#button = undefined;
      return this.#panel.closeIfOrphaned();
    }
    if (!this.#button) {
      this.#button = appendIconButton(grid.parts.bar, 'columns', '');
      this.#panel.attach(this.#button, () => [template, this.#createModel()]);
    }
    for (const name of ['aria-label', 'title'])
      this.#button.setAttribute(name, table._texts.label('columns'));
  }

  stop(): void {
    this.#panel.close(false);
  }

  #createModel(): object {
    const { context } = this;
    const { table, model } = context;
    return {
      get columns(): object[] {
        const { allColumns, columns, filters } = model;
        return allColumns.map((column) => ({
          id: column.id,
          label: column.label,
          isShown: !column.hidden,
          isLast: !column.hidden && columns.length === 1,
          isFiltered: filters.has(filterKey(column)),
          moves: (column.reorderable ? moves : []).map(({ step, message, icon }) => ({
            step,
            icon,
            label: table._texts.label(message, { column: column.label }),
            target: neighbourOf(allColumns, column.id, step)?.id,
          })),
        }));
      },
      say: (name: keyof DataTableMessages) => table._texts.label(name),
      toggle(id: string): void {
        const toggled = model.allColumns.map((one) =>
          one.id === id ? { ...one, hidden: !one.hidden } : one,
        );
        table.columnState = stateOf(toggled);
      },
      moveTo: (id: string, target: string | undefined) => target && moveColumn(context, id, target),
      reset: () => (table.columnState = []),
      close: () => this.#panel.close(),
    };
  }
}
