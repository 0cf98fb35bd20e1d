import { Stamper } from '../bindings/stamp.js';
import { ElementState, type Host } from './state.js';

const specimens: unknown[] = [];
const ROW = '<a on-click="row" title="[[row.text === title]]">[[row.text]]</a>';

class Model {
  text = '';
}

/**
 * When the last object of a shape is collected, V8 throws away all the optimised code that knew the shape, so
 * refilling an emptied list or page would start cold. One idle object of each kind prevents that.
 */
export function keepSpecimens(prototype: object): void {
  if (specimens.length) return;
  const stamper = new Stamper(document.createElement('p'), ROW, ['row']);
  for (const row of [{ text: '' }, new Model()]) specimens.push(stamper.stamp(row));
  specimens.push(new ElementState(Object.create(prototype) as Host));
}
