import './record.js';
import { GolymerElement, define, html } from 'golymer';

class Base extends GolymerElement {
  itemCount = 1;
  rows: number[] = [];
}

class FieldsElement extends Base {
  static is = 'fields-element';
  static template = html`<p id="box" on-ping="add">
    [[itemCount]] [[title]] [[hidden]] [[rows.length]] [[_note]]
  </p>`;
  override itemCount = 2;
  override title = 'tip';
  override hidden = false;
  _note = '';
  box: HTMLElement | null = null;

  observerItemCount(oldValue: number | undefined, newValue: number) {
    this._note = `${oldValue}>${newValue}`;
  }
  add() {
    this.rows.push(this.itemCount++);
  }
}

class NamedByClass extends GolymerElement {}

class NoInitialValue extends GolymerElement {
  static template = html`[[label]]`;
  label?: string;
}

const early = Object.assign(document.createElement('fields-element'), { itemCount: 9, _note: 'early' });
document.body.append(early);
define(Base, 'base-element');
define(FieldsElement);
Object.assign(window, { early, define, NamedByClass, NoInitialValue });
