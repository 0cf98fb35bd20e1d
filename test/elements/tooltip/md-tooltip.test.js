import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-tooltip.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount, mountTemplate, nextTask, until } from '../../support/fixture.js';
import { click, focused, hover, press } from '../../support/user.js';

const bubbleOf = (tooltip) => tooltip.shadowRoot.querySelector('[role=tooltip]');
const isShown = (tooltip) => bubbleOf(tooltip).offsetHeight > 0;
const leave = () => sendMouse({ type: 'move', position: [1, 1] });
const pause = (length) => new Promise((resolve) => setTimeout(resolve, length));

function setUp(markup = '<button id="a">Save</button><md-tooltip for="a" delay="0">Keeps it</md-tooltip>') {
  const box = mount(`<div style="padding: 80px"><input aria-label="Before"><br>${markup}</div>`);
  const [input, button, tooltip] = ['input', 'button, md-icon-button', 'md-tooltip'].map((tag) =>
    box.querySelector(tag),
  );
  return { box, input, button, tooltip };
}

function touch(element, type, init) {
  element.dispatchEvent(new PointerEvent(type, { pointerType: 'touch', bubbles: true, ...init }));
}

describe('md-tooltip', () => {
  beforeEach(leave);

  it('shows above its anchor on hover, and stays while the pointer is on it', async () => {
    const { box, button, tooltip } = setUp();
    expect(isShown(tooltip)).to.equal(false);
    await hover(button);
    await until(() => bubbleOf(tooltip).dataset.side === 'top');
    expect(bubbleOf(tooltip).getBoundingClientRect().bottom).to.be.closeTo(
      button.getBoundingClientRect().top - 4,
      1,
    );
    await hover(bubbleOf(tooltip));
    await pause(300);
    expect(isShown(tooltip)).to.equal(true);
    await expectAccessible(box);
    await leave();
    await until(() => !isShown(tooltip));
  });

  it('shows on keyboard focus, and goes on blur or a click', async () => {
    const { input, button, tooltip } = setUp();
    input.focus();
    await press('Tab');
    await until(() => isShown(tooltip));
    await press('Shift+Tab');
    expect(isShown(tooltip)).to.equal(false);
    await click(button);
    await nextTask();
    expect(isShown(tooltip)).to.equal(false);
  });

  it('goes on Escape, which leaves the focus and a dialog as they are', async () => {
    const dialog = mount(
      '<dialog style="overflow: hidden"><input><button>Save</button><md-tooltip>Keeps it</md-tooltip></dialog>',
    );
    const tooltip = dialog.lastChild;
    dialog.showModal();
    await press('Tab');
    await until(() => isShown(tooltip));
    await press('Escape');
    expect([tooltip.open, isShown(tooltip), dialog.open, focused().localName]).to.eql([
      false,
      false,
      true,
      'button',
    ]);
  });

  it('shows on a long press, which is no click', async () => {
    const { button, tooltip } = setUp();
    let clicks = 0;
    button.onclick = () => clicks++;
    touch(button, 'pointerdown');
    await until(() => isShown(tooltip));
    touch(button, 'pointerup');
    button.click();
    expect([clicks, isShown(tooltip)]).to.eql([0, true]);
    await until(() => !isShown(tooltip));
    touch(button, 'pointerdown');
    touch(button, 'pointerup');
    button.click();
    expect(clicks).to.equal(1);
  });

  it('takes a moving finger for no press', async () => {
    const { button, tooltip } = setUp();
    touch(button, 'pointerdown');
    touch(button, 'pointermove', { clientY: 40 });
    await pause(600);
    expect(tooltip.open).to.equal(false);
  });

  it('describes its anchor beside what did already, until it is removed or disabled', () => {
    const { button, tooltip } = setUp(
      '<button id="a" aria-describedby="own">Save</button><md-tooltip for="a">Keeps it</md-tooltip>',
    );
    expect(button.getAttribute('aria-describedby')).to.equal(`own ${tooltip.id}`);
    tooltip.disabled = true;
    tooltip.show();
    expect([button.getAttribute('aria-describedby'), isShown(tooltip)]).to.eql(['own', false]);
    tooltip.disabled = false;
    tooltip.remove();
    expect(button.getAttribute('aria-describedby')).to.equal('own');
  });

  it("describes the button inside a Material control, and follows the text's changes", async () => {
    const { button, tooltip } = setUp(
      '<md-icon-button aria-label="Save"></md-icon-button><md-tooltip>One</md-tooltip>',
    );
    const description = () => button.shadowRoot.querySelector('button')?.getAttribute('aria-description');
    await until(() => description() === 'One');
    tooltip.firstChild.data = 'Two';
    await until(() => description() === 'Two');
  });

  const forms = {
    'the child it wraps': '<md-tooltip text="Hint" delay="0"><button>Go</button></md-tooltip>',
    'the control it is inside': '<button><b>Go</b><md-tooltip delay="0">Hint</md-tooltip></button>',
    'its previous sibling': '<button>Go</button><md-tooltip text="Hint" delay="0"></md-tooltip>',
    'an element that comes after it':
      '<md-tooltip for="b" delay="0">Hint</md-tooltip><button id="b">Go</button>',
  };
  for (const [name, markup] of Object.entries(forms)) {
    it(`takes ${name} as its anchor`, async () => {
      const { button, tooltip } = setUp(markup);
      await hover(button);
      await until(() => isShown(tooltip));
      expect(button.matches('[aria-describedby], [aria-description=Hint]')).to.equal(true);
    });
  }

  it('finds an anchor that comes late, and goes when that does', async () => {
    const host = mountTemplate(
      `<p style="padding: 60px"><dom-if if="[[isThere]]"><template><button id="go">Go</button></template></dom-if></p>
      <md-tooltip id="tip" for="go" delay="0">Hint</md-tooltip>`,
      { isThere: false },
    );
    await nextTask();
    host.isThere = true;
    await hover(host.shadowRoot.querySelector('button'));
    await until(() => isShown(host.$.tip));
    host.isThere = false;
    await until(() => !isShown(host.$.tip));
  });

  it('names an id that it cannot find', () => {
    const { tooltip } = setUp('<md-tooltip for="svae">Hint</md-tooltip>');
    expect(() => tooltip.show()).to.throw('<md-tooltip>: for="svae" names no element');
  });

  it('shows one at a time, and none with no text', () => {
    const { box } = setUp(
      '<button>A</button><md-tooltip>a</md-tooltip><button>B</button><md-tooltip>b</md-tooltip><button>C</button><md-tooltip></md-tooltip>',
    );
    const tooltips = [...box.querySelectorAll('md-tooltip')];
    for (const tooltip of tooltips) tooltip.show();
    expect(tooltips.map(isShown)).to.eql([false, true, false]);
  });

  it('flips to stay on screen, and takes start as right in right-to-left text', async () => {
    const corner = setUp(
      '<button style="position: fixed; top: 0; right: 0">A</button><md-tooltip open>A longer hint</md-tooltip>',
    );
    await until(() => bubbleOf(corner.tooltip).dataset.side === 'bottom');
    expect(bubbleOf(corner.tooltip).getBoundingClientRect().right).to.be.at.most(innerWidth);
    const { tooltip } = setUp(
      '<button dir="rtl">A</button><md-tooltip open placement="start">Hint</md-tooltip>',
    );
    await until(() => bubbleOf(tooltip).dataset.side === 'right');
  });
});
