import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-search.js';

class PlaceSearch extends GolymerElement {
  static is = 'place-search';
  static template = html`
    <md-search
      label="Search places"
      source="[[suggest]]"
      debounce="200"
      on-search="show($event.detail.value)"
    >
    </md-search>
    <p>Searched for: [[searched || 'nothing']]</p>
  `;

  searched = '';

  show(text: string): void {
    this.searched = text;
  }

  /** Stands in for a request to a server. */
  async suggest(query: string): Promise<string[]> {
    await new Promise((resolve) => setTimeout(resolve, 400));
    const places = Intl.supportedValuesOf('timeZone').map((zone) =>
      zone.replace(/.*\//, '').replaceAll('_', ' '),
    );
    return places.filter((place) => place.toLowerCase().includes(query.toLowerCase())).slice(0, 6);
  }
}
define(PlaceSearch);
