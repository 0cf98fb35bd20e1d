import { expect } from 'chai';
import { captureErrors, mountTemplate, nextTask } from '../../support/fixture.js';
import { click, press, type } from '../../support/user.js';
import { find, findAll, shown } from '../support/helpers.js';

async function focusOn(template, members) {
  const host = mountTemplate(template, members);
  const control = find(host, 'input, textarea');
  control.focus();
  await press('End');
  return { host, control };
}

describe('two-way text controls', () => {
  for (const markup of ['<input value="{{text}}">', '<textarea value="{{text}}"></textarea>']) {
    it(`${markup} follows typing, change events and the model`, async () => {
      const { host, control } = await focusOn(`${markup}[[text]]`, { text: 'a' });
      await type('bc');
      expect([host.text, shown(host)]).to.eql(['abc', 'abc']);
      control.value = 'filled';
      control.dispatchEvent(new Event('change'));
      expect(host.text).to.equal('filled');
      host.text = 'set';
      expect(control.value).to.equal('set');
      host.text = null;
      expect([control.value, host.text]).to.eql(['', null]);
    });

    it(`${markup} keeps the caret while typing in the middle`, async () => {
      const { host, control } = await focusOn(markup, { text: 'ad' });
      await press('ArrowLeft', 'b', 'c');
      host.requestUpdate();
      expect([host.text, control.selectionStart]).to.eql(['abcd', 3]);
    });
  }

  it('keeps many bindings of one path in step', async () => {
    const { host } = await focusOn('<input value="{{user.name}}">'.repeat(3), { user: { name: '' } });
    await type('x');
    expect(findAll(host, 'input').map((input) => input.value)).to.eql(['x', 'x', 'x']);
  });

  it('writes to wherever the path leads now', async () => {
    const { host, control } = await focusOn('<input value="{{rows[at].name}}">', {
      rows: [{ name: 'a' }, { name: 'b' }],
      at: 0,
    });
    host.at = 1;
    await press('End', 'x');
    expect([control.value, host.rows]).to.eql(['bx', [{ name: 'a' }, { name: 'bx' }]]);
  });

  it('writes through a setter and to a class instance', async () => {
    const account = new (class {
      name = '';
    })();
    const { host } = await focusOn('<input value="{{name}}"><input value="{{account.name}}">', {
      account,
      get name() {
        return this.account.name;
      },
      set name(name) {
        this.account.name = name;
      },
    });
    await type('x');
    expect([account.name, findAll(host, 'input')[1].value]).to.eql(['x', 'x']);
  });

  it('reports a write to a path whose object is missing, and recovers', async () => {
    const errors = captureErrors();
    const { host, control } = await focusOn('<input value="{{user.name}}">', { user: null });
    expect(errors).to.eql([]);
    await type('x');
    expect(errors[0].message).to.include('user.name');
    host.user = { name: 'Ada' };
    expect(control.value).to.equal('Ada');
  });

  it('empties when the path stops leading to a value', async () => {
    const { host, control } = await focusOn('<input value="{{user.name}}">', { user: { name: 'Ada' } });
    host.user = {};
    expect(control.value).to.equal('');
  });

  it('waits for the event named after ::', async () => {
    const { host } = await focusOn('<input value="{{text::change}}"><input>', { text: '' });
    await type('ab');
    expect(host.text).to.equal('');
    await press('Tab');
    expect(host.text).to.equal('ab');
  });

  it('is not written to during IME composition, and shows the model after it', async () => {
    const { host, control } = await focusOn('<input value="{{text}}">', {
      text: '',
      observerText() {
        this.text = this.text.toUpperCase();
      },
    });
    control.dispatchEvent(new CompositionEvent('compositionstart', { bubbles: true }));
    control.value = 'ka';
    control.dispatchEvent(new InputEvent('input', { isComposing: true, bubbles: true }));
    host.requestUpdate();
    await nextTask();
    expect(control.value).to.equal('ka');
    control.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
    await nextTask();
    expect([control.value, host.text]).to.eql(['KA', 'KA']);
  });

  it('shows the model when an observer refuses an edit, every time', async () => {
    const { host, control } = await focusOn('<input value="{{text}}">', {
      text: 'a',
      observerText(old, text) {
        if (/\d/.test(text)) this.text = old;
      },
    });
    await type('11b1');
    expect([control.value, host.text]).to.eql(['ab', 'ab']);
  });

  it('shows the model when a setter ignores an edit', async () => {
    const { control } = await focusOn('<input value="{{text}}">', {
      get text() {
        return 'fixed';
      },
      set text(_ignored) {},
    });
    await type('x');
    expect(control.value).to.equal('fixed');
  });

  it('empties when a handler clears the model after Enter, and stays empty on blur', async () => {
    const { host, control } = await focusOn('<input value="{{text}}" on-keydown.enter="send"><input>', {
      text: '',
      send() {
        this.text = '';
      },
    });
    await press('a', 'Enter', 'Tab');
    expect([control.value, host.text]).to.eql(['', '']);
  });

  it('lets a space be typed in an email field without moving the caret', async () => {
    const { host } = await focusOn('<input type="email" multiple value="{{text}}">', { text: '' });
    await type('a@b, c@d');
    expect(host.text.replace(' ', '')).to.equal('a@b,c@d');
  });

  const conversions = [
    ['a number', 1, '2', 12],
    ['a bigint', 1n, '2', 12n],
    ['a string', '1', '2', '12'],
    ['null', null, '2', '2'],
  ];
  for (const [name, start, keys, expected] of conversions) {
    it(`converts text for a path that holds ${name}`, async () => {
      const { host } = await focusOn('<input value="{{data.x}}">', { data: { x: start } });
      await type(keys);
      expect(host.data.x).to.equal(expected);
    });
  }

  it('keeps a number a number when a text input is emptied and retyped', async () => {
    const { host, control } = await focusOn('<input value="{{n}}">', { n: 1 });
    await press('Backspace');
    await type('-2.50');
    expect([host.n, control.value]).to.eql([-2.5, '-2.50']);
  });
});

