import { expect } from 'chai';
import 'golymer/elements/md-breadcrumbs.js';
import { expectAccessible } from '../../support/accessibility.js';
import { captureErrors, mount, mountTemplate, until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import { box, catchLinks, isShown, part } from '../support/shell.js';

const links = (...names) => names.map((name) => `<a href="#${name}">${name}</a>`).join('');
const mountCrumbs = (attributes = '', children = links('Home', 'Walks', 'North', 'Coast', 'Day')) =>
  mount(`<md-breadcrumbs ${attributes}>${children}</md-breadcrumbs>`);

const shown = (crumbs) =>
  [...crumbs.shadowRoot.querySelectorAll('slot')].map(
    (slot) => slot.assignedElements()[0]?.textContent ?? '…',
  );
const current = (crumbs) =>
  [...crumbs.querySelectorAll('[aria-current=page]')].map((node) => node.textContent);

describe('md-breadcrumbs', () => {
  it('is a named list of real links, the last of which is the current page', async () => {
    const followed = catchLinks();
    const crumbs = mountCrumbs('', links('Home', 'Walks') + '<span>Coast</span>');
    expect([part(crumbs, 'container').ariaLabel, current(crumbs)]).to.eql(['Breadcrumbs', ['Coast']]);
    expect([...crumbs.shadowRoot.querySelectorAll('.separator')].map(isShown)).to.eql([true, true, false]);
    await expectAccessible(crumbs);
    crumbs.firstElementChild.focus();
    await press('Tab', 'Enter');
    await click(crumbs.firstElementChild);
    expect(followed).to.eql(['#Walks', '#Home']);
  });

  it('follows a dom-repeat whose rows come late, move and go, and shows their text as text', async () => {
    const host = mountTemplate(
      `<md-breadcrumbs id="crumbs">
        <template is="dom-repeat" items="[[path]]"><a href="#">[[item]]</a></template>
      </md-breadcrumbs>`,
      { path: [] },
    );
    for (const path of [['Home', '<b>Walks'], ['<b>Walks', 'Home', 'Coast'], ['Home']]) {
      host.path = path;
      await until(() => shown(host.$.crumbs).join() === path.join());
      expect(current(host.$.crumbs)).to.eql(path.slice(-1));
    }
  });

  it('leaves aria-current to a page that sets it, and skips hidden crumbs', async () => {
    const crumbs = mountCrumbs();
    crumbs.lastElementChild.hidden = true;
    await until(() => current(crumbs).join() === 'Coast');
    crumbs.children[1].ariaCurrent = 'page';
    await until(() => current(crumbs).join() === 'Walks');
    crumbs.children[1].ariaCurrent = 'false';
    await until(() => !current(crumbs).length);
  });

  it('folds the middle of a long path into a button, which passes the focus on', async () => {
    const crumbs = mountCrumbs(`max-items="3" messages='{"showAll": "Mehr"}'`);
    expect(shown(crumbs)).to.eql(['Home', '…', 'Coast', 'Day']);
    await expectAccessible(crumbs);
    crumbs.firstElementChild.focus();
    await press('Tab');
    expect(focused().ariaLabel).to.equal('Mehr');
    await press('Enter');
    expect([shown(crumbs).length, focused().textContent]).to.eql([5, 'Walks']);
    crumbs.lastElementChild.remove();
    await until(() => shown(crumbs).join() === 'Home,…,North,Coast');
  });

  it('wraps in a narrow box, from the right in a right-to-left page', () => {
    const crumbs = mountCrumbs(
      'dir="rtl" style="width: 220px"',
      links('Home', 'Walks', 'Unbroken'.repeat(8)),
    );
    expect(box(crumbs.children[0]).left).to.be.above(box(crumbs.children[1]).left);
    expect(box(crumbs.children[2]).left).to.be.at.least(box(crumbs).left);
  });

  it('reports a limit or a text that it cannot use', () => {
    const errors = captureErrors();
    expect(shown(mountCrumbs(`max-items="1" messages='{"more": "x"}'`))).to.have.length(5);
    expect(errors.map(String).join()).to.include('max-items="1"').and.include('messages has no "more"');
  });
});
