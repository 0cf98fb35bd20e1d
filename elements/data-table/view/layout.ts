import { Stamper } from '../../../core/index.js';
import { cellMaker, itemStamper, nameOf } from '../columns/cells.js';
import { agreeIn, type Column } from '../columns/columns.js';
import type { TableModel } from '../model.js';
import type { Table } from '../table.js';
import type { RowLayout } from './row.js';

/** A native input, styled to match: an `<md-checkbox>` is three components, which each scroll step would build. */
function selectorStamper(table: Table, model: TableModel, type: 'checkbox' | 'radio'): RowLayout['selector'] {
  const label = (item: unknown, index: number, row: number): string => {
    const texts = table._texts;
    const name = nameOf(model.declaredColumns, item, index);
    // An app that has translated the one message must not get the other in English.
    const usesName = name && (texts.own.selectItem || !texts.own.selectRow);
    return texts.label(usesName ? 'selectItem' : 'selectRow', { name, row });
  };
  const isLocked = (item: unknown): boolean => !model.canSelect(item);
  const stamper = new Stamper(
    table,
    `<input type="${type}" tabindex="-1" part="checkbox" aria-label="[[label(item, index, number)]]" disabled="[[isLocked(item)]]">`,
    ['label', 'isLocked', 'item', 'index', 'number'],
  );
  return { stamp: (...row) => stamper.stamp(label, isLocked, ...row) };
}

/** The layout for these columns: the old one if it gives the same cells, since a new one costs the rows their state. */
export function layoutFor(
  table: Table,
  model: TableModel,
  columns: Column[],
  template: HTMLTemplateElement | undefined,
  old: RowLayout | undefined,
): RowLayout {
  const { _mode: mode, _texts: texts } = table;
  const oldColumns = old?.cells.map(({ column }) => column) ?? [];
  if (
    old?.mode === mode &&
    old.texts === texts &&
    old.details?.template === template &&
    agreeIn(['element', 'field', 'align', 'width', 'template', 'itemName', 'indexName'], columns, oldColumns)
  )
    return old;
  return {
    mode,
    texts,
    cells: columns.map((column) => cellMaker(table, column)),
    selector:
      mode === 'none' ? undefined : selectorStamper(table, model, mode === 'single' ? 'radio' : 'checkbox'),
    details: template && { template, ...itemStamper(table, template, ...detailsVariables(template)) },
    contentMarker: old?.contentMarker ?? new Comment(),
  };
}

/** The names of the item and of its index in a `<template details>`. */
export function detailsVariables(template: Element): [string, string] {
  return [template.getAttribute('as') || 'item', template.getAttribute('index-as') || 'index'];
}