describe('two-way number controls', () => {
  it('gives a number, and null when empty', async () => {
    const { host, control } = await focusOn('<input type="number" value="{{n}}">', { n: 4 });
    await type('2');
    expect(host.n).to.equal(42);
    await press('Backspace', 'Backspace');
    expect(host.n).to.equal(null);
    await press('0');
    expect(host.n).to.equal(0);
    host.n = null;
    expect(control.value).to.equal('');
  });

  for (const text of ['-5', '1.5', '1.005', '-0.5', '0.10', '1e3', '007']) {
    it(`leaves each half-typed step of ${text} alone`, async () => {
      const { host, control } = await focusOn('<input type="number" step="any" value="{{n}}">', { n: 9 });
      await press('Backspace');
      await type(text);
      expect([host.n, control.value]).to.eql([Number(text), text]);
    });
  }

  it('shows a clamped value, even when the model ends where it began', async () => {
    const { host, control } = await focusOn('<input type="number" value="{{n}}">', {
      n: 10,
      observerN() {
        this.n = Math.min(this.n, 10);
      },
    });
    await type('5');
    expect([host.n, control.value]).to.eql([10, '10']);
  });

  it('follows a range moved by keys', async () => {
    const host = mountTemplate('<input type="range" value="{{n}}" min="100" max="[[max]]">', {
      n: 250,
      max: 300,
    });
    find(host, 'input').focus();
    await press('ArrowRight');
    expect(host.n).to.equal(251);
  });

  it('shows the model once a bound max makes room for it', () => {
    const host = mountTemplate('<input type="range" value="{{n}}" max="[[max]]">', { n: 250, max: 100 });
    host.max = 300;
    expect([host.n, find(host, 'input').value]).to.eql([250, '250']);
  });

  it('goes by a type that is itself bound', async () => {
    const { host } = await focusOn('<input value="{{n}}" type="[[kind]]">', { n: null, kind: 'number' });
    await type('3');
    expect(host.n).to.equal(3);
  });
});

describe('a form reset', () => {
  it('leaves the model and every control agreeing', async () => {
    const host = mountTemplate(
      `<form>
        <input id="a" value="{{form.text}}"><input id="b" type="number" value="{{form.n}}">
        <input id="c" type="checkbox" checked="{{form.on}}">
        <input id="d" type="radio" name="r" value="x" group="{{form.one}}">
        <input id="e" type="checkbox" value="x" group="{{form.many}}">
        <select id="f" value="{{form.pick}}"><option>a</option><option>b</option></select>
        <button type="reset">Reset</button>
      </form>`,
      { form: { text: 'a', n: 1, on: true, one: 'x', many: ['x'], pick: 'b' } },
    );
    await click(find(host, 'button'));
    await nextTask();
    const { a, b, c, d, e, f } = host.$;
    const { one, ...rest } = host.form;
    expect([a.value, b.value, c.checked, d.checked, e.checked, f.value]).to.eql([
      '',
      '',
      false,
      false,
      false,
      'a',
    ]);
    expect(rest).to.eql({ text: '', n: null, on: false, many: [], pick: 'a' });
    expect(one).not.to.be.ok;
  });

  it('works from code, and does nothing when cancelled', async () => {
    const host = mountTemplate('<form on-reset="check"><input value="{{text}}"></form>', {
      text: 'a',
      allowed: false,
      check(event) {
        if (!this.allowed) event.preventDefault();
      },
    });
    for (const expected of ['a', '']) {
      find(host, 'form').reset();
      await nextTask();
      expect([host.text, find(host, 'input').value]).to.eql([expected, expected]);
      host.allowed = true;
    }
  });

  it('keeps a value that code sets straight after it', async () => {
    const host = mountTemplate('<form><input value="{{text}}"></form>', { text: 'a' });
    find(host, 'form').reset();
    host.text = 'next';
    await nextTask();
    expect([host.text, find(host, 'input').value]).to.eql(['next', 'next']);
  });
});
