import { Stamper } from '../bindings/stamp.js';
import { ElementState, type Host } from './state.js';

const specimens: unknown[] = [];

/**
 * When the last object of a shape is collected, V8 throws away all the optimised code that knew the shape, so
 * refilling an emptied list or page would start cold. One idle object of each kind prevents that.
 */
export function keepSpecimens(prototype: object): void {
  if (specimens.length) return;
  const stamper = new Stamper(document.createElement('p'), '<a on-click="row">[[row.text]]</a>', ['row']);
  specimens.push(stamper.stamp({ text: '' }), new ElementState(Object.create(prototype) as Host));
}
