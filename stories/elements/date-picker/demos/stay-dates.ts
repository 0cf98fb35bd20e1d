import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-date-picker.js';

class StayDates extends GolymerElement {
  static is = 'stay-dates';
  static template = html`
    <style>
      div {
        display: flex;
        flex-wrap: wrap;
        gap: 16px;
      }
    </style>
    <div>
      <md-date-picker
        label="Arrival"
        variant="outlined"
        value="{{arrival}}"
        max="[[departure]]"
      ></md-date-picker>
      <md-date-picker
        label="Departure"
        variant="outlined"
        value="{{departure}}"
        min="[[arrival]]"
      ></md-date-picker>
    </div>
    <p>Nights: [[nights > 0 ? nights : 'none']]</p>
  `;

  arrival = '2027-03-05';
  departure = '2027-03-12';

  get nights(): number {
    return (Date.parse(this.departure) - Date.parse(this.arrival)) / 86_400_000;
  }
}
define(StayDates);
