export { mount } from './golymer.js';

class Row {
  constructor({ id, label }) {
    this.id = id;
    this.label = label;
  }
}

export const toRow = (row) => new Row(row);
