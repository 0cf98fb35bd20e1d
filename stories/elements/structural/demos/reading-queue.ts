import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-button.js';

const BOOKS = ['Middlemarch', 'Dubliners', 'Persuasion', 'Frankenstein', 'Kidnapped'];

class ReadingQueue extends GolymerElement {
  static is = 'reading-queue';
  static template = html`
    <style>
      li {
        padding-block: 4px;
      }
      .slide-enter {
        animation: slide 250ms;
      }
      .slide-leave {
        animation: slide 250ms reverse;
      }
      @keyframes slide {
        from {
          opacity: 0;
          translate: 0 1rem;
        }
      }
    </style>
    <md-button variant="text" disabled="[[!next]]" on-click="next && books.push(next)">Add</md-button>
    <md-button variant="text" on-click="books.reverse()">Reverse</md-button>
    <md-button variant="text" disabled="[[!books.length]]" on-click="books.shift()"
      >Finish the first</md-button
    >
    <ul>
      <template is="dom-repeat" items="[[books]]" transition="slide"><li>[[item]]</li></template>
    </ul>
  `;

  books = BOOKS.slice(0, 3);

  get next(): string | undefined {
    return BOOKS.find((book) => !this.books.includes(book));
  }
}
define(ReadingQueue);
