import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-checkbox.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-input.js';

interface Todo {
  text: string;
  done: boolean;
}

class TodoList extends GolymerElement {
  static is = 'todo-list';
  static template = html`
    <style>
      :host {
        display: block;
        max-width: 28rem;
      }
      form,
      li,
      label {
        display: flex;
        align-items: center;
        gap: 16px;
      }
      md-input,
      label {
        flex: 1;
        min-width: 0;
      }
      ul {
        padding: 0;
      }
      li {
        gap: 0;
        padding: 4px 0 4px 16px;
        border-bottom: 1px solid var(--md-sys-color-outline-variant);
      }
      .done {
        text-decoration: line-through;
        color: var(--md-sys-color-on-surface-variant);
      }
    </style>
    <form on-submit.prevent="add">
      <md-input label="New task" variant="outlined" value="{{_draft}}"></md-input>
      <md-button disabled="[[!_draft.trim()]]">Add</md-button>
    </form>
    <ul>
      <template is="dom-repeat" items="[[todos]]" as="todo">
        <li>
          <label class:done="[[todo.done]]">
            <md-checkbox checked="{{todo.done}}" aria-label="[[todo.text]]"></md-checkbox> [[todo.text]]
          </label>
          <md-icon-button
            aria-label="Move up: [[todo.text]]"
            disabled="[[index === 0]]"
            on-click="moveUp(index)"
          >
            <md-icon>arrow_upward</md-icon>
          </md-icon-button>
          <md-icon-button aria-label="Delete: [[todo.text]]" on-click="todos.splice(index, 1)">
            <md-icon>delete</md-icon>
          </md-icon-button>
        </li>
      </template>
    </ul>
    <p role="status">[[left]] of [[todos.length]] left</p>
  `;

  todos: Todo[] = [
    { text: 'Water the plants', done: true },
    { text: 'Mend the gate', done: false },
    { text: 'Order seeds', done: false },
  ];
  _draft = '';

  get left() {
    return this.todos.filter((todo) => !todo.done).length;
  }

  add() {
    this.todos.push({ text: this._draft.trim(), done: false });
    this._draft = '';
  }

  moveUp(index: number) {
    this.todos.splice(index - 1, 0, ...this.todos.splice(index, 1));
  }
}
define(TodoList);
