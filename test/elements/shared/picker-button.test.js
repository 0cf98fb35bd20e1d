import { resetMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'golymer/elements/md-date-picker.js';
import 'golymer/elements/md-date-range-picker.js';
import 'golymer/elements/md-time-picker.js';
import { until } from '../../support/fixture.js';
import { click, hover, press } from '../../support/user.js';
import { mountField, part } from '../support/pickers.js';

// These lean on private members of Material Web's icon button, and so fail if an upgrade renames them.
for (const tag of ['md-date-picker', 'md-date-range-picker', 'md-time-picker']) {
  describe(`the button of ${tag}`, () => {
    async function mountButton() {
      await resetMouse();
      const { field } = await mountField(`<${tag} label="Field"></${tag}>`);
      const toggle = part(field, 'toggle');
      await toggle.updateComplete;
      return { field, toggle, inside: (selector) => toggle.shadowRoot.querySelector(selector) };
    }

    it('gets its ripple as the pointer first comes', async () => {
      const { toggle, inside } = await mountButton();
      expect(!!inside('md-ripple, md-focus-ring')).to.be.false;
      await hover(toggle);
      await until(() => inside('md-ripple')?.shadowRoot.querySelector('.hovered'));
    });

    it('shows its focus ring at the first Tab, and keeps the focus', async () => {
      const { field, toggle, inside } = await mountButton();
      field.focus();
      await press('Tab');
      // WebKit's window has no focus here, and so shows no ring on any button.
      expect(inside('md-focus-ring').visible).to.equal(inside('button').matches(':focus-visible'));
      expect(toggle.shadowRoot.activeElement === inside('button')).to.be.true;
    });

    it('says whether the pop-up is open', async () => {
      const { toggle, inside } = await mountButton();
      expect([inside('button').ariaHasPopup, inside('button').ariaExpanded]).to.eql(['dialog', 'false']);
      await click(toggle);
      await until(() => inside('button').ariaExpanded === 'true');
    });
  });
}
