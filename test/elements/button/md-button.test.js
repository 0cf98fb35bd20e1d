import { expect } from 'chai';
import 'golymer/elements/md-button.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount, until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import { deepQuery, mountRendered, rendered } from '../support/rendering.js';

describe('md-button', () => {
  const mountButton = (attributes, content = 'Go') =>
    rendered(mount(`<md-button ${attributes}>${content}</md-button>`));
  const innerOf = (button) => deepQuery(button, '[part=button]');

  function levelOf(button) {
    const probe = deepQuery(button, 'md-elevation');
    return probe ? +getComputedStyle(probe).getPropertyValue('--md-elevation-level') : 0;
  }

  for (const [attributes, tag, level] of [
    ['', 'md-text-button', 0],
    ['variant="filled"', 'md-filled-button', 0],
    ['variant="tonal"', 'md-filled-tonal-button', 0],
    ['variant="outlined"', 'md-outlined-button', 0],
    ['variant="elevated"', 'md-elevated-button', 1],
    ['raised', 'md-elevated-button', 1],
    ['elevation="0"', 'md-text-button', 0],
    ['elevation="3"', 'md-elevated-button', 3],
    ['elevation="9"', 'md-elevated-button', 5],
    ['variant="elevated" elevation="0"', 'md-elevated-button', 0],
    ['variant="filled" raised', 'md-filled-button', 1],
    ['variant="tonal" elevation="4"', 'md-filled-tonal-button', 4],
    ['variant="outlined" elevation="2"', 'md-outlined-button', 2],
    ['elevation="2" disabled', 'md-elevated-button', 0],
  ]) {
    it(`draws "${attributes}" as ${tag} at level ${level}`, async () => {
      const button = await mountButton(`${attributes} style="margin: 200px; pointer-events: none"`);
      expect([innerOf(button).localName, levelOf(button)]).to.eql([tag, level]);
      await expectAccessible(button);
    });
  }

  it('warns of an unknown variant, and draws a text button', async () => {
    const { warn } = console;
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    const button = await mountButton('variant="solid"').finally(() => (console.warn = warn));
    expect(warnings.join()).to.include('<md-button>: variant="solid"').and.include('filled');
    expect(innerOf(button).localName).to.equal('md-text-button');
  });

  it('fires one click for the mouse, Enter, Space and click()', async () => {
    const button = await mountButton('');
    let clicks = 0;
    button.addEventListener('click', () => clicks++);
    await click(button);
    button.focus();
    await press('Enter', 'Space');
    button.click();
    expect(clicks).to.equal(4);
  });

  it('makes room for an icon', async () => {
    const button = await mountButton('', '<svg slot="icon"></svg>Go');
    expect(innerOf(button).hasIcon).to.be.true;
    expect(button.firstElementChild.getBoundingClientRect().width).to.equal(18);
  });

  it('passes ARIA state to the native button', async () => {
    const host = await mountRendered(
      '<md-button id="button" aria-label="More" aria-haspopup="menu" aria-expanded="[[open]]">…</md-button>',
      { open: false },
    );
    const native = deepQuery(host, 'button');
    const state = () => [native.ariaLabel, native.ariaHasPopup, native.ariaExpanded];
    expect(state()).to.eql(['More', 'menu', 'false']);
    await expectAccessible(host);
    host.open = null;
    host.$.button.removeAttribute('aria-label');
    await rendered();
    expect(state()).to.eql([null, 'menu', null]);
  });

  it('is a real link with href, unless disabled', async () => {
    const button = await mountButton('href="#there" target="_self"');
    const links = [];
    button.addEventListener('click', (event) => {
      event.preventDefault();
      links.push(event.composedPath().find((node) => node.localName === 'a').hash);
    });
    await click(button);
    button.click();
    button.disabled = true;
    await rendered();
    await click(button);
    expect(links).to.eql(['#there', '#there']);
    expect(deepQuery(button, 'a')).to.equal(undefined);
  });

  it('never links to a script', async () => {
    const button = await mountButton('href="javascript:void 0"');
    expect(deepQuery(button, 'a')).to.equal(undefined);
  });

  describe('in a form', () => {
    async function mountForm(attributes, inputAttributes = '') {
      const form = await rendered(
        mount(`<form><input name="a" value="1" ${inputAttributes}>
          <fieldset><md-button ${attributes}>Go</md-button></fieldset><input id="after"></form>`),
      );
      const submits = [];
      form.addEventListener('submit', (event) => {
        event.preventDefault();
        submits.push(`${new URLSearchParams(new FormData(form, event.submitter))}`);
      });
      return { form, button: form.querySelector('md-button'), submits };
    }

    for (const [attributes, expected] of [
      ['', ['a=1']],
      ['type="submit" name="do" value="save"', ['a=1&do=save']],
      ['type="button"', []],
      ['disabled', []],
    ]) {
      it(`submits ${JSON.stringify(expected)} with "${attributes}"`, async () => {
        const { form, button, submits } = await mountForm(attributes);
        await click(button);
        await rendered();
        expect(submits).to.eql(expected);
        expect(form.querySelector('button')).to.equal(null);
      });
    }

    it('resets', async () => {
      const { form, button, submits } = await mountForm('type="reset"');
      form.elements.a.value = '2';
      await click(button);
      expect([form.elements.a.value, submits]).to.eql(['1', []]);
    });

    it('validates, unless formnovalidate', async () => {
      const { button, submits } = await mountForm('', 'pattern="x"');
      button.click();
      expect(submits).to.eql([]);
      button.toggleAttribute('formnovalidate');
      button.click();
      expect(submits).to.eql(['a=1']);
    });

    it('obeys preventDefault, and not stopPropagation', async () => {
      const { form, button, submits } = await mountForm('');
      form.addEventListener('click', (event) => event.preventDefault(), { once: true });
      await click(button);
      await rendered();
      expect(submits).to.eql([]);
      form.addEventListener('click', (event) => event.stopPropagation());
      await click(button);
      await until(() => submits.length === 1);
    });

    it('follows its fieldset out of the tab order and back', async () => {
      const { form, button, submits } = await mountForm('');
      for (const disabled of [true, false]) {
        form.querySelector('fieldset').disabled = disabled;
        await rendered();
        form.elements.a.focus();
        await press('Tab');
        expect(focused().id === 'after').to.equal(disabled);
        await click(button);
        expect(submits).to.have.length(disabled ? 0 : 1);
      }
    });
  });
});
