import { html } from '../../core/index.js';
import '../button/md-button.js';
import '../material-web/md-focus-ring.js';
import '../material-web/md-ripple.js';
import '../structural/dom-repeat.js';

// In a vertical stepper, `order` puts the panel under the current heading.
export const stepperTemplate = html`
  <div
    id="headings"
    part="headings"
    role="tablist"
    aria-label="[[_aria.ariaLabel || _text('steps')]]"
    aria-orientation="[[_isVertical ? 'vertical' : null]]"
    hidden="[[!_steps.length]]"
    on-keydown="_moveFocus"
  >
    <template is="dom-repeat" items="[[_steps]]" as="step" index-as="position">
      <div
        class="item"
        class:current="[[step.active]]"
        class:done="[[step.completed]]"
        class:wrong="[[step.errorText]]"
        style:order="[[position * 2]]"
      >
        <button
          part="heading"
          type="button"
          role="tab"
          aria-controls="panel"
          aria-selected="[[step.active ? 'true' : 'false']]"
          aria-label="[[_nameOf(step, position)]]"
          tabindex="[[step.active ? 0 : -1]]"
          disabled="[[step.disabled && !step.active]]"
          on-click="_go(position)"
        >
          <md-ripple disabled="[[step.disabled]]"></md-ripple>
          <md-focus-ring inward></md-focus-ring>
          <span class="marker" part="marker" aria-hidden="true">
            <span class="number" data-number="[[_numberOf(position)]]"></span>
            <svg viewBox="0 0 24 24">
              <path class="tick" d="m5 12.5 4.5 4.5L19 7.5" />
              <path class="mark" d="M12 5v9m0 2.5v2.5" />
            </svg>
          </span>
          <span class="texts">
            <span>[[step.label]]</span>
            <span class="supporting">[[step.errorText || step.supportingText]]</span>
          </span>
        </button>
      </div>
    </template>
  </div>
  <div
    id="panel"
    part="panel"
    role="tabpanel"
    tabindex="-1"
    aria-label="[[_current ? _nameOf(_current, _shown) : null]]"
    class:last="[[_shown === _steps.length - 1]]"
    hidden="[[!_current]]"
    style:order="[[_shown * 2 + 1]]"
  >
    <slot on-slotchange="_readSteps" on-invalid.capture="_reveal"></slot>
    <div class="actions" part="actions" hidden="[[noActions]]">
      <slot name="actions">
        <md-button variant="text" hidden="[[_neighbour(-1) < 0]]" on-click="previous()"
          >[[_text('back')]]</md-button
        >
        <md-button variant="filled" on-click="next()"
          >[[_text(_neighbour(1) < 0 ? 'finish' : 'next')]]</md-button
        >
      </slot>
    </div>
  </div>
`;
