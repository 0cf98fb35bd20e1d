import { expect } from 'chai';
import 'golymer/elements/md-paginator.js';
import { expectAccessible } from '../../support/accessibility.js';
import { captureErrors, mount, mountTemplate } from '../../support/fixture.js';
import { click, press } from '../../support/user.js';

const rangeOf = (paginator) => paginator.shadowRoot.querySelector('[part=range]').textContent;
const button = (paginator, label) =>
  [...paginator.shadowRoot.querySelectorAll('md-icon-button')].find(({ ariaLabel }) => ariaLabel === label);

describe('md-paginator', () => {
  it('turns pages and changes their size, bound both ways, with one change event each', async () => {
    let changes = 0;
    const host = mountTemplate(
      '<md-paginator id="pager" page="{{page}}" page-size="{{size}}" total="95" on-change="count"></md-paginator>',
      { page: 1, size: 10, count: () => changes++ },
    );
    const { pager } = host.$;
    await pager.updateComplete;
    await expectAccessible(pager);
    await click(button(pager, 'Previous page'));
    await click(button(pager, 'Last page'));
    expect([host.page, rangeOf(pager), changes]).to.eql([10, '91–95 of 95', 1]);
    host.page = 7;
    pager.shadowRoot.querySelector('select').focus();
    await press('ArrowDown');
    expect([host.page, host.size, rangeOf(pager), changes]).to.eql([3, 25, '51–75 of 95', 2]);
  });

  it('waits for a total with the page it was given, and steps back when that page goes', async () => {
    const pager = mount('<md-paginator page="5"></md-paginator>');
    await pager.updateComplete;
    expect([pager.page, rangeOf(pager), button(pager, 'Next page').softDisabled]).to.eql([
      5,
      '0–0 of 0',
      true,
    ]);
    pager.total = 22;
    await pager.updateComplete;
    expect(pager.page).to.equal(3);
    Object.assign(pager, { page: 9, total: 200 });
    await pager.updateComplete;
    expect(rangeOf(pager)).to.equal('81–90 of 200');
  });

  it('offers a next page after a full one when the total is unknown', async () => {
    const pager = mount('<md-paginator page="2" total="-1"></md-paginator>');
    await pager.updateComplete;
    expect([rangeOf(pager), button(pager, 'Next page').softDisabled]).to.eql(['11–20', false]);
    pager.itemCount = 4;
    expect([rangeOf(pager), button(pager, 'Next page').softDisabled]).to.eql(['11–14', true]);
  });

  it("replaces its texts, with the locale's numbers, and reports one that it lacks", () => {
    const errors = captureErrors();
    const pager = mount('<md-paginator total="1200" locale="de"></md-paginator>');
    pager.messages = { range: '{start} bis {end} von {total}', nxet: '' };
    expect(rangeOf(pager)).to.equal('1 bis 10 von 1.200');
    expect(errors.map(String).join()).to.include('<md-paginator>: there is no message "nxet"');
  });

  it('fits a phone', () => {
    const pager = mount('<md-paginator total="123456" page="900" style="width: 320px"></md-paginator>');
    expect(pager.scrollWidth).to.equal(320);
  });
});
