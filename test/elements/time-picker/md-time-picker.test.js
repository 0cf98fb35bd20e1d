import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'golymer/elements/md-time-picker.js';
import { expectAccessible } from '../../support/accessibility.js';
import { captureErrors } from '../../support/fixture.js';
import { click, focused, hover, press, type } from '../../support/user.js';
import * as harness from '../support/pickers.js';
import { formSuite } from '../support/form-suite.js';

const { enter, errorOf, findAll, isOpen, mountField, part, rendered, retype, textOf } = harness;

const mountPicker = (attributes = '', locale = 'en-US') =>
  mountField(`<md-time-picker label="Start" locale="${locale}" ${attributes}></md-time-picker>`);

async function openPicker(attributes, locale) {
  const mounted = await mountPicker(attributes, locale);
  await click(part(mounted.field, 'toggle'));
  await rendered(mounted.field);
  return mounted;
}

const labelled = (field, text) =>
  findAll(field, '[role=option], [role=radio], md-text-button').find(
    (node) => node.textContent.trim() === text,
  );
const shown = (field) => ['hour', 'minute'].map((name) => part(field, name).textContent.trim()).join(':');

formSuite({
  tag: 'md-time-picker',
  initial: '09:30',
  edited: '21:05',
  edit: (field) => retype(field, '905p'),
});

describe('md-time-picker', () => {
  for (const [locale, attributes, text, value, result] of [
    ['en-US', '', '9', '09:00', '9:00 AM'],
    ['en-US', '', '930', '09:30', '9:30 AM'],
    ['en-US', '', '12 am', '00:00', '12:00 AM'],
    ['de', '', '9:30 pm', '21:30', '21:30'],
    ['de', '', '0', '00:00', '00:00'],
    ['en-US', 'hour-cycle="24"', '9:30 pm', '21:30', '21:30'],
    ['en-US-u-hc-h23', '', '9:30 pm', '21:30', '21:30'],
  ]) {
    it(`shows "${text}" as "${result}" in ${locale} ${attributes}`, async () => {
      const { field, log } = await mountPicker(attributes, locale);
      await enter(field, text);
      expect([textOf(field), log]).to.eql([result, [`change ${value}`]]);
    });
  }

  it('keeps an impossible time, and says why', async () => {
    const { field } = await mountPicker('value="09:00"');
    await enter(field, '9:75');
    expect([field.value, textOf(field), errorOf(field)]).to.eql(['', '9:75', 'Minutes go from 00 to 59']);
    expect(field.validity.badInput).to.be.true;
  });

  it('takes a value with seconds, and reports settings that it cannot read', async () => {
    const errors = captureErrors();
    const { field } = await mountPicker('value="9:30:00"');
    expect([field.value, errors]).to.eql(['09:30', []]);
    Object.assign(field, { value: '25:00', min: 'noon', hourCycle: '13' });
    expect(errors.map(({ message }) => /^<md-time-picker>: cannot read (\S+ ".*?")/.exec(message)[1])).to.eql(
      ['value "25:00"', 'min "noon"', 'hour-cycle "13"'],
    );
    expect([field.value, textOf(field), field.checkValidity()]).to.eql(['', '25:00', false]);
  });

  it('checks limits, over midnight too', async () => {
    const { field } = await mountPicker('min="09:00" max="17:00"');
    const validAt = (...times) => times.map((value) => Object.assign(field, { value }).checkValidity());
    expect(validAt('08:59', '09:00', '17:00', '17:01')).to.eql([false, true, true, false]);
    Object.assign(field, { min: '22:00', max: '06:00' });
    expect(validAt('22:00', '00:00', '06:00', '12:00')).to.eql([true, true, true, false]);
    expect(field.validationMessage).to.equal('Enter a time from 10:00 PM to 6:00 AM');
  });

  describe('the dial', () => {
    it('picks an hour, a minute and a period', async () => {
      const { field, log } = await openPicker('value="09:30"');
      for (const text of ['12', '45', 'PM']) await click(labelled(field, text));
      expect([shown(field), field.value]).to.eql(['12:45', '09:30']);
      await click(labelled(field, 'OK'));
      expect([log, isOpen(field)]).to.eql([['change 12:45'], false]);
    });

    it('has an inner ring for 24 hours', async () => {
      const { form, field } = await openPicker('value="09:30"', 'de');
      expect(findAll(field, '[role=radio]')).to.eql([]);
      await expectAccessible(form);
      for (const text of ['21', '05', 'OK']) await click(labelled(field, text));
      expect(field.value).to.equal('21:05');
    });

    it('reaches any minute by a drag', async () => {
      const { field } = await openPicker('value="09:30"');
      await click(part(field, 'minute'));
      await hover(labelled(field, '00'));
      await sendMouse({ type: 'down' });
      const { left, top } = part(field, 'dial').getBoundingClientRect();
      const angle = (17 / 60) * 2 * Math.PI;
      const position = [left + 128 + 100 * Math.sin(angle), top + 128 - 100 * Math.cos(angle)].map(
        Math.round,
      );
      await sendMouse({ type: 'move', position });
      await sendMouse({ type: 'up' });
      expect(shown(field)).to.equal('09:17');
    });

    it('takes clicks that no pointer made', async () => {
      const { field } = await openPicker('value="09:30"');
      labelled(field, '3').click();
      labelled(await rendered(field), '10').click();
      expect(shown(field)).to.equal('03:10');
    });

    it('works by keys, and does not submit', async () => {
      const { field, log } = await mountPicker('value="11:59"');
      field.focus();
      await press('ArrowDown', 'ArrowUp');
      expect(focused().ariaValueText).to.equal('12 PM');
      await press('Tab', 'ArrowUp', 'PageUp', 'Tab', 'ArrowDown');
      expect([focused().textContent.trim(), focused().ariaChecked]).to.eql(['AM', 'true']);
      await press('Enter');
      expect(log).to.eql(['change 00:05']);
      await press('ArrowDown');
      await type('745');
      await press('Enter');
      expect(field.value).to.equal('07:45');
    });

    it('forgets an edit on Cancel or Escape, and keeps it on a press elsewhere', async () => {
      const { form, field } = await mountPicker('value="09:30"');
      const outside = form.appendChild(document.createElement('p'));
      outside.style.cssText = 'position: fixed; inset: 0 0 auto auto; padding: 20px';
      const values = [];
      for (const close of [
        () => click(labelled(field, 'Cancel')),
        () => press('Escape'),
        () => click(outside),
        () => field.focus(),
      ]) {
        field.showPicker();
        await press('ArrowUp');
        await close();
        values.push(field.value);
      }
      expect(values).to.eql(['09:30', '09:30', '10:30', '11:30']);
    });

    it('offers only times within the limits', async () => {
      const { field } = await openPicker('value="10:00" min="09:20" max="11:00"');
      const enabled = () =>
        findAll(field, '.choice[role]:not([aria-disabled], .unit)').map((node) => node.textContent.trim());
      expect(enabled()).to.eql(['AM', '9', '10', '11']);
      for (const text of ['3', 'PM', '9', '10']) await click(labelled(field, text));
      expect(shown(field)).to.equal('09:20');
    });
  });
});
