import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-paginator.js';

class PagedList extends GolymerElement {
  static is = 'paged-list';

  static template = html`
    <ul>
      <template is="dom-repeat" items="[[shown]]"><li>[[item]]</li></template>
    </ul>
    <md-paginator
      aria-label="Pages of invoices"
      page="{{page}}"
      page-size="{{size}}"
      page-sizes="[5, 10]"
      total="[[invoices.length]]"
    ></md-paginator>
  `;

  invoices = Array.from({ length: 43 }, (_, index) => `Invoice ${2001 + index}`);
  page = 1;
  size = 5;

  get shown(): string[] {
    return this.invoices.slice((this.page - 1) * this.size, this.page * this.size);
  }
}
define(PagedList);
