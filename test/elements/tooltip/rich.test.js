import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-tooltip.js';
import { expectAccessible } from '../../support/accessibility.js';
import { until } from '../../support/fixture.js';
import { click, focused, hover, press } from '../../support/user.js';
import { mountRendered, rendered } from '../support/rendering.js';
import { catchLinks, part } from '../support/shell.js';

describe('md-tooltip with rich', () => {
  beforeEach(() => sendMouse({ type: 'move', position: [1, 1] }));

  const mountRich = () =>
    mountRendered(`<p style="padding: 160px 80px">
        <input id="before" aria-label="Before"><button id="sync">Sync</button><input id="after" aria-label="After">
      </p>
      <md-tooltip id="tip" rich for="sync" delay="0" headline="Offline">
        <p>Changes wait on this device.</p>
        <md-button id="more" slot="actions" href="#more">Learn more</md-button>
      </md-tooltip>`);

  it('puts its actions after the anchor in the Tab order', async () => {
    const host = await mountRich();
    const { before, sync, after, tip, more } = host.$;
    before.focus();
    await press('Tab');
    await until(() => tip.open);
    await expectAccessible(host);
    await press('Tab');
    await rendered();
    expect([host.shadowRoot.activeElement, tip.open]).to.eql([more, true]);
    await press('Shift+Tab');
    expect([focused(), tip.open]).to.eql([sync, true]);
    await press('Tab', 'Tab');
    expect([focused(), tip.open]).to.eql([after, false]);
  });

  it('gives the focus back on Escape, and stays closed', async () => {
    const { before, sync, tip } = (await mountRich()).$;
    before.focus();
    await press('Tab', 'Tab', 'Escape');
    await rendered();
    expect([focused(), tip.open]).to.eql([sync, false]);
  });

  it('follows a link among its actions, and closes', async () => {
    const followed = catchLinks();
    const { sync, tip, more } = (await mountRich()).$;
    await hover(sync);
    await until(() => part(tip, 'container').dataset.side);
    await click(more);
    expect([followed, tip.open]).to.eql([['#more'], false]);
  });

  it('takes paragraphs for its text, not for an anchor, and is a plain tooltip to a screen reader', async () => {
    const host = await mountRendered(
      '<md-button id="go">Go</md-button><md-tooltip id="tip" rich headline="Title"><p>Text</p></md-tooltip>',
    );
    host.$.go.focus();
    expect(focused().getAttribute('aria-description')).to.equal('Title Text');
    expect(part(host.$.tip, 'container').role).to.equal('tooltip');
  });
});
