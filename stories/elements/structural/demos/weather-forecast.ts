import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/dom-await.js';
import 'golymer/elements/md-segmented-button.js';
import 'golymer/elements/md-spinner.js';

const forecasts = new Map([
  ['Oslo', { sky: 'Light snow', degrees: -3 }],
  ['Lima', { sky: 'Sunny', degrees: 24 }],
]);

class WeatherForecast extends GolymerElement {
  static is = 'weather-forecast';
  static template = html`
    <style>
      div {
        display: flex;
        align-items: center;
        min-height: 80px;
        font-size: 1.25rem;
      }
      .failed {
        color: var(--md-sys-color-error);
      }
    </style>
    <md-segmented-button value="{{city}}" label="City">
      <option>Oslo</option>
      <option>Lima</option>
      <option>Atlantis</option>
    </md-segmented-button>
    <div role="status">
      <dom-await promise="[[load(city)]]">
        <template pending><md-spinner aria-label="Loading"></md-spinner></template>
        <template then>[[value.sky]], [[value.degrees]] °C</template>
        <template catch><span class="failed">[[error.message]]</span></template>
      </dom-await>
    </div>
  `;

  city = 'Oslo';

  /** Stands in for a slow server. */
  async load(city: string) {
    await new Promise((resolve) => setTimeout(resolve, 800));
    if (!forecasts.has(city)) throw new Error(`There is no forecast for ${city}.`);
    return forecasts.get(city);
  }
}
define(WeatherForecast);
