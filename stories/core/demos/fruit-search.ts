import { Task, TaskStatus } from '@lit/task';
import { GolymerElement, define, html } from 'golymer';

const fruits = ['apple', 'apricot', 'banana', 'cherry', 'grape', 'mango', 'orange', 'peach', 'pear'];

/** Stands in for a slow server. */
async function search(query: string) {
  await new Promise((resolve) => setTimeout(resolve, 400));
  return fruits.filter((fruit) => fruit.includes(query.trim().toLowerCase()));
}

class FruitSearch extends GolymerElement {
  static is = 'fruit-search';
  static template = html`
    <label>Fruit <input type="search" value="{{query}}"></label>
    <p role="status">[[answer]]</p>`;

  query = 'ap';

  // The controller runs again whenever `query` changes, and drops an answer that comes too late.
  _task = new Task(this, {
    args: () => [this.query],
    task: ([query]) => search(query),
  });

  get answer() {
    if (this._task.status !== TaskStatus.COMPLETE) return 'Searching…';
    return this._task.value?.join(', ') || 'No such fruit.';
  }
}
define(FruitSearch);
