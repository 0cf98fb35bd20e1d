import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';

class RainfallChart extends GolymerElement {
  static is = 'rainfall-chart';
  static template = html`
    <style>
      :host {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 32px;
      }
      th,
      td {
        padding: 6px 16px 6px 0;
        text-align: start;
      }
      input {
        accent-color: var(--md-sys-color-primary);
      }
      svg {
        width: 240px;
        fill: currentColor;
        font-size: 12px;
        text-anchor: middle;
      }
      rect {
        fill: var(--md-sys-color-primary);
      }
    </style>
    <table>
      <thead>
        <tr>
          <th>Season</th>
          <th>Rainfall (mm)</th>
        </tr>
      </thead>
      <tbody>
        <template is="dom-repeat" items="[[seasons]]">
          <tr>
            <td>[[item.name]]</td>
            <td><input type="range" max="120" value="{{item.rain}}" aria-label="[[item.name]]" /></td>
          </tr>
        </template>
      </tbody>
    </table>
    <svg viewBox="0 0 240 160" role="img" aria-label="Rainfall by season">
      <template is="dom-repeat" items="[[seasons]]">
        <g transform="translate([[index * 60 + 30]] 140)">
          <text y="[[-item.rain - 6]]">[[item.rain]]</text>
          <rect x="-20" y="[[-item.rain]]" width="40" height="[[item.rain]]" rx="4" />
          <text y="16">[[item.name]]</text>
        </g>
      </template>
    </svg>
  `;

  seasons = [
    { name: 'Spring', rain: 60 },
    { name: 'Summer', rain: 35 },
    { name: 'Autumn', rain: 110 },
    { name: 'Winter', rain: 85 },
  ];
}
define(RainfallChart);
