import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/dom-switch.js';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-filled-button.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-tooltip.js';
import { until } from '../../support/fixture.js';
import { click, hover } from '../../support/user.js';
import { hidingPlaces } from '../support/overlays.js';
import { deepQuery, mountRendered } from '../support/rendering.js';

const leave = () => sendMouse({ type: 'move', position: [1, 1] });

describe('the anchor of an md-tooltip', () => {
  beforeEach(leave);

  for (const [tag, flag] of [
    ['md-icon-button', 'disabled'],
    ['md-icon-button', 'soft-disabled'],
    ['md-filled-button', 'disabled'],
    ['md-button', 'disabled'],
    ['button', 'disabled'],
  ]) {
    it(`may be a ${flag} ${tag}, which still takes no click`, async () => {
      const host = await mountRendered(
        `<p style="padding: 80px"><${tag} id="go" ${flag} on-click="count">Go</${tag}>
          <md-tooltip id="tip" delay="0">Choose a file first</md-tooltip></p>`,
        {
          clicks: 0,
          count() {
            this.clicks++;
          },
        },
      );
      await hover(host.$.go);
      await until(() => host.$.tip.open);
      await leave();
      await until(() => !host.$.tip.open);
      await click(host.$.go);
      expect(host.clicks).to.equal(0);
    });
  }

  for (const [name, around] of Object.entries(hidingPlaces)) {
    it(`takes the tooltip with it when ${name} hides it`, async () => {
      const markup = `${around('<button id="go">Go</button>')}<md-tooltip id="tip" for="go">Hint</md-tooltip>`;
      const host = await mountRendered(markup, { shown: true });
      host.$.tip.show();
      expect(deepQuery(host, '[role=tooltip]').offsetHeight).to.be.above(0);
      host.shown = false;
      await until(() => !host.$.tip.open);
    });
  }
});
