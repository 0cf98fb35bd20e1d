import { expect } from 'chai';
import 'golymer/elements/dom-repeat.js';
import { mountTemplate } from '../../support/fixture.js';
import { click, focused, press, type } from '../../support/user.js';
import { find, findAll, mountList } from '../support/structure.js';

describe('dom-repeat while the user types in a row', () => {
  for (const kind of ['text', 'email', 'number', 'password']) {
    it(`keeps the selection of an input of type ${kind}, and never blurs it`, async () => {
      const host = mountList([...'abcd'], { row: `<li title="[[item]]"><input type="${kind}"></li>` });
      const box = findAll(host, 'input')[1];
      let blurs = 0;
      box.addEventListener('blur', () => blurs++);
      await click(box);
      await press('1', '9', '3', 'ArrowLeft', 'Shift+ArrowLeft');
      for (const order of ['bacd', 'dcab', 'xbyda', 'adb']) {
        host.rows = [...order];
        await host.updateComplete;
        expect(findAll(host, 'li').map((row) => row.title)).to.eql([...order]);
      }
      await type('2');
      expect([box.value, blurs]).to.eql(['123', 0]);
    });
  }

  it('keeps the caret when the row of an outer list moves', async () => {
    const host = mountTemplate(
      `<dom-repeat items="[[groups]]" as="group"><template>
        <dom-repeat items="[[group]]"><template><input title="[[item]]"></template></dom-repeat>
      </template></dom-repeat>`,
      { groups: [['a', 'b'], ['c'], ['d']] },
    );
    const box = find(host, 'input');
    await click(box);
    await press('1', '3', 'ArrowLeft');
    host.groups.push(host.groups.shift());
    await host.updateComplete;
    await type('2');
    expect(findAll(host, 'input').map(({ title }) => title)).to.eql([...'cdab']);
    expect(box.value).to.equal('123');
  });

  it('keeps the focus on a button whose row moves', async () => {
    const host = mountList([...'abcd'], { row: '<button>[[item]]</button>' });
    const button = find(host, 'button');
    let clicks = 0;
    button.addEventListener('click', () => clicks++);
    button.focus();
    host.rows.push(host.rows.shift());
    await host.updateComplete;
    await press('Enter');
    expect([focused(), clicks]).to.eql([button, 1]);
  });
});
