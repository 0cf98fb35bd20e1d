import { expect } from 'chai';
import { nextTask } from '../../support/fixture.js';
import { find } from '../support/helpers.js';
import { openPage } from '../support/open-page.js';

describe('under a strict script policy with Trusted Types', () => {
  it('the page really refuses eval, and markup where the browser has Trusted Types', async () => {
    const page = await openPage('policy', ['define']);
    expect(() => page.eval('1')).to.throw();
    if (page.trustedTypes) expect(() => (page.document.body.innerHTML = '<b></b>')).to.throw();
  });

  it('templates, expressions, styles, handlers, unsafe-html and stamp all work', async () => {
    const page = await openPage('policy', ['define']);
    const element = page.document.body.appendChild(page.document.createElement('policy-element'));
    const paragraph = find(element, 'p');
    paragraph.dispatchEvent(new page.Event('itemPicked'));
    const { order, zIndex, top } = page.getComputedStyle(paragraph);
    expect([paragraph.textContent, order, zIndex, top]).to.eql(['7', '3', '3', '3px']);
    expect(find(element, 'div > b').textContent).to.equal('bold');
    element.text = null;
    expect(find(element, 'div').childNodes).to.have.length(0);
    expect(page.stamp('<i>[[n]]</i>', { n: 1 }).fragment.textContent).to.equal('1');
    await nextTask();
    expect([...page.problems]).to.eql([]);
  });
});

describe('two copies of the core under Trusted Types', () => {
  async function loadTwice(flags) {
    const page = await openPage('twice', flags);
    return [page.trustedTypes, page.document.body.textContent.trim(), [...page.problems].join()];
  }

  it("both work with 'allow-duplicates'", async () => {
    const [, text, problems] = await loadTwice(['policy=duplicates']);
    expect([text, problems]).to.eql(['11', '']);
  });

  it('say what they need without it', async () => {
    const [hasTrustedTypes, text, problems] = await loadTwice([]);
    if (hasTrustedTypes) expect(problems).to.include("with 'allow-duplicates' for two copies");
    else expect(text).to.equal('11');
  });
});

describe("under default-src 'self'", () => {
  it('bound styles apply and follow, with no violation', async () => {
    const page = await openPage('policy', ['define', 'policy=self']);
    const element = page.document.body.appendChild(page.document.createElement('policy-element'));
    element.n = 4;
    const { order, zIndex, top } = page.getComputedStyle(find(element, 'p'));
    expect([order, zIndex, top]).to.eql(['4', '3', '4px']);
    await nextTask();
    await nextTask();
    expect([...page.problems]).to.eql([]);
  });
});
