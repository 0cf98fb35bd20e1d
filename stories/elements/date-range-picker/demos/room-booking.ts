import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-date-range-picker.js';

class RoomBooking extends GolymerElement {
  static is = 'room-booking';
  static template = html`
    <md-date-range-picker
      label="Stay"
      variant="outlined"
      supporting-text="No arrivals or departures on Sundays"
      start="{{arrival}}"
      end="{{departure}}"
      is-date-disabled="[[isSunday]]"
    ></md-date-range-picker>
    <p>Nights: [[nights > 0 ? nights : 'none']]</p>
  `;

  arrival = '2027-03-05';
  departure = '2027-03-12';

  get nights(): number {
    return (Date.parse(this.departure) - Date.parse(this.arrival)) / 86_400_000;
  }

  isSunday(date: string): boolean {
    return new Date(date).getUTCDay() === 0;
  }
}
define(RoomBooking);
