import { expect } from 'chai';
import { showConfirm } from 'golymer/elements/md-dialog.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount, until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import { clickScrim, isModal, nativeOf, still } from '../support/overlays.js';
import { deepQuery, mountRendered } from '../support/rendering.js';

async function ask(options) {
  const answer = showConfirm({ headline: 'Delete it?', ...options });
  const dialog = [...document.querySelectorAll('md-dialog')].at(-1);
  dialog.quick = true;
  await until(() => dialog.open);
  const [cancel, confirm] = dialog.querySelectorAll('md-text-button');
  return { answer, dialog, cancel, confirm };
}

describe('showConfirm', () => {
  it('shows its texts as text, in an alert dialog that starts on the safe button', async () => {
    const { answer, dialog, cancel, confirm } = await ask({ text: '<b>[[1]]</b>', confirmLabel: 'Delete' });
    expect(dialog.textContent.trim().split(/\s*\n\s*/)).to.eql([
      'Delete it?',
      '<b>[[1]]</b>',
      'Cancel',
      'Delete',
    ]);
    expect([nativeOf(dialog).role, document.activeElement]).to.eql(['alertdialog', cancel]);
    await expectAccessible(dialog);
    await click(confirm);
    expect([await answer, dialog.isConnected]).to.eql([true, false]);
  });

  for (const [name, refuse] of Object.entries({
    Enter: () => press('Enter'),
    Escape: () => press('Escape'),
    'the scrim': clickScrim,
    'its removal': (dialog) => dialog.remove(),
  })) {
    it(`gives false for ${name}, and the focus back`, async () => {
      const opener = mount('<input aria-label="Name">');
      opener.focus();
      const { answer, dialog } = await ask();
      await refuse(dialog);
      expect([await answer, focused()]).to.eql([false, opener]);
    });
  }

  it('gives false for an abort, before it opens or after', async () => {
    const [early, late] = [new AbortController(), new AbortController()];
    const unopened = showConfirm({ text: 'Sure?', signal: early.signal });
    early.abort();
    expect(await unopened).to.equal(false);
    const { answer } = await ask({ signal: late.signal });
    late.abort();
    expect([await answer, document.querySelector('md-dialog')]).to.eql([false, null]);
  });

  it('leaves a dialog under it open', async () => {
    const host = await mountRendered('<md-dialog id="form" quick open><input slot="content"></md-dialog>');
    const { answer } = await ask();
    await press('Escape');
    expect([await answer, isModal(host.$.form)]).to.eql([false, true]);
  });

  it('names a wrong option', () => {
    expect(() => showConfirm('Sure?')).to.throw('"Sure?" is no object');
    expect(() => showConfirm({ title: 'Sure?' })).to.throw('there is no option "title"');
    expect(() => showConfirm({})).to.throw('neither a headline nor a text');
  });
});

describe('md-dialog with fullscreen', () => {
  it('fills the window, starts in its content and has a close button', async () => {
    const host = await mountRendered(
      `<md-dialog id="dialog" quick open="{{open}}" fullscreen="[[full]]" messages="[[messages]]">
        <span slot="headline">New event</span><div slot="content"><input id="name" aria-label="Name"></div>
      </md-dialog>`,
      { open: true, full: true, messages: { close: 'Schließen' } },
    );
    const { dialog } = host.$;
    const size = () => [nativeOf(dialog).offsetWidth, nativeOf(dialog).offsetHeight];
    const close = deepQuery(dialog, 'md-icon-button');
    expect([size(), focused(), close.ariaLabel]).to.eql([
      [innerWidth, innerHeight],
      host.$.name,
      'Schließen',
    ]);
    await expectAccessible(dialog);
    host.full = false;
    expect([size()[0] < innerWidth, close.offsetWidth]).to.eql([true, 0]);
    host.full = true;
    await still();
    await click(close);
    await until(() => !host.open);
  });
});
