import { expect } from 'chai';
import 'golymer/elements/md-button.js';
import { expectAccessible } from '../../support/accessibility.js';
import { until } from '../../support/fixture.js';
import { click, focused, hover, press } from '../../support/user.js';
import { record } from '../support/overlays.js';
import { deepQuery, mountRendered, rendered } from '../support/rendering.js';
import { captureWarnings, part } from '../support/shell.js';

const mountButton = async (attributes, members) =>
  (await mountRendered(`<md-button id="go" ${attributes}>Go</md-button>`, members)).$.go;

describe('the size and shape of md-button', () => {
  for (const [size, height] of Object.entries({ xs: 32, s: 40, m: 56, l: 96, xl: 136 })) {
    it(`is ${height}px high at size ${size}, and 4px less for a step of density`, async () => {
      const button = await mountButton(`size="${size}"`);
      for (const variant of ['text', 'outlined', 'elevated', 'tonal', 'filled']) {
        button.variant = variant;
        await rendered();
        expect(button.offsetHeight, variant).to.equal(height);
      }
      button.style.setProperty('--md-density', -2);
      expect(button.offsetHeight).to.equal(height - 8);
    });
  }

  it("takes Material Web's height and shape", async () => {
    const style = '--md-text-button-container-height: 50px; --md-text-button-container-shape: 3px';
    const button = await mountButton(`style="${style}"`);
    expect([button.offsetHeight, getComputedStyle(part(button, 'button')).borderRadius]).to.eql([50, '3px']);
  });

  for (const [attributes, radius] of [
    ['shape="square"', '12px'],
    ['shape="square" size="l"', '28px'],
    ['toggle', '20px'],
    ['toggle selected', '12px'],
    ['toggle selected shape="square"', '20px'],
  ]) {
    it(`has corners of ${radius} with ${attributes}`, async () => {
      const button = await mountButton(attributes);
      await until(() => getComputedStyle(part(button, 'button')).borderRadius === radius);
    });
  }

  it('warns of an unknown size', async () => {
    const warnings = captureWarnings();
    const button = await mountButton('size="large"');
    expect([warnings.join().includes('size="large"'), button.offsetHeight]).to.eql([true, 40]);
  });
});

describe('the effects of md-button', () => {
  it('shows the state layer to the first pointer, and the ring to the first Tab', async () => {
    const host = await mountRendered(
      '<input id="before"><md-button id="a">A</md-button><p style="margin: 90px"><md-button id="b">B</md-button></p>',
    );
    host.$.before.focus();
    await press('Tab');
    // In a window that is not active, WebKit shows no focus.
    expect(deepQuery(host.$.a, 'md-focus-ring').visible).to.equal(focused().matches(':focus-visible'));
    await hover(host.$.b);
    await until(() => deepQuery(host.$.b, '.hovered'));
  });

  it('can be styled through its parts before and after that', async () => {
    const { go } = (
      await mountRendered(`<style>#go::part(ripple), #go::part(focus-ring) { color: rgb(1, 2, 3) }</style>
        <md-button id="go" style="margin: 200px">Go</md-button>`)
    ).$;
    const colors = () =>
      ['ripple', 'focus-ring'].map((name) => getComputedStyle(deepQuery(go, `[part=${name}]`)).color);
    expect(colors()).to.eql(['rgb(1, 2, 3)', 'rgb(1, 2, 3)']);
    await hover(go);
    expect(colors()).to.eql(['rgb(1, 2, 3)', 'rgb(1, 2, 3)']);
  });

  it('keeps the focus when its variant changes', async () => {
    const button = await mountButton('');
    button.focus();
    button.variant = 'filled';
    await rendered();
    expect(focused()).to.equal(deepQuery(button, 'button'));
  });
});

describe('md-button in other states', () => {
  async function mountInForm(attributes, members) {
    const host = await mountRendered(
      `<form id="form" on-submit.prevent="reportValidity"><md-button id="go" ${attributes}>Go</md-button></form>`,
      { reportValidity() {}, ...members },
    );
    const heard = record(host.$.form, 'click', 'change', 'submit');
    return { host, heard, button: host.$.go, native: deepQuery(host.$.go, 'button') };
  }

  it('switches a toggle by click and key, tells the model, and submits nothing', async () => {
    const { host, heard, button, native } = await mountInForm('toggle selected="{{on}}"', { on: false });
    expect(native.ariaPressed).to.equal('false');
    await click(button);
    expect([host.on, native.ariaPressed, heard]).to.eql([true, 'true', ['click', 'change']]);
    await expectAccessible(host);
    button.focus();
    await press('Space');
    expect(host.on).to.equal(false);
    button.toggle = false;
    await rendered();
    expect(native.ariaPressed).to.equal(null);
  });

  it('takes back the switch of a click that is cancelled', async () => {
    const { heard, button } = await mountInForm('toggle');
    button.addEventListener('click', (event) => event.preventDefault());
    await click(button);
    expect([button.selected, heard]).to.eql([false, ['click']]);
  });

  it('keeps its size, name and focus while loading, and does nothing', async () => {
    const { host, heard, button, native } = await mountInForm('variant="filled" loading="[[busy]]"', {
      busy: false,
    });
    const size = () => [button.offsetWidth, button.offsetHeight];
    const before = size();
    button.focus();
    host.busy = true;
    await press('Enter');
    expect([size(), focused(), native.ariaBusy, native.ariaDisabled]).to.eql([
      before,
      native,
      'true',
      'true',
    ]);
    await click(button);
    button.click();
    expect([heard, deepQuery(button, '.spinner').offsetWidth]).to.eql([[], 18]);
    await expectAccessible(host);
    host.busy = false;
    await click(button);
    expect([heard, native.ariaBusy, deepQuery(button, '.spinner')]).to.eql([
      ['click', 'submit'],
      null,
      undefined,
    ]);
  });
});
