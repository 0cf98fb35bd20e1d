import { expect } from 'chai';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/dom-switch.js';
import { showSnackbar } from 'golymer/elements/md-snackbar.js';
import { until } from '../../support/fixture.js';
import { hidingPlaces } from '../support/overlays.js';
import { deepElements, mountRendered } from '../support/rendering.js';

const snackbar = '<md-snackbar open="{{open}}" timeout="0" message="Offline"></md-snackbar>';

describe('an md-snackbar in a hidden place', () => {
  for (const [name, around] of Object.entries(hidingPlaces)) {
    it(`leaves the queue when ${name} hides it`, async () => {
      const host = await mountRendered(around(snackbar), { shown: true, open: true });
      host.shown = false;
      expect(await showSnackbar('Next', { timeout: 1 })).to.equal('timeout');
    });
  }

  it('is shown all the same if it opens there', async () => {
    await mountRendered(hidingPlaces['a hidden ancestor'](snackbar), { shown: false, open: true });
    const isOnScreen = (element) => element.matches('[role=status]') && element.offsetHeight > 0;
    const message = await until(() => deepElements(document.body).find(isOnScreen));
    expect(message.textContent).to.include('Offline');
  });
});
