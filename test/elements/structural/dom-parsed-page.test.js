import { expect } from 'chai';
import { openPage } from '../../core/support/open-page.js';
import { nextTask } from '../../support/fixture.js';

describe('structural elements in a page with a strict script policy', () => {
  for (const [name, flags] of [
    ['created by its parser', []],
    ['upgraded after parsing', ['defer']],
  ]) {
    it(`work when ${name}`, async () => {
      const { document, problems } = await openPage('structure', ['define', ...flags]);
      document.querySelector('dom-await').promise = Promise.resolve('done');
      await nextTask();
      const text = (id) => document.getElementById(id).innerText;
      expect(['repeat', 'if', 'switch', 'await'].map(text)).to.eql(['0a1b', 'no', 'B', 'done']);
      expect([...document.querySelectorAll('x-row')].map((row) => row.item)).to.eql([1, 2]);
      expect([...problems]).to.eql([]);
    });
  }
});
