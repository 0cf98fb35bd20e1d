import { setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';
import { expectAccessible } from './accessibility.js';
import { click, focused, hover, press, type } from './user.js';

// Every other test trusts these helpers, and each engine has its own driver behind them.
describe('test support', () => {
  let page;
  beforeEach(() => {
    page = document.body.appendChild(document.createElement('form'));
    page.innerHTML = '<input aria-label="A"><input aria-label="B"><input type="checkbox" aria-label="C">';
  });
  afterEach(() => page.remove());

  it('clicks and types with trusted events', async () => {
    const trusted = [];
    for (const name of ['click', 'keydown']) page.addEventListener(name, (e) => trusted.push(e.isTrusted));
    await click(page[0]);
    await type('Aa  b@1:é.');
    expect(page[0].value).to.equal('Aa  b@1:é.');
    expect([...new Set(trusted)]).to.eql([true]);
  });

  it('presses named keys', async () => {
    const keys = ['Enter', 'Escape', 'ArrowDown', 'ArrowLeft', 'Home', 'End', 'PageUp', 'Delete', 'F2'];
    const seen = [];
    page.addEventListener('keydown', (event) => (seen.push(event.key), event.preventDefault()));
    page[0].focus();
    await press(...keys, 'Space');
    expect(seen).to.eql([...keys, ' ']);
  });

  it('holds modifiers for a chord, and lets go', async () => {
    page[0].focus();
    await press('Tab');
    expect(focused() === page[1], 'after Tab').to.equal(true);
    await press('Shift+Tab');
    expect(focused() === page[0], 'after Shift+Tab').to.equal(true);
    await type('abc');
    await press('Shift+ArrowLeft', 'Shift+ArrowLeft');
    await type('x');
    expect(page[0].value).to.equal('ax');
    let event;
    page.addEventListener('keydown', (e) => (event = e));
    await press('Control+a');
    expect([event.key, event.ctrlKey]).to.eql(['a', true]);
  });

  it('toggles a checkbox by click and by Space', async () => {
    await click(page[2]);
    expect(page[2].checked).to.equal(true);
    page[2].focus();
    await press('Space');
    expect(page[2].checked).to.equal(false);
  });

  it('hovers', async () => {
    await hover(page[1]);
    expect(page[1].matches(':hover')).to.equal(true);
  });

  it('sets the viewport', async () => {
    for (const [width, height] of [
      [450, 700],
      [1400, 900],
      [800, 600],
    ]) {
      await setViewport({ width, height });
      expect([innerWidth, innerHeight]).to.eql([width, height]);
    }
  });

  it('tells an accessible fixture from one that is not', async () => {
    await expectAccessible(page);
    page[0].removeAttribute('aria-label');
    const error = await expectAccessible(page).catch((error) => error);
    expect(error.message).to.contain('axe label');
  });
});
