import { html, type TemplateSource } from '../../../core/index.js';
import '../../structural/dom-repeat.js';
import type { Column } from '../columns/columns.js';
import type { Choice, ColumnFilter, FilterRange } from '../data/filtering.js';
import { isEmpty } from '../data/items.js';
import type { DataTableMessages } from '../messages.js';
import type { Table } from '../table.js';
import { choicesOf, kindOf } from './filter-kinds.js';

const actions = html`
  <div class="actions">
    <button type="button" class="text" on-click="clear">[[say('clear')]]</button>
    <button type="button" class="text" on-click="close">[[say('done')]]</button>
  </div>
`;

const textForm = html`
  <p class="title">[[title]]</p>
  <label class="field">
    <span>[[say('contains')]]</span>
    <input autocomplete="off" value="{{text}}" on-input="apply" on-keydown="closeOnEnter" />
  </label>
  ${actions}
`;

const choicesForm = html`
  <p class="title">[[title]]</p>
  <div class="list" role="group" aria-label="[[title]]">
    <template is="dom-repeat" items="[[choices]]">
      <label class="option">
        <input type="checkbox" checked="{{item.isChosen}}" on-change="apply" on-keydown="closeOnEnter" />
        <bdi>[[item.label]]</bdi>
      </label>
    </template>
  </div>
  ${actions}
`;

const rangeForm = html`
  <p class="title">[[title]]</p>
  <label class="field">
    <span>[[say('from')]]</span>
    <input type="[[type]]" step="any" value="{{min}}" on-input="apply" on-keydown="closeOnEnter" />
  </label>
  <label class="field">
    <span>[[say('to')]]</span>
    <input type="[[type]]" step="any" value="{{max}}" on-input="apply" on-keydown="closeOnEnter" />
  </label>
  <p class="error" role="status">[[isReversed ? say('reversedRange') : '']]</p>
  ${actions}
`;

const forms = { text: textForm, choices: choicesForm, range: rangeForm, dates: rangeForm };

/** The template and model of the form that edits a column's filter. */
export function filterForm(
  table: Table,
  column: Column,
  current: ColumnFilter | undefined,
  save: (filter: ColumnFilter | undefined) => void,
  close: () => void,
): [TemplateSource, object] {
  const kind = kindOf(table, column, current);
  const chosen: Choice[] = Array.isArray(current) ? current : [];
  const range = (typeof current === 'object' ? current : {}) as FilterRange;
  const endText = (end: unknown): string => String(end ?? '').slice(0, kind === 'dates' ? 10 : undefined);
  const model = {
    title: column.label,
    type: kind === 'dates' ? 'date' : 'number',
    text: typeof current === 'string' ? current : '',
    min: endText(range.min),
    max: endText(range.max),
    choices: (kind === 'choices' ? choicesOf(table, column, chosen) : []).map((choice) => ({
      ...choice,
      isChosen: chosen.some((value) => String(value ?? '') === String(choice.value ?? '')),
    })),
    get range(): FilterRange {
      const ends = Object.entries({ min: this.min, max: this.max }).filter(([, text]) => !isEmpty(text));
      return Object.fromEntries(ends.map(([end, text]) => [end, kind === 'dates' ? text : Number(text)]));
    },
    get isReversed(): boolean {
      const { min, max } = this.range;
      return min !== undefined && max !== undefined && min > max;
    },
    say: (name: keyof DataTableMessages) => table._texts.label(name),
    close: () => close(),
    apply(): void {
      if (kind === 'text') save(this.text);
      else if (kind === 'choices')
        save(this.choices.filter(({ isChosen }) => isChosen).map(({ value }) => value));
      else save(this.range);
    },
    clear(): void {
      save(undefined);
      close();
    },
    closeOnEnter(event: KeyboardEvent): void {
      if (event.key !== 'Enter' || event.isComposing) return;
      // Or the same press would click the button that gets the focus back.
      event.preventDefault();
      close();
    },
  };
  return [forms[kind], model];
}
