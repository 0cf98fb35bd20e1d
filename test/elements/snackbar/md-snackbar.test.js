import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'golymer/elements/md-dialog.js';
import 'golymer/elements/md-nav-bar.js';
import 'golymer/elements/md-nav-item.js';
import { showSnackbar } from 'golymer/elements/md-snackbar.js';
import 'golymer/elements/md-theme.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount, mountTemplate, until } from '../../support/fixture.js';
import { click, focused, hover, press } from '../../support/user.js';

function findAll(selector, root = document) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? findAll(selector, element.shadowRoot) : []),
  ]);
}

const bars = () => findAll('.bar:popover-open');
const part = (name) => bars()[0].querySelector(`[part=${name}]`);
const message = () =>
  bars()[0] ? (part('message').textContent + bars()[0].getRootNode().host.textContent).trim() : '';
const entered = () => until(() => bars()[0]?.getAnimations().length === 0);
const closing = (snackbar) =>
  new Promise((resolve) => snackbar.addEventListener('closed', ({ detail }) => resolve(detail.reason)));
/** Lets more time pass than a snackbar's timeout. */
const outlast = (timeout) => new Promise((resolve) => setTimeout(resolve, timeout + 300));

describe('md-snackbar', () => {
  beforeEach(() => sendMouse({ type: 'move', position: [1, 1] }));
  afterEach(async () => {
    for (const snackbar of findAll('md-snackbar')) snackbar.close();
    await until(() => !bars().length);
  });

  it('follows open both ways, and closes when its time is up', async () => {
    const host = mountTemplate(
      '<md-snackbar id="bar" open="{{isOpen}}" timeout="100">Saved [[name]]</md-snackbar>',
      { isOpen: false, name: 'it' },
    );
    expect(bars()).to.have.length(0);
    host.isOpen = true;
    expect(message()).to.equal('Saved it');
    expect(await closing(host.$.bar)).to.equal('timeout');
    expect([host.isOpen, bars().length]).to.eql([false, 0]);
  });

  it('is announced by a live region that changes once it is shown, and takes no focus', async () => {
    const input = mount('<input aria-label="Name">');
    input.focus();
    const snackbar = mount(
      '<md-snackbar open message="<b>Sent</b>" action="Undo" timeout="0"></md-snackbar>',
    );
    const region = part('message');
    const before = region.textContent;
    expect([region.role, message()]).to.eql(['status', '<b>Sent</b>']);
    await until(() => region.textContent !== before);
    expect(focused()).to.equal(input);
    await expectAccessible(snackbar);
  });

  it('shows one at a time, in order, skipping those that were withdrawn', async () => {
    const [first, second] = [new AbortController(), new AbortController()];
    const results = [
      showSnackbar('One', { timeout: 0, signal: first.signal }),
      showSnackbar('Two', { signal: second.signal }),
    ];
    const declared = mount('<md-snackbar open message="Three" timeout="0"></md-snackbar>');
    results.push(showSnackbar({ message: 'Four', timeout: 50 }));
    expect([bars().length, message()]).to.eql([1, 'One']);
    second.abort();
    first.abort();
    await until(() => message() === 'Three');
    declared.remove();
    expect(await Promise.all(results)).to.eql(['dismiss', 'dismiss', 'timeout']);
    expect(findAll('md-snackbar')).to.have.length(0);
  });

  it('runs its action once, without submitting a form round it', async () => {
    const form = mount('<form><md-snackbar open action="Undo" timeout="0">Deleted</md-snackbar></form>');
    const events = [];
    form.onsubmit = () => !events.push('submit');
    form.firstChild.addEventListener('action', () => events.push('action'));
    await entered();
    const closed = closing(form.firstChild);
    const action = part('action');
    await click(action);
    action.click();
    expect([await closed, events]).to.eql(['action', ['action']]);
  });

  it('stays if the action is cancelled, and has a close button if it never times out', async () => {
    const snackbar = mount(
      '<md-snackbar open action="Retry" timeout="0" close-label="Zu">Offline</md-snackbar>',
    );
    snackbar.addEventListener('action', (event) => event.preventDefault());
    await entered();
    await click(part('action'));
    expect([snackbar.open, part('close').ariaLabel]).to.eql([true, 'Zu']);
    const closed = closing(snackbar);
    await click(part('close'));
    expect(await closed).to.equal('dismiss');
  });

  it('can be reopened while it fades', async () => {
    const snackbar = mount('<md-snackbar open timeout="0">Again</md-snackbar>');
    snackbar.close();
    snackbar.show();
    await outlast(0);
    expect([snackbar.open, message()]).to.eql([true, 'Again']);
  });

  it('waits under the pointer', async () => {
    const snackbar = mount('<md-snackbar open timeout="0">Wait</md-snackbar>');
    await entered();
    await hover(bars()[0]);
    snackbar.timeout = 100;
    await outlast(100);
    expect(snackbar.open).to.equal(true);
    await sendMouse({ type: 'move', position: [1, 1] });
    await until(() => !snackbar.open);
  });

  it('waits with the focus, which Alt+G gives it and Escape gives back', async () => {
    const input = mount('<input>');
    input.focus();
    const snackbar = mount('<md-snackbar open action="Undo" timeout="0">Wait</md-snackbar>');
    await entered();
    await press('Alt+g');
    snackbar.timeout = 100;
    await outlast(100);
    expect([snackbar.open, focused().getRootNode().host]).to.eql([true, part('action')]);
    await press('Escape');
    expect([snackbar.open, focused()]).to.eql([false, input]);
  });

  it('stays on screen with a long text', async () => {
    showSnackbar('word '.repeat(60) + 'x'.repeat(200), { action: 'A rather long action', timeout: 0 });
    await entered();
    const { left, right, bottom } = bars()[0].getBoundingClientRect();
    expect(left >= 0 && right <= innerWidth && bottom <= innerHeight).to.equal(true);
    expect(part('action').getBoundingClientRect().right).to.be.below(right);
  });

  it('takes an error as its message, and duration and actionLabel as options', async () => {
    const result = showSnackbar(new Error('No network'), { duration: 50, actionLabel: 'Retry' });
    expect([message(), part('action').textContent]).to.eql(['No network', 'Retry']);
    expect(await result).to.equal('timeout');
  });

  it('takes the colours of the theme, and clears a navigation bar', async () => {
    const theme = mount(`<md-theme seed="teal" scheme="dark">
      <md-nav-bar style="position: fixed; inset: auto 0 0"><md-nav-item href="#">Home</md-nav-item></md-nav-bar>
    </md-theme>`);
    showSnackbar('Saved', { timeout: 0 });
    await entered();
    const role = (element) => getComputedStyle(element).getPropertyValue('--md-sys-color-inverse-surface');
    expect(role(bars()[0])).to.equal(role(theme)).and.not.equal('');
    const { top } = theme.querySelector('md-nav-bar').getBoundingClientRect();
    expect(bars()[0].getBoundingClientRect().bottom).to.be.closeTo(top - 16, 1);
  });

  it('names a wrong argument', () => {
    expect(() => showSnackbar()).to.throw('the message "undefined" is not text');
    expect(() => showSnackbar('Hi', { time: 1 })).to.throw('no option "time"');
    expect(() => showSnackbar('Hi', { action() {} })).to.throw('which is no string');
  });

  describe('with a modal dialog', () => {
    it('can be clicked over one that opens later, and outlives it', async () => {
      const dialog = mount('<dialog><button>OK</button></dialog>');
      const snackbar = mount(
        '<md-snackbar open timeout="0">Deleted <button slot="action">Undo</button></md-snackbar>',
      );
      let clicks = 0;
      snackbar.querySelector('button').onclick = () => clicks++;
      snackbar.addEventListener('action', (event) => event.preventDefault());
      dialog.showModal();
      await until(() => dialog.contains(bars()[0].getRootNode().host));
      await entered();
      expect([message(), part('action').textContent]).to.eql(['Deleted', 'Undo']);
      await click(part('action'));
      expect([clicks, dialog.open]).to.eql([1, true]);
      dialog.close();
      await until(() => bars()[0]?.getRootNode().host === snackbar);
      expect(dialog.children).to.have.length(1);
    });

    it('is reached by Tab inside md-dialog, which stays open', async () => {
      const host = mountTemplate(
        '<md-dialog id="dialog" open quick><input slot="content" autofocus></md-dialog>',
      );
      await until(() => focused().localName === 'input');
      let undone = 0;
      const first = showSnackbar('Deleted', { action: 'Undo', onAction: () => undone++, timeout: 0 });
      await entered();
      await press('Tab', 'Enter');
      expect([await first, undone, focused().localName]).to.eql(['action', 1, 'input']);
      const second = showSnackbar('Again', { timeout: 0 });
      await entered();
      await press('Tab', 'Escape');
      expect(await second).to.equal('dismiss');
      const third = showSnackbar('Once more', { timeout: 0 });
      await entered();
      await click(part('close'));
      await third;
      expect(host.$.dialog.open).to.equal(true);
    });

    it('is still seen when the dialog it was written in closes', async () => {
      const dialog = mount('<dialog><md-snackbar timeout="0">Saved</md-snackbar></dialog>');
      dialog.showModal();
      dialog.firstChild.show();
      dialog.close();
      await until(() => bars()[0]?.offsetHeight && message() === 'Saved');
    });
  });
});
