import { sendMouse, setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'golymer/elements/md-date-picker.js';
import 'golymer/elements/md-date-range-picker.js';
import 'golymer/elements/md-dialog.js';
import 'golymer/elements/md-time-picker.js';
import { expectAccessible } from '../../support/accessibility.js';
import { afterTest, mount, until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import { find, findAll, mountField, part, rendered } from '../support/pickers.js';

const original = { width: innerWidth, height: innerHeight };
const isModal = (field) => part(field, 'popup').matches(':modal');

async function open(markup) {
  const mounted = await mountField(markup);
  await click(part(mounted.field, 'toggle'));
  await rendered(mounted.field);
  return mounted;
}

function isWithin(inner, outer) {
  return (
    inner.left >= outer.left - 1 &&
    inner.right <= outer.right + 1 &&
    inner.top >= outer.top - 1 &&
    inner.bottom <= outer.bottom + 1
  );
}

/** Whether the digits of an element lie between its sides. */
function holdsItsText(element) {
  const range = document.createRange();
  range.selectNodeContents(element);
  return range.getBoundingClientRect().width <= element.getBoundingClientRect().width + 1;
}

const pickers = [
  '<md-date-picker label="Day" locale="en-US" value="2027-05-30"></md-date-picker>',
  '<md-date-range-picker label="Stay" locale="en-US" start="2027-05-30" end="2027-05-31"></md-date-range-picker>',
  '<md-time-picker label="Start" locale="en-US" value="22:58"></md-time-picker>',
];

describe('pickers on a phone', () => {
  after(() => setViewport(original));

  for (const size of [
    { width: 450, height: 600 },
    { width: 740, height: 340 },
  ]) {
    for (const textSize of ['100%', '200%']) {
      it(`are modal and in view at ${size.width} × ${size.height} with ${textSize} text`, async () => {
        await setViewport(size);
        document.documentElement.style.fontSize = textSize;
        afterTest(() => (document.documentElement.style.fontSize = ''));
        for (const markup of pickers) {
          const { form, field } = await open(markup);
          expect(isModal(field), markup).to.be.true;
          const dialog = part(field, 'popup').getBoundingClientRect();
          expect(isWithin(dialog, new DOMRect(0, 0, innerWidth, innerHeight)), markup).to.be.true;
          for (const node of [focused(), ...findAll(field, 'md-text-button, .dial')])
            expect(isWithin(node.getBoundingClientRect(), dialog), node.outerHTML).to.be.true;
          for (const node of findAll(field, '.unit, .mark, [data-date] .day'))
            expect(holdsItsText(node), node.outerHTML).to.be.true;
          await press('Escape');
          expect([
            isModal(field),
            field.open,
            field.shadowRoot.activeElement === part(field, 'toggle'),
          ]).to.eql([false, false, true]);
          form.remove();
        }
      });
    }
  }

  describe('upright', () => {
    before(() => setViewport({ width: 450, height: 600 }));

    it('picks a day, and is accessible', async () => {
      const { form, field, log } = await open(`<label>${pickers[0]}</label>`);
      expect(part(field, 'heading').textContent).to.include('May 30, 2027');
      await expectAccessible(form);
      await click(find(field, '[data-date="2027-05-12"]'));
      expect([log, isModal(field)]).to.eql([['change 2027-05-12'], false]);
    });

    it('keeps a time on a press on the scrim, but not on Cancel', async () => {
      const { field } = await open(pickers[2]);
      await press('ArrowUp');
      await click(find(field, 'md-text-button'));
      expect([field.value, isModal(field)]).to.eql(['22:58', false]);
      await press('Enter', 'ArrowUp');
      await sendMouse({ type: 'click', position: [440, 3] });
      expect([field.value, isModal(field)]).to.eql(['23:58', false]);
    });

    it('closes alone within a dialog', async () => {
      const dialog = mount(
        `<md-dialog quick aria-label="Edit"><div slot="content">${pickers[0]}</div></md-dialog>`,
      );
      await dialog.show();
      const field = await rendered(dialog.querySelector('md-date-picker'));
      for (const close of [() => press('Escape'), () => sendMouse({ type: 'click', position: [3, 3] })]) {
        field.showPicker();
        expect(isModal(field)).to.be.true;
        await close();
        expect([isModal(field), dialog.open]).to.eql([false, true]);
      }
    });

    it('frees the page when hidden, disabled or removed', async () => {
      for (const leave of [
        (field) => (field.form.hidden = true),
        (field) => (field.disabled = true),
        (field) => field.remove(),
      ]) {
        const { form, field } = await open(pickers[0]);
        leave(field);
        await until(() => !field.open && !part(field, 'popup').open);
        form.remove();
      }
    });
  });
});
