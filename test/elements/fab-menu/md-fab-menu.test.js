import { expect } from 'chai';
import 'golymer/elements/md-fab-menu.js';
import { menuButtonSuite } from '../support/menu-button-suite.js';
import { still } from '../support/overlays.js';
import { mountRendered } from '../support/rendering.js';
import { box } from '../support/shell.js';

describe('md-fab-menu', () => {
  menuButtonSuite((items) => `<md-fab-menu label="Create" open="{{open}}">${items}</md-fab-menu>`);

  for (const [dir, edge] of Object.entries({ ltr: 'right', rtl: 'left' })) {
    it(`stacks its actions above the button, in line with its ${edge} edge for ${dir}`, async () => {
      const host = await mountRendered(`<md-fab-menu id="fab" dir="${dir}" open style="margin: 300px">
        <md-menu-item id="long">A long label</md-menu-item><md-menu-item id="short">Short</md-menu-item>
      </md-fab-menu>`);
      await still();
      const [fab, long, short] = [host.$.fab, host.$.long, host.$.short].map(box);
      for (const item of [long, short]) expect(item[edge]).to.be.closeTo(fab[edge], 1);
      expect([fab.top - short.bottom, short.top - long.bottom].map(Math.round)).to.eql([8, 4]);
    });
  }
});
