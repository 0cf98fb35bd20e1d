import { expect } from 'chai';
import 'golymer/elements/md-checkbox.js';
import 'golymer/elements/md-date-picker.js';
import 'golymer/elements/md-input.js';
import 'golymer/elements/md-outlined-text-field.js';
import { mountTemplate, until } from '../../support/fixture.js';
import { click, press, type } from '../../support/user.js';
import { find } from '../support/helpers.js';

function enter(input, text) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
}

async function mountControl(markup, members) {
  const host = mountTemplate(`<form>${markup}</form><button>Next</button>`, members);
  const control = find(host, 'form > *');
  await control.updateComplete;
  return { host, control, box: control.shadowRoot?.querySelector('input') ?? control };
}

describe('files', () => {
  const [a, b] = ['a.txt', 'b.txt'].map((name) => new File([name], name));
  const names = (files) => [...files].map((file) => file.name);

  it('come as an array of File, go to the input, and clear it', async () => {
    const { host, control } = await mountControl('<input type="file" multiple files="{{files}}">', {
      files: [],
    });
    const transfer = new DataTransfer();
    transfer.items.add(a);
    control.files = transfer.files;
    control.dispatchEvent(new Event('change'));
    expect([Array.isArray(host.files), host.files[0] instanceof File, names(host.files)]).to.eql([
      true,
      true,
      ['a.txt'],
    ]);
    host.files.push(b);
    expect(names(control.files)).to.eql(['a.txt', 'b.txt']);
    host.files.shift();
    expect(names(control.files)).to.eql(['b.txt']);
    host.files = [];
    expect([control.files.length, control.value]).to.eql([0, '']);
  });

  it('are emptied by a form reset', async () => {
    const { host, control } = await mountControl('<input type="file" files="{{files}}">', { files: [a] });
    control.form.reset();
    await until(() => !host.files.length);
  });
});

describe('a Date', () => {
  for (const tag of ['input', 'md-input', 'md-outlined-text-field']) {
    it(`is shown in local time by ${tag}, and comes back as a Date or null`, async () => {
      const late = new Date(2027, 2, 5, 23, 59);
      const { host, control, box } = await mountControl(`<${tag} type="date" value="{{d}}"></${tag}>`, {
        d: late,
      });
      expect([control.value, host.d]).to.eql(['2027-03-05', late]);
      enter(box, '');
      expect(host.d).to.equal(null);
      enter(box, '2028-01-01');
      expect(host.d).to.eql(new Date(2028, 0, 1));
      host.d = new Date(2029, 11, 31, 0, 1);
      expect(control.value).to.equal('2029-12-31');
    });
  }

  it('has a time in datetime-local, and seconds only where the step allows them', async () => {
    const host = mountTemplate(
      '<input type="datetime-local" value="{{d}}"><input type="datetime-local" value="[[d]]" step="1">',
      { d: new Date(2027, 2, 5, 9, 4, 30) },
    );
    const [minutes, seconds] = host.shadowRoot.children;
    expect([minutes.value, minutes.validity.valid, seconds.value]).to.eql([
      '2027-03-05T09:04',
      true,
      '2027-03-05T09:04:30',
    ]);
    enter(minutes, '2027-06-01T18:30');
    expect(host.d).to.eql(new Date(2027, 5, 1, 18, 30));
  });

  it('keeps the years that a user passes while typing, and sets limits', async () => {
    const { host, control } = await mountControl('<input type="date" value="{{d}}" max="[[limit]]">', {
      d: new Date(NaN),
      limit: new Date(2030, 0, 2),
    });
    expect([control.value, control.max]).to.eql(['', '2030-01-02']);
    for (const year of ['0002', '0020', '0202', '20277']) {
      enter(control, `${year}-03-05`);
      expect([host.d.getFullYear(), host.d.getDate(), control.value]).to.eql([+year, 5, `${year}-03-05`]);
    }
  });

  it('works with md-date-picker', async () => {
    const { host, control, box } = await mountControl(
      '<md-date-picker locale="en-US" value="{{d}}"></md-date-picker>',
      { d: new Date(2027, 2, 5, 23) },
    );
    expect([control.value, host.d.getHours()]).to.eql(['2027-03-05', 23]);
    for (const [text, date] of [
      [' ', null],
      ['4/6/2027', new Date(2027, 3, 6)],
    ]) {
      box.focus();
      box.select();
      await type(text);
      await click(find(host, 'button'));
      expect(host.d).to.eql(date);
    }
  });

  it('stays a Date for other elements, and text stays text', async () => {
    const host = mountTemplate('<p .value="[[d]]"></p><input type="date" value="{{text}}">', {
      d: new Date(0),
      text: '',
    });
    enter(find(host, 'input'), '2027-03-05');
    expect([find(host, 'p').value, host.text]).to.eql([host.d, '2027-03-05']);
  });
});

