import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-bottom-sheet.js';
import 'golymer/elements/md-button.js';

class RouteSteps extends GolymerElement {
  static is = 'route-steps';

  static template = html`
    <md-button variant="tonal" on-click="showSteps">Directions</md-button>
    <md-bottom-sheet headline="To the lighthouse" open="{{showsSteps}}" modal="[[modal]]">
      <dom-repeat items="[[steps]]">
        <template><p>[[index + 1]]. [[item]]</p></template>
      </dom-repeat>
      <form slot="actions" method="dialog"><md-button variant="filled">Start</md-button></form>
    </md-bottom-sheet>
  `;

  modal = false;
  showsSteps = false;
  steps = [
    'Leave the station by the north door.',
    'Cross the square to the fish market.',
    'Follow the quay for 400 metres.',
    'Take the footbridge over the lock.',
    'Keep left at the boatyard.',
    'Climb the steps behind the chapel.',
    'Follow the cliff path for two kilometres.',
    'Go through the white gate.',
  ];

  showSteps(): void {
    this.showsSteps = true;
  }
}
define(RouteSteps);
