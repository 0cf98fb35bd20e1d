import { expect } from 'chai';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-button-group.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-split-button.js';
import 'golymer/elements/md-toolbar.js';
import { expectAccessible } from '../../support/accessibility.js';
import { until } from '../../support/fixture.js';
import { press } from '../../support/user.js';
import { mountRendered, rendered } from '../support/rendering.js';

async function mountToolbar(content, attributes = '', members = {}) {
  const host = await mountRendered(
    `<input id="before" aria-label="Before">
    <md-toolbar id="bar" aria-label="Format" ${attributes}>${content}</md-toolbar>
    <input id="after" aria-label="After">`,
    members,
  );
  host.$.before.focus();
  /** The id or text of what has the focus after each key. */
  async function walk(...keys) {
    const visited = [];
    for (const key of keys) {
      await press(key);
      const { id, textContent } = host.shadowRoot.activeElement;
      visited.push(id || textContent);
    }
    return visited.join(' ');
  }
  return { host, walk };
}

const mixed = `<md-icon-button id="a" aria-label="A"></md-icon-button><md-button disabled>Off</md-button>
  <md-button-group><md-button id="b">B</md-button></md-button-group><button id="c">C</button>`;

describe('md-toolbar', () => {
  it('is one Tab stop, which stays where the arrows left it', async () => {
    const { host, walk } = await mountToolbar(mixed);
    expect(await walk('Tab', 'Tab', 'Shift+Tab', 'ArrowRight', 'Tab', 'Shift+Tab', 'Shift+Tab')).to.equal(
      'a after a b after b before',
    );
    expect(await walk('Tab', 'End', 'ArrowRight', 'ArrowLeft', 'Home')).to.equal('b c a c a');
    await expectAccessible(host);
  });

  it('follows its direction', async () => {
    const { host, walk } = await mountToolbar(mixed, 'dir="rtl"');
    expect(await walk('Tab', 'ArrowLeft')).to.equal('a b');
    host.$.bar.vertical = true;
    expect(await walk('ArrowLeft', 'ArrowDown', 'ArrowUp')).to.equal('b c b');
    expect(host.$.bar.ariaOrientation).to.equal('vertical');
  });

  it('keeps a stop as controls come, move, go and are turned off', async () => {
    const { host, walk } = await mountToolbar(
      '<dom-repeat items="[[names]]"><template><md-button>[[item]]</md-button></template></dom-repeat>',
      '',
      { names: [] },
    );
    host.names = ['x', 'y', 'z'];
    await rendered();
    expect(await walk('Tab', 'ArrowRight', 'Tab')).to.equal('x y after');
    host.names = ['w', 'z', 'x'];
    await rendered();
    expect(await walk('Shift+Tab', 'ArrowRight', 'Tab')).to.equal('w z after');
    const [w, z] = host.$.bar.querySelectorAll('md-button');
    z.disabled = true;
    w.style.display = 'none';
    expect(await walk('Shift+Tab', 'Shift+Tab')).to.equal('x before');
  });

  it('leaves the arrows to a text field, which Tab passes', async () => {
    const { walk } = await mountToolbar('<button>a</button><input id="field"><button>b</button>');
    expect(await walk('Tab', 'ArrowRight', 'ArrowRight', 'Home', 'Tab', 'Tab')).to.equal(
      'a field field field b after',
    );
  });

  it('visits both halves of a split button, and leaves its menu alone', async () => {
    const { host, walk } =
      await mountToolbar(`<md-split-button id="split"><md-button id="save">Save</md-button>
      <md-menu quick><md-menu-item id="one">1</md-menu-item><md-menu-item id="two">2</md-menu-item></md-menu>
      </md-split-button><button id="c">C</button>`);
    expect(await walk('Tab', 'Tab', 'Shift+Tab', 'ArrowRight')).to.equal('save after save split');
    await press('ArrowDown');
    await until(() => host.shadowRoot.activeElement.id === 'one');
    expect(await walk('End', 'Escape', 'ArrowRight')).to.equal('two split c');
  });
});
