import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'golymer/elements/md-date-picker.js';
import { expectAccessible } from '../../support/accessibility.js';
import { afterTest, captureErrors, mount, mountTemplate, nextTask, until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import * as harness from '../support/pickers.js';
import { formSuite } from '../support/form-suite.js';

const { enter, errorOf, find, findAll, isOpen, mountField, part, rendered, retype, textOf } = harness;

const mountPicker = (attributes = '', locale = 'en-US') =>
  mountField(`<md-date-picker name="day" label="Day" locale="${locale}" ${attributes}></md-date-picker>`);

async function openPicker(attributes, locale) {
  const mounted = await mountPicker(attributes, locale);
  await click(part(mounted.field, 'toggle'));
  await rendered(mounted.field);
  return mounted;
}

const day = (field, iso) => find(field, `[data-date="${iso}"]`);
const withText = (field, selector, text) =>
  findAll(field, selector).find((node) => node.textContent.trim() === text);

formSuite({
  tag: 'md-date-picker',
  attributes: 'locale="en-US"',
  initial: '2024-03-05',
  edited: '2025-12-31',
  edit: (field) => retype(field, '12/31/2025'),
});

describe('md-date-picker', () => {
  describe('typing', () => {
    it('leaves the text alone until it is finished, then shows it in the locale', async () => {
      const { form, field, log } = await mountPicker('', 'de');
      await retype(field, ' 5. mrz 24');
      expect([field.value, textOf(field), errorOf(field)]).to.eql(['', ' 5. mrz 24', '']);
      expect(new FormData(form).get('day')).to.equal('2024-03-05');
      await press('Enter');
      expect([textOf(field), log]).to.eql(['05.03.2024', ['change 2024-03-05', 'submit']]);
      field.locale = 'en-US';
      expect([field.value, textOf(field)]).to.eql(['2024-03-05', '03/05/2024']);
    });

    for (const [locale, text, message] of [
      ['en-US', '2/30/2023', 'February 2023 has 28 days'],
      ['en-US', '25/12/2024', 'There is no month 25. Use MM/DD/YYYY'],
      ['en-US', 'Mon 3/5/2024', 'March 5, 2024 is a Tuesday'],
      ['sv', '05/03/2024', 'This could be 5 mars 2024 or 3 maj 2024'],
      ['en-GB', '5/3', 'Enter the day, month and year'],
      ['en-US', 'March 5-10', 'Enter one date, not a range. Use MM/DD/YYYY'],
      ['en-US', 'by 3/5/2027', '“by” is not part of a date. Use MM/DD/YYYY'],
      ['de', '<b>soon', 'Enter a date as DD.MM.YYYY'],
    ]) {
      it(`keeps "${text}", says why, and blocks the form`, async () => {
        const { field, log } = await mountPicker('value="2020-01-01"', locale);
        await retype(field, text);
        await press('Enter', 'Tab');
        expect([field.value, textOf(field), errorOf(field), log]).to.eql(['', text, message, ['change ']]);
        expect(field.validity.badInput).to.be.true;
      });
    }

    it('drops wrong text for a correction, an empty value or a reset', async () => {
      const { form, field } = await mountPicker();
      for (const clear of [() => enter(field, ''), () => (field.value = ''), () => form.reset()]) {
        await enter(field, 'x');
        expect(errorOf(field)).not.to.equal('');
        await clear();
        expect([textOf(field), errorOf(field), field.checkValidity()]).to.eql(['', '', true]);
      }
    });

    it('keeps the text when a framework writes the value back', async () => {
      const { field } = await mountPicker('value="2020-01-01"');
      field.addEventListener('input', () =>
        queueMicrotask(() => Object.assign(field, { value: field.value })),
      );
      await enter(field, '2/30/2023');
      expect(textOf(field)).to.equal('2/30/2023');
    });

    it('is invalid outside its limits, which count as inside', async () => {
      const { field } = await mountPicker('min="2024-03-05" max="2024-03-20"');
      await enter(field, '3/4/2024');
      expect([field.validity.rangeUnderflow, errorOf(field)]).to.eql([true, 'Enter 03/05/2024 or later']);
      await enter(field, '3/21/2024');
      expect([field.validity.rangeOverflow, errorOf(field)]).to.eql([true, 'Enter 03/20/2024 or earlier']);
      field.max = '2024-03-21';
      expect([field.value, field.checkValidity(), errorOf(field)]).to.eql(['2024-03-21', true, '']);
    });
  });

  describe('binding', () => {
    const template =
      '<md-date-picker id="field" label="Day" locale="en-US" value="{{day}}"></md-date-picker>';

    it('shows the model when an observer refuses, and fires no change', async () => {
      const host = mountTemplate(template, {
        day: '2024-03-05',
        observerDay(before, day) {
          if (!day.startsWith('2024')) this.day = before;
        },
      });
      const field = await rendered(host.$.field);
      let changes = 0;
      field.addEventListener('change', () => changes++);
      for (const text of ['1/1/2030', 'nonsense']) {
        await enter(field, text);
        expect([host.day, field.value, textOf(field), changes]).to.eql([
          '2024-03-05',
          '2024-03-05',
          '03/05/2024',
          0,
        ]);
      }
    });

    it('keeps wrong text while the model empties, and leaves a null model alone', async () => {
      const host = mountTemplate(template, { day: '2024-03-05' });
      const field = await rendered(host.$.field);
      await enter(field, '2/30/2024');
      expect([host.day, textOf(field)]).to.eql(['', '2/30/2024']);
      host.day = null;
      expect([host.day, textOf(field), field.checkValidity()]).to.eql([null, '', true]);
    });
  });

  describe('bad settings', () => {
    for (const [name, text] of [
      ['value', '2023-02-29'],
      ['value', '3/5/2024'],
      ['min', 'today'],
      ['max', '2024-1-1'],
      ['locale', 'not a locale'],
    ]) {
      it(`reports ${name}="${text}" once, and goes on working`, async () => {
        const errors = captureErrors();
        const { field } = await mountField(`<md-date-picker label="Day" ${name}="${text}"></md-date-picker>`);
        if (name === 'value')
          expect([field.value, textOf(field), field.checkValidity()]).to.eql(['', text, false]);
        await enter(field, '2024-03-05');
        await press('Enter');
        expect([field.value, field.checkValidity(), isOpen(field)]).to.eql(['2024-03-05', true, true]);
        expect(errors).to.have.length(1);
        expect(errors[0].message).to.include('<md-date-picker>').and.include(`${name} "${text}"`);
      });
    }

    it('reports crossed limits', async () => {
      const errors = captureErrors();
      await openPicker('min="2025-01-01" max="2024-01-01"');
      expect(errors.map(String).join()).to.include('min "2025-01-01" is after max "2024-01-01"');
    });
  });

  describe('the calendar', () => {
    it('picks a day by a click, and gives the focus back', async () => {
      const { field, log } = await openPicker('value="2024-03-05"');
      expect(focused().ariaLabel).to.equal('Tuesday, March 5, 2024');
      expect(findAll(field, '[aria-selected=true]')).to.eql([focused()]);
      await click(find(field, '.header md-icon-button:last-of-type'));
      await click(day(field, '2024-04-30'));
      expect([log, textOf(field), isOpen(field)]).to.eql([['change 2024-04-30'], '04/30/2024', false]);
      expect(field.shadowRoot.activeElement === part(field, 'toggle')).to.be.true;
    });

    it('opens at what was just typed, moves by the keys of the grid pattern, and does not submit', async () => {
      const { field, log } = await mountPicker();
      await retype(field, '1/31/2024');
      await press('Alt+ArrowDown');
      for (const [key, iso] of [
        ['PageDown', '2024-02-29'],
        ['ArrowRight', '2024-03-01'],
        ['ArrowUp', '2024-02-23'],
        ['Home', '2024-02-18'],
        ['End', '2024-02-24'],
        ['Shift+PageUp', '2023-02-24'],
        ['ArrowDown', '2023-03-03'],
        ['ArrowLeft', '2023-03-02'],
      ]) {
        await press(key);
        expect(focused().dataset.date, key).to.equal(iso);
      }
      await press('Enter');
      expect(log).to.eql(['change 2024-01-31', 'change 2023-03-02']);
      expect(focused() === part(field, 'input')).to.be.true;
    });

    it('keeps Tab inside', async () => {
      const { field } = await openPicker('value="2024-03-05"');
      const stops = [];
      for (const key of [...Array(6).fill('Tab'), 'Shift+Tab']) {
        await press(key);
        stops.push(focused().ariaLabel || field.shadowRoot.activeElement.textContent.trim());
      }
      const cycle = [
        'Clear',
        'Today',
        'March 2024',
        'Previous month',
        'Next month',
        'Tuesday, March 5, 2024',
      ];
      expect(stops).to.eql([...cycle, 'Next month']);
    });

    it('stays within the limits', async () => {
      const { field } = await openPicker('min="2020-03-05" max="2020-03-20"');
      expect(focused().dataset.date).to.equal('2020-03-20');
      await click(day(field, '2020-03-04'));
      expect([field.value, day(field, '2020-03-04').ariaDisabled]).to.eql(['', 'true']);
      expect(findAll(field, '.header md-icon-button').map((arrow) => arrow.softDisabled)).to.eql([
        true,
        true,
      ]);
      expect(withText(field, 'md-text-button', 'Today').disabled).to.be.true;
      await press('PageUp', 'ArrowLeft', 'Space');
      expect(field.value).to.equal('2020-03-05');
    });

    it('reaches a far date by year and month', async () => {
      const { form, field } = await openPicker('value="2024-03-31"');
      await click(find(field, '.title'));
      expect(focused().textContent.trim()).to.equal('2024');
      await expectAccessible(form);
      await click(withText(field, '[role=option]', '1985'));
      await press('ArrowLeft', 'Enter');
      expect(focused().dataset.date).to.equal('1985-02-28');
    });

    it('stays open through its views inside a label', async () => {
      const { field } = await mountField(
        '<label><md-date-picker label="Day" locale="en-US" value="2024-03-05"></md-date-picker></label>',
      );
      await click(part(field, 'toggle'));
      await click(find(await rendered(field), '.title'));
      await click(withText(field, '[role=option]', '2025'));
      await click(withText(field, '[role=option]', 'Jan'));
      expect([isOpen(field), focused().dataset.date]).to.eql([true, '2025-01-05']);
    });

    it('has Today and Clear', async () => {
      const { field } = await openPicker();
      const today = new Date().toLocaleDateString('sv');
      expect([focused().dataset.date, focused().ariaCurrent]).to.eql([today, 'date']);
      await click(withText(field, 'md-text-button', 'Today'));
      expect(field.value).to.equal(today);
      field.showPicker();
      await click(withText(await rendered(field), 'md-text-button', 'Clear'));
      expect(field.value).to.equal('');
    });

    for (const iso of ['0001-01-01', '9999-12-31']) {
      it(`stops at ${iso}`, async () => {
        const { field } = await openPicker(`value="${iso}"`);
        await press(...(iso < '1' ? ['PageUp', 'ArrowUp', 'Home'] : ['PageDown', 'ArrowDown', 'End']));
        expect([focused().dataset.date, textOf(field) !== '']).to.eql([iso, true]);
      });
    }

    it('mirrors the arrow keys from right to left', async () => {
      await openPicker('value="2024-03-05" dir="rtl"', 'he');
      await press('ArrowLeft');
      expect(focused().dataset.date).to.equal('2024-03-06');
    });
  });

  describe('is-date-disabled', () => {
    async function mountWith(closed) {
      const host = mountTemplate(
        `<form id="form"><md-date-picker id="field" label="Day" locale="en-US" value="{{day}}"
          is-date-disabled="[[isClosed]]"></md-date-picker></form><button>Next</button>`,
        {
          day: '2027-03-05',
          closed,
          isClosed(date) {
            return this.closed.includes(date);
          },
        },
      );
      return { host, field: await rendered(host.$.field) };
    }

    it('lets the keys pass over such a day, but neither they nor a click pick it', async () => {
      const today = new Date().toLocaleDateString('sv');
      const { host, field } = await mountWith(['2027-03-06', today]);
      await click(part(field, 'toggle'));
      await click(day(await rendered(field), '2027-03-06'));
      await press('ArrowRight', 'Enter');
      expect([focused().dataset.date, focused().ariaDisabled]).to.eql(['2027-03-06', 'true']);
      expect([host.day, withText(field, 'md-text-button', 'Today').disabled]).to.eql(['2027-03-05', true]);
      await press('ArrowUp', 'Enter');
      expect(host.day).to.equal('2027-02-27');
    });

    it('makes such a day invalid when typed, and follows what the function reads', async () => {
      const { host, field } = await mountWith(['2027-03-06']);
      await enter(field, '3/6/2027');
      expect([errorOf(field), host.$.form.checkValidity()]).to.eql(['03/06/2027 is not available', false]);
      host.closed.pop();
      expect([errorOf(field), host.$.form.checkValidity(), host.day]).to.eql(['', true, '2027-03-06']);
    });

    it('reports a function that fails once, and offers no day for it', async () => {
      const errors = captureErrors();
      const { field } = await openPicker('value="2027-03-05"');
      field.isDateDisabled = (date) => date.getDay() === 0;
      expect([
        field.checkValidity(),
        findAll(await rendered(field), '[data-date][aria-disabled]').length,
      ]).to.eql([false, 31]);
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.include('<md-date-picker>: is-date-disabled failed for "');
    });

    it('reports text in place of a function', async () => {
      const errors = captureErrors();
      await mountPicker('is-date-disabled="isWeekend"');
      expect(errors.map(String).join()).to.include('is-date-disabled is "isWeekend", not a function');
    });
  });

  describe('time zones', () => {
    for (const [zone, iso, text] of [
      ['Pacific/Kiritimati', '2024-01-01', '01/01/2024'],
      ['Pacific/Pago_Pago', '2024-12-31', '12/31/2024'],
      // Samoa skipped this day, and São Paulo this midnight.
      ['Pacific/Apia', '2011-12-30', '12/30/2011'],
      ['America/Sao_Paulo', '2018-11-04', '11/04/2018'],
    ]) {
      it(`shows, reads and picks ${iso} in ${zone}`, async function () {
        if (!(await executeServerCommand('set-time-zone', zone))) this.skip();
        try {
          expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).to.equal(zone);
          const { field } = await mountPicker();
          await enter(field, `${iso}T23:30:00Z`);
          expect([field.value, textOf(field)]).to.eql([iso, text]);
          await press('Enter');
          expect(focused().textContent.trim()).to.equal(String(Number(iso.slice(8))));
          await press('ArrowLeft', 'ArrowRight', 'Enter');
          expect(field.value).to.equal(iso);
          await enter(field, 'today');
          expect(field.value).to.equal(new Date().toLocaleDateString('sv'));
        } finally {
          await executeServerCommand('set-time-zone', '');
        }
      });
    }
  });

  describe('locales', () => {
    for (const [locale, weekday, column, number] of [
      ['en-US', 'Sunday', 2, '5'],
      ['de', 'Montag', 1, '5'],
      ['ar-EG', 'السبت', 3, '٥'],
      ['fa', 'شنبه', 3, '۵'],
    ]) {
      it(`has the first weekday and the digits of ${locale}`, async () => {
        const { field } = await openPicker('value="2024-03-05"', locale);
        expect([find(field, 'th').abbr, focused().cellIndex, focused().textContent.trim()]).to.eql([
          weekday,
          column,
          number,
        ]);
      });
    }

    it('knows the first weekday where Intl has no week info', async () => {
      const original = Object.getOwnPropertyDescriptor(Intl.Locale.prototype, 'getWeekInfo');
      delete Intl.Locale.prototype.getWeekInfo;
      afterTest(() => original && Object.defineProperty(Intl.Locale.prototype, 'getWeekInfo', original));
      const { field } = await openPicker('', 'fr-BE');
      expect(find(field, 'th').abbr).to.equal('lundi');
    });

    it('follows the nearest lang, through shadow roots', async () => {
      const root = mount('<div lang="de"></div>').attachShadow({ mode: 'open' });
      root.innerHTML = '<md-date-picker value="2024-03-05"></md-date-picker>';
      await nextTask();
      expect(textOf(root.firstChild)).to.equal('05.03.2024');
    });

    it('rewrites its text when the lang of any ancestor changes', async () => {
      const outer = mount('<div lang="en-US"><div></div></div>');
      const root = outer.firstChild.attachShadow({ mode: 'open' });
      root.innerHTML = '<p><md-date-picker value="2027-03-05"></md-date-picker></p>';
      const field = root.querySelector('md-date-picker');
      for (const [change, text] of [
        [() => (outer.lang = 'de'), '05.03.2027'],
        [() => (root.firstChild.lang = 'ja'), '2027/03/05'],
        [() => (field.lang = 'en-GB'), '05/03/2027'],
        [() => [field, root.firstChild].forEach((node) => node.removeAttribute('lang')), '05.03.2027'],
      ]) {
        change();
        await until(() => textOf(field) === text);
        expect(field.value).to.equal('2027-03-05');
      }
    });

    it('gives the model a refused text that another locale can read', async () => {
      const { form, field } = await mountPicker();
      await enter(field, '25/12/2027');
      field.locale = 'en-GB';
      expect([field.value, new FormData(form).get('day'), errorOf(field)]).to.eql([
        '2027-12-25',
        '2027-12-25',
        '',
      ]);
    });

    it('shows ISO in a locale that the browser lacks, and does not guess the order', async () => {
      const { field } = await mountPicker('value="2027-03-05"', 'qaa');
      expect([textOf(field), part(field, 'input').placeholder]).to.eql(['2027-03-05', 'YYYY-MM-DD']);
      await enter(field, '5.3.2027');
      expect([field.value, errorOf(field).startsWith('This could be')]).to.eql(['', true]);
    });

    it('keeps to a replaced "unreadable" where the cause has no text in that language', async () => {
      const { field } = await mountPicker(`messages='{"unreadable": "Ungültig"}'`, 'de');
      await enter(field, '5.-10.3.');
      expect(errorOf(field)).to.equal('Ungültig');
    });

    it('takes other texts', async () => {
      const { field } = await mountPicker('', 'de');
      field.messages = { open: 'Datum wählen', noSuchDay: '{month} hat {days} Tage', dayPlaceholder: 'TT' };
      await enter(field, '31.4.2024');
      expect([errorOf(field), part(field, 'input').placeholder]).to.eql([
        'April 2024 hat 30 Tage',
        'TT.MM.YYYY',
      ]);
      await until(() => focused().ariaLabel === 'Datum wählen');
    });
  });
});
