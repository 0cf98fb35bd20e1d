import { expect } from 'chai';
import 'golymer/elements/md-date-range-picker.js';
import { expectAccessible } from '../../support/accessibility.js';
import { captureErrors, mountTemplate } from '../../support/fixture.js';
import { click, focused, hover, press } from '../../support/user.js';
import { formSuite } from '../support/form-suite.js';
import * as harness from '../support/pickers.js';

const { enter, errorOf, find, findAll, isOpen, mountField, part, rendered, retype, textOf } = harness;

const march = 'start="2027-03-05" end="2027-03-09"';

const mountPicker = (attributes = '') =>
  mountField(
    `<md-date-range-picker name="stay" label="Stay" locale="en-US" ${attributes}></md-date-range-picker>`,
  );

async function openPicker(attributes) {
  const mounted = await mountPicker(attributes);
  await click(part(mounted.field, 'toggle'));
  await rendered(mounted.field);
  return mounted;
}

const day = (field, iso) => find(field, `[data-date="${iso}"]`);
const daysThatAre = (field, state) =>
  findAll(field, `[part~="${state}"]`).map((node) => Number(node.textContent));

formSuite({
  tag: 'md-date-range-picker',
  attributes: 'locale="en-US"',
  initial: '2024-03-05/2024-03-09',
  edited: '2025-12-30/2025-12-31',
  edit: (field) => retype(field, '12/30-31/25'),
});

describe('md-date-range-picker', () => {
  it('shows start and end in the box, and the span in one calendar', async () => {
    const { form, field } = await openPicker(march);
    expect([textOf(field), new FormData(form).get('stay')]).to.eql([
      '03/05/2027 – 03/09/2027',
      '2027-03-05/2027-03-09',
    ]);
    expect(['selected', 'in-range'].map((state) => daysThatAre(field, state))).to.eql([
      [5, 9],
      [6, 7, 8],
    ]);
    expect(findAll(field, '[aria-selected=true]')).to.have.length(5);
    await expectAccessible(form);
  });

  it('takes two clicks in either order, shows the span between them, and changes once', async () => {
    const { field, log } = await openPicker(march);
    await click(day(field, '2027-03-20'));
    await hover(day(field, '2027-03-17'));
    expect([daysThatAre(field, 'in-range'), field.start, log]).to.eql([[18, 19], '2027-03-05', []]);
    expect(find(field, '[role=status]').textContent).to.equal('Choose the end date');
    await click(day(field, '2027-03-17'));
    expect([field.start, field.end, isOpen(field)]).to.eql(['2027-03-17', '2027-03-20', false]);
    expect(log).to.eql(['change 2027-03-17/2027-03-20']);
  });

  it('is picked by keys across months, and Escape keeps the old range', async () => {
    const { field } = await openPicker(march);
    await press('ArrowDown', 'Enter', 'ArrowRight', 'Escape');
    expect(field.value).to.equal('2027-03-05/2027-03-09');
    await press('Enter');
    expect(focused().dataset.date).to.equal('2027-03-05');
    await press('Space', 'PageDown');
    expect(daysThatAre(field, 'in-range')).to.eql([1, 2, 3, 4]);
    await press('Enter');
    expect(field.value).to.equal('2027-03-05/2027-04-05');
  });

  it('may span a disabled day, but not end on one', async () => {
    const { field } = await openPicker(march);
    field.isDateDisabled = (date) => date === '2027-03-14';
    for (const date of ['2027-03-12', '2027-03-14', '2027-03-15']) await click(day(field, date));
    expect([field.value, field.checkValidity()]).to.eql(['2027-03-12/2027-03-15', true]);
  });

  for (const [text, message] of [
    ['3/9/27 - 3/5/27', 'The end date is before the start date'],
    ['3/5/27', 'Enter the end date too'],
    ['3/5/27 - 4/5/27', 'Enter 03/31/2027 or earlier'],
    ['3/5/27 - 3/14/27', '03/14/2027 is not available'],
    ['2/1/27 - 2/30/27', 'February 2027 has 28 days'],
    ['soon', 'Enter two dates as MM/DD/YYYY – MM/DD/YYYY'],
  ]) {
    it(`says why "${text}" is invalid`, async () => {
      const { form, field } = await mountPicker('max="2027-03-31"');
      field.isDateDisabled = (date) => date === '2027-03-14';
      await enter(field, text);
      expect([errorOf(field), form.checkValidity()]).to.eql([message, false]);
    });
  }

  it('binds start and end both ways, one at a time too', async () => {
    const host = mountTemplate(
      `<md-date-range-picker id="field" label="Stay" locale="en-US" start="{{stay.from}}" end="{{stay.to}}">
      </md-date-range-picker><button>Next</button>`,
      { stay: { from: '2027-03-05', to: '2027-03-09' } },
    );
    const field = await rendered(host.$.field);
    await enter(field, 'April 1-3, 2027');
    expect({ ...host.stay }).to.eql({ from: '2027-04-01', to: '2027-04-03' });
    host.stay.from = '2027-05-01';
    host.stay.to = '2027-05-02';
    expect([field.value, field.checkValidity()]).to.eql(['2027-05-01/2027-05-02', true]);
    host.stay = { from: '2027-06-01', to: '2027-06-02' };
    expect([textOf(field), host.stay.from, host.stay.to]).to.eql([
      '06/01/2027 – 06/02/2027',
      '2027-06-01',
      '2027-06-02',
    ]);

    await enter(field, 'never');
    expect([textOf(field), { ...host.stay }]).to.eql(['never', { from: '', to: '' }]);
    host.stay = { from: null, to: null };
    expect([textOf(field), field.checkValidity(), { ...host.stay }]).to.eql([
      '',
      true,
      { from: null, to: null },
    ]);
  });

  it('resets to its start and end attributes', async () => {
    const { form, field } = await mountPicker(march);
    field.value = '2028-01-01/2028-01-02';
    expect([field.start, field.end]).to.eql(['2028-01-01', '2028-01-02']);
    form.reset();
    expect([field.start, field.end]).to.eql(['2027-03-05', '2027-03-09']);
  });

  for (const [attributes, fault] of [
    ['start="3/5/2027" end="2027-03-09"', 'start "3/5/2027"'],
    ['value="2027-03-05"', 'value "2027-03-05"'],
  ]) {
    it(`reports ${attributes} once, and is invalid`, async () => {
      const errors = captureErrors();
      const { field } = await mountPicker(attributes);
      expect([errors.length, field.value, field.checkValidity()]).to.eql([1, '', false]);
      expect(errors[0].message).to.include(`<md-date-range-picker>: cannot read ${fault}`);
    });
  }
});
