import { GolymerElement, define, html } from 'golymer';

class MyAwesomeElement extends GolymerElement {
  static template = html`
    <style>:host { display: block; height: [[fooAttr]]px; }</style>
    <p>[[_note]]</p>
    <input id="box" value="{{barAttr}}" aria-label="Text">
    <button on-click="clear" disabled="[[!barAttr]]">Clear</button>`;

  fooAttr = 800; // attribute foo-attr, a number
  barAttr = ''; // attribute bar-attr
  _note = ''; // reactive and bindable, no attribute
  box?: HTMLInputElement; // filled from id="box"

  observerBarAttr(_oldValue: string | undefined, newValue: string) {
    this._note = `${newValue.length} letters`;
  }

  clear() {
    this.barAttr = '';
    this.box?.focus();
  }
}
define(MyAwesomeElement);
