import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/md-date-picker.js';

class DeliveryDay extends GolymerElement {
  static is = 'delivery-day';
  static template = html`
    <md-date-picker
      label="Delivery"
      supporting-text="Working days only"
      value="{{day}}"
      is-date-disabled="[[isClosed]]"
    ></md-date-picker>
  `;

  day = '2027-03-05';
  holidays = ['2027-03-26', '2027-03-29'];

  isClosed(date: string): boolean {
    // A date with no time is read as UTC.
    const weekday = new Date(date).getUTCDay();
    return weekday === 0 || weekday === 6 || this.holidays.includes(date);
  }
}
define(DeliveryDay);
