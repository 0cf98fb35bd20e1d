import { expect } from 'chai';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-checkbox.js';
import 'golymer/elements/md-dialog.js';
import { until } from '../../support/fixture.js';
import { click, press } from '../../support/user.js';
import { deepQuery, mountRendered, rendered } from '../support/rendering.js';

for (const quick of ['', 'quick']) {
  describe(`md-dialog ${quick}`, () => {
    async function mountDialog(members) {
      const host = await mountRendered(
        `<md-dialog id="dialog" open="{{open}}" ${quick}>
          <div slot="headline">Title</div>
          <form id="form" slot="content" method="dialog"><md-checkbox id="box"></md-checkbox></form>
          <div slot="actions"><md-button id="ok" form="form" value="ok">OK</md-button></div>
        </md-dialog>`,
        { open: true, ...members },
      );
      const { dialog } = host.$;
      const native = deepQuery(dialog, 'dialog');
      const isStill = () =>
        dialog.shadowRoot.getAnimations().every(({ playState }) => playState !== 'running');
      /** What the model, the element and the page say, once nothing moves. */
      async function state() {
        await until(async () => {
          await rendered();
          if (!isStill()) return false;
          // An animation's promise settles in the frame after it ends.
          await new Promise(requestAnimationFrame);
          await rendered();
          return isStill();
        });
        return [host.open, dialog.open, native.open];
      }
      await state();
      return { host, dialog, state };
    }
    const OPEN = [true, true, true];
    const CLOSED = [false, false, false];

    it('follows the model, Escape and show()', async () => {
      const { host, dialog, state } = await mountDialog();
      expect(await state()).to.eql(OPEN);
      await press('Escape');
      expect(await state()).to.eql(CLOSED);
      dialog.show();
      expect(await state()).to.eql(OPEN);
      host.open = false;
      expect(await state()).to.eql(CLOSED);
    });

    it('stays open for a change inside, and closes with the value of a button', async () => {
      const { host, dialog, state } = await mountDialog();
      await click(host.$.box);
      expect(await state()).to.eql(OPEN);
      await click(host.$.ok);
      expect([await state(), dialog.returnValue]).to.eql([CLOSED, 'ok']);
    });

    it('ends as the last of several quick writes says', async () => {
      const { host, state } = await mountDialog();
      for (const writes of [
        [false, true],
        [false, true, false],
        [true, false, true],
        [false],
        [true, false],
      ]) {
        for (const open of writes) host.open = open;
        expect(await state(), `${writes}`).to.eql(writes.at(-1) ? OPEN : CLOSED);
      }
    });

    it('dims the whole page from the top layer while it is open', async () => {
      const { host, dialog, state } = await mountDialog();
      const scrim = deepQuery(dialog, '.scrim');
      const { left, top, width, height } = scrim.getBoundingClientRect();
      expect([left, top, width, height]).to.eql([0, 0, innerWidth, innerHeight]);
      expect(scrim.matches(':popover-open')).to.be.true;
      host.open = false;
      await state();
      expect(scrim.matches(':popover-open')).to.be.false;
    });

    it('opens again when asked while it closes', async () => {
      const { host, state } = await mountDialog();
      host.open = false;
      await rendered();
      host.open = true;
      expect(await state()).to.eql(OPEN);
    });

    it('stays open when an observer refuses', async () => {
      const { state } = await mountDialog({
        observerOpen() {
          this.open = true;
        },
      });
      await press('Escape');
      expect(await state()).to.eql(OPEN);
    });

    for (const [type, open, expected] of [
      ['close', true, OPEN],
      ['open', false, CLOSED],
    ]) {
      it(`puts the model back when ${type} is cancelled`, async () => {
        const { host, dialog, state } = await mountDialog({ open });
        dialog.addEventListener(type, (event) => event.preventDefault());
        host.open = !open;
        expect(await state()).to.eql(expected);
      });
    }
  });
}
