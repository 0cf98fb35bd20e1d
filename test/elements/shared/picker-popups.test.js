import { sendMouse, setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'golymer/elements/md-autocomplete.js';
import 'golymer/elements/md-date-picker.js';
import 'golymer/elements/md-date-range-picker.js';
import 'golymer/elements/md-dialog.js';
import 'golymer/elements/md-time-picker.js';
import { expectAccessible } from '../../support/accessibility.js';
import { captureErrors, mount, until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import { expectInFullView, isOpen, mountField, part, rendered } from '../support/pickers.js';

const items = JSON.stringify(Array.from({ length: 30 }, (_, index) => `Item ${index}`));

for (const [tag, attributes] of [
  ['md-date-picker', ''],
  ['md-date-range-picker', ''],
  ['md-time-picker', ''],
  ['md-autocomplete', `items='${items}'`],
]) {
  const markup = (extra = '') => `<${tag} label="Field" ${attributes} ${extra}></${tag}>`;

  describe(`the pop-up of ${tag}`, () => {
    it('opens by its button, is accessible, and closes on a press elsewhere', async () => {
      const { form, field, log } = await mountField(markup());
      const outside = form.appendChild(document.createElement('p'));
      outside.style.cssText = 'position: fixed; inset: 0 0 auto auto; padding: 20px';
      await click(part(field, 'toggle'));
      expect([field.open, isOpen(field)]).to.eql([true, true]);
      await expectAccessible(form);
      await click(outside);
      expect([field.open, isOpen(field), log]).to.eql([false, false, []]);
    });

    it('closes by its button', async () => {
      const { field } = await mountField(markup());
      await click(part(field, 'toggle'));
      await click(part(field, 'toggle'));
      expect(isOpen(field)).to.be.false;
    });

    it('opens from its attribute', async () => {
      const { field } = await mountField(markup('open'));
      await until(() => isOpen(field));
      await expectInFullView(field);
    });

    it('takes the first Escape in a dialog, and leaves it the second', async () => {
      const dialog = mount(
        `<md-dialog quick aria-label="Edit"><div slot="content">${markup()}</div></md-dialog>`,
      );
      await dialog.show();
      const field = await rendered(dialog.querySelector(tag));
      field.focus();
      await press('ArrowDown');
      await expectInFullView(field);
      await press('Escape');
      expect([isOpen(field), dialog.open, focused() === part(field, 'input')]).to.eql([false, true, true]);
      await press('Escape');
      await until(() => !dialog.open);
    });

    it("takes the first press on a dialog's scrim, and leaves it the second", async () => {
      const dialog = mount(
        `<md-dialog quick aria-label="Edit"><div slot="content">${markup()}</div></md-dialog>`,
      );
      await dialog.show();
      const field = await rendered(dialog.querySelector(tag));
      field.showPicker();
      await expectInFullView(field);
      let cancels = 0;
      dialog.addEventListener('cancel', () => cancels++);
      await sendMouse({ type: 'click', position: [3, 3] });
      expect([isOpen(field), cancels]).to.eql([false, 0]);
      await sendMouse({ type: 'click', position: [3, 3] });
      await until(() => !dialog.open);
    });

    describe('on a small screen', () => {
      const original = { width: innerWidth, height: innerHeight };
      before(() => setViewport({ width: 450, height: 420 }));
      after(() => setViewport(original));

      for (const place of [
        'top: 0; left: 0',
        'bottom: 0; right: 0',
        'top: 170px; right: 0; direction: rtl',
      ]) {
        it(`escapes a transformed scroller at "${place}"`, async () => {
          const style = `position: fixed; ${place}; width: 180px; height: 70px; overflow: auto; transform: scale(1)`;
          const { field } = await mountField(`<div style="${style}">${markup()}</div>`);
          await click(part(field, 'toggle'));
          await expectInFullView(field);
        });
      }
    });

    it('follows its field, and closes once that has scrolled out of sight', async () => {
      const { form, field } = await mountField(
        `<div style="height: 120px; overflow: auto"><div style="padding: 30px 0 400px">${markup()}</div></div>`,
      );
      const gap = () => part(field, 'popup').getBoundingClientRect().top - field.getBoundingClientRect().top;
      field.showPicker();
      await expectInFullView(field);
      const before = gap();
      form.firstChild.scrollTop = 20;
      await until(() => Math.abs(gap() - before) < 1);
      form.firstChild.scrollTop = 300;
      await until(() => !field.open);
    });

    it('closes when removed, disabled or reset, and does not open while read-only', async () => {
      const { form, field } = await mountField(`<fieldset>${markup()}</fieldset>`);
      const fieldset = form.firstChild;
      const closers = [() => fieldset.append(field), () => form.reset(), () => (fieldset.disabled = true)];
      for (const close of closers) {
        field.showPicker();
        expect(isOpen(field)).to.be.true;
        close();
        expect([field.open, isOpen(field)]).to.eql([false, false]);
      }
      fieldset.disabled = false;
      field.readonly = true;
      field.focus();
      await press('ArrowDown');
      field.open = true;
      expect([field.open, isOpen(field)]).to.eql([false, false]);
    });

    it('names the texts that it has when given another', () => {
      const errors = captureErrors();
      mount(markup(`messages='{"opne": "x"}'`));
      expect(errors.map(String).join()).to.include(`<${tag}>: messages has no "opne". Use any of: open`);
    });
  });
}