describe('the caret, when an observer rewrites each edit', () => {
  const formats = {
    'upper case': [(text) => text.toUpperCase(), 'AD', 'bc', 'ABCD'],
    'a refusal': [(text) => text.replace(/\d/g, ''), 'ad', '1b2c', 'abcd'],
    'a limit': [(text) => text.toUpperCase().slice(0, 4), 'AXYZ', 'bc', 'ABCX'],
    groups: [(text) => text.replace(/ /g, '').replace(/(..)(?=.)/g, '$1 '), 'ae f', 'bcd', 'ab cd ef'],
  };
  for (const tag of ['input', 'textarea', 'md-input', 'md-outlined-text-field']) {
    for (const [name, [format, start, typed, expected]] of Object.entries(formats)) {
      if (tag !== 'input' && name !== 'upper case') continue;
      it(`stays in ${tag} with ${name}`, async () => {
        const { host, box } = await mountControl(`<${tag} value="{{s}}"></${tag}>`, {
          s: start,
          observerS() {
            this.s = format(this.s);
          },
        });
        box.focus();
        box.setSelectionRange(1, 1);
        await type(typed);
        expect([host.s, box.value]).to.eql([expected, expected]);
      });
    }
  }
});

describe('text that is no value', () => {
  for (const [markup, text] of [
    ['<input type="number" value="{{rec.v}}">', '1e'],
    ['<input type="number" value="{{all[key]}}">', '1e'],
    ['<md-input type="number" value="{{rec.v}}"></md-input>', '1e'],
    ['<md-outlined-text-field type="number" value="{{rec.v}}"></md-outlined-text-field>', '1e'],
    ['<md-date-picker value="{{rec.v}}"></md-date-picker>', 'ddd'],
  ]) {
    for (const leaves of [false, true]) {
      it(`does not stay for the next record in ${markup}${leaves ? ', once left' : ''}`, async () => {
        const { host, control, box } = await mountControl(markup, {
          rec: { v: null },
          all: { a: null, b: null },
          key: 'a',
        });
        box.focus();
        await type(text);
        if (leaves) await press('Tab');
        expect(control.validity.badInput).to.equal(true);
        Object.assign(host, { rec: { v: null }, key: 'b' });
        await control.updateComplete;
        expect([box.value, box.validity.badInput, control.validity.valid, host.rec.v]).to.eql([
          '',
          false,
          true,
          null,
        ]);
      });
    }
  }

  it('gives way to an equal number in the next record, but a half-typed number stays', async () => {
    const { host, box } = await mountControl('<input value="{{rec.v}}">', { rec: { v: 5 } });
    enter(box, '5x');
    host.rec = { v: 5 };
    expect(box.value).to.equal('5');
    enter(box, '5.0');
    host.rec = { v: 5 };
    expect(box.value).to.equal('5.0');
  });
});

describe('custom-error', () => {
  for (const tag of [
    'input',
    'textarea',
    'select',
    'md-input',
    'md-date-picker',
    'md-outlined-text-field',
    'md-checkbox',
  ]) {
    it(`blocks the form of ${tag} with its text, until it is empty`, async () => {
      const { host, control } = await mountControl(`<${tag} custom-error="[[error]]"></${tag}>`, {
        error: 'Taken',
      });
      const state = () => [control.form.checkValidity(), control.validationMessage];
      expect(state()).to.eql([false, 'Taken']);
      for (const empty of ['', null, false]) {
        host.error = 'Again';
        expect(state()).to.eql([false, 'Again']);
        host.error = empty;
        expect(state()).to.eql([true, '']);
      }
    });
  }

  it('takes plain and mixed text too', () => {
    const host = mountTemplate(
      '<input custom-error="No"><md-checkbox custom-error="Over [[n]]"></md-checkbox>',
      { n: 3 },
    );
    expect([...host.shadowRoot.children].map((control) => control.validationMessage)).to.eql([
      'No',
      'Over 3',
    ]);
  });
});
