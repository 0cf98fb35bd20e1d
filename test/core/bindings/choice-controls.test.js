import { expect } from 'chai';
import { mountTemplate, nextTask, until } from '../../support/fixture.js';
import { click, press } from '../../support/user.js';
import { find, findAll } from '../support/helpers.js';

const checks = (host) => findAll(host, 'input').map((input) => input.checked);
const inputs = (type, values, rest) =>
  values.map((value) => `<input type="${type}" ${rest} value="${value}">`).join('');

describe('two-way booleans', () => {
  it('follows a checkbox both ways', async () => {
    const host = mountTemplate('<input type="checkbox" checked="{{on}}">', { on: true });
    await click(find(host, 'input'));
    expect(host.on).to.equal(false);
    await press('Space');
    expect(host.on).to.equal(true);
    host.on = false;
    expect(checks(host)).to.eql([false]);
  });

  it('unticks a checkbox whose edit is refused', async () => {
    const host = mountTemplate('<input type="checkbox" checked="{{on}}">', {
      on: false,
      observerOn() {
        this.on = false;
      },
    });
    await click(find(host, 'input'));
    expect(checks(host)).to.eql([false]);
  });

  it('tells the radio that lost the check', async () => {
    const host = mountTemplate(
      '<input type="radio" name="r" checked="{{a}}"><input type="radio" name="r" checked="{{b}}">',
      { a: true, b: false },
    );
    await click(findAll(host, 'input')[1]);
    expect([host.a, host.b]).to.eql([false, true]);
  });

  it('follows details both ways', async () => {
    const host = mountTemplate('<details open="{{open}}"><summary>More</summary></details>', { open: false });
    await click(find(host, 'summary'));
    await until(() => host.open === true);
    host.open = false;
    expect(find(host, 'details').open).to.equal(false);
  });

  it('follows a dialog that is closed', async () => {
    const host = mountTemplate('<dialog open="{{open}}"></dialog>', { open: true });
    find(host, 'dialog').close();
    await until(() => !host.open);
    expect(host.open).to.equal(false);
  });
});

describe('group on radios', () => {
  for (const name of ['name="size"', '']) {
    it(`holds the chosen value ${name ? 'with' : 'without'} a name`, async () => {
      const host = mountTemplate(inputs('radio', ['s', 'm', 'l'], `${name} group="{{size}}"`), { size: 'm' });
      expect(checks(host)).to.eql([false, true, false]);
      await click(find(host, 'input'));
      expect([host.size, checks(host)]).to.eql(['s', [true, false, false]]);
      await click(findAll(host, 'input')[1]);
      await click(find(host, 'input'));
      expect(host.size).to.equal('s');
      host.size = 'none';
      expect(checks(host)).to.eql([false, false, false]);
    });
  }

  it('follows arrow keys, and keeps a number a number', async () => {
    const host = mountTemplate(inputs('radio', [1, 2], 'name="n" group="{{n}}"'), { n: 1 });
    find(host, 'input').focus();
    await press('ArrowDown');
    expect(host.n).to.equal(2);
  });

  it('keeps a boolean a boolean', async () => {
    const host = mountTemplate(inputs('radio', [false, true], 'name="n" group="{{on}}"'), { on: true });
    await click(find(host, 'input'));
    expect(host.on).to.equal(false);
  });

  it('goes back to the old choice when the new one is refused', async () => {
    const host = mountTemplate(inputs('radio', ['a', 'b'], 'name="n" group="{{pick}}"'), {
      pick: 'a',
      observerPick() {
        this.pick = 'a';
      },
    });
    await click(findAll(host, 'input')[1]);
    expect(checks(host)).to.eql([true, false]);
  });

  it('follows a value that is itself bound', () => {
    const host = mountTemplate(inputs('radio', ['[[a]]'], 'group="{{pick}}"'), { pick: 'x', a: 'x' });
    expect(checks(host)).to.eql([true]);
    host.a = 'y';
    expect(checks(host)).to.eql([false]);
  });

  it('takes the checked radio when the model is undefined', () => {
    const host = mountTemplate(
      '<input type="radio" group="{{pick}}" value="a"><input type="radio" group="{{pick}}" value="b" checked>',
      { pick: undefined },
    );
    expect([host.pick, checks(host)]).to.eql(['b', [false, true]]);
  });
});

describe('group on checkboxes', () => {
  it('holds an array of the chosen values, and keeps those it has no box for', async () => {
    const host = mountTemplate(inputs('checkbox', ['a', 'b'], 'group="{{tags}}"'), { tags: ['other', 'b'] });
    const [a, b] = findAll(host, 'input');
    await click(a);
    expect([...host.tags]).to.have.members(['other', 'a', 'b']);
    await click(b);
    expect([...host.tags]).to.have.members(['other', 'a']);
  });

  it('follows changes inside the array', () => {
    const host = mountTemplate(inputs('checkbox', ['a', 'b'], 'group="{{tags}}"'), { tags: [] });
    host.tags.push('b');
    expect(checks(host)).to.eql([false, true]);
    host.tags[0] = 'a';
    expect(checks(host)).to.eql([true, false]);
  });

  it('keeps numbers numbers, even after the array was empty', async () => {
    const host = mountTemplate(inputs('checkbox', [1, 2], 'group="{{ids}}"'), { ids: [1] });
    const [one, two] = findAll(host, 'input');
    await click(two);
    expect(host.ids).to.eql([1, 2]);
    for (const box of [one, two, one]) await click(box);
    expect(host.ids).to.eql([1]);
  });

  it('gives a bound value with its own type', async () => {
    const host = mountTemplate(inputs('checkbox', ['[[item.id]]'], 'group="{{ids}}"'), {
      ids: [],
      item: { id: 7 },
    });
    await click(find(host, 'input'));
    expect(host.ids).to.eql([7]);
  });

  it('starts an array when the model is null', async () => {
    const host = mountTemplate(inputs('checkbox', ['a'], 'group="{{tags}}"'), { tags: null });
    await click(find(host, 'input'));
    expect(host.tags).to.eql(['a']);
  });
});

describe('two-way select', () => {
  const options = '<option>1</option><option>2</option><option>3</option>';
  const chosen = (host) => [...find(host, 'select').selectedOptions].map((option) => option.value);

  for (const [start, next] of [
    ['2', '3'],
    [2, 3],
  ]) {
    it(`holds the value as a ${typeof start}`, async () => {
      const host = mountTemplate(`<select value="{{pick}}">${options}</select>`, { pick: start });
      expect(chosen(host)).to.eql(['2']);
      find(host, 'select').focus();
      await press('ArrowDown');
      expect(host.pick).to.equal(next);
    });
  }

  it('holds an array with multiple', async () => {
    const host = mountTemplate(`<select value="{{picks}}" multiple>${options}</select>`, { picks: [1, 3] });
    expect(chosen(host)).to.eql(['1', '3']);
    host.picks.pop();
    expect(chosen(host)).to.eql(['1']);
    find(host, 'select').focus();
    await press('Home', 'Shift+ArrowDown');
    expect(host.picks).to.eql([1, 2]);
  });

  it('takes the selected option when the model is undefined', () => {
    const host = mountTemplate(
      '<select value="{{pick}}"><option>a</option><option selected>b</option></select>',
      { pick: undefined },
    );
    expect([host.pick, chosen(host)]).to.eql(['b', ['b']]);
  });

  const arrivals = {
    'are added': (select) => select.append(new Option('x'), new Option('late')),
    'are added in a group': (select) => select.firstElementChild.append(new Option('late')),
    'change their value': (select) => (select.options[1].value = 'late'),
    'change their text': (select) => (select.options[1].firstChild.data = 'late'),
  };
  for (const [name, change] of Object.entries(arrivals)) {
    it(`holds its value when options ${name}`, async () => {
      const host = mountTemplate(`<select value="{{pick}}"><optgroup>${options}</optgroup></select>`, {
        pick: 'late',
      });
      expect(chosen(host)).to.eql([]);
      change(find(host, 'select'));
      await nextTask();
      expect([host.pick, chosen(host)]).to.eql(['late', ['late']]);
    });
  }

  it('keeps the model while its option is away', async () => {
    const host = mountTemplate(`<select value="{{pick}}">${options}</select>`, { pick: '2' });
    const option = find(host, 'select').options[1];
    option.remove();
    await nextTask();
    expect([host.pick, chosen(host)]).to.eql(['2', []]);
    find(host, 'select').append(new Option('2'));
    await nextTask();
    expect(chosen(host)).to.eql(['2']);
  });
});

describe('objects as the values of choices', () => {
  const fields = () => ({ a: { name: 'a' }, b: { name: 'b' } });

  it('pass through a select by identity', async () => {
    const host = mountTemplate(
      '<select value="{{pick}}"><option value="[[a]]">A</option><option value="[[b]]">B</option></select>',
      { ...fields(), pick: null },
    );
    const select = host.shadowRoot.querySelector('select');
    expect(select.selectedIndex).to.equal(-1);
    host.pick = host.a;
    expect(select.selectedIndex).to.equal(0);
    select.focus();
    await press('ArrowDown');
    expect(host.pick).to.equal(host.b);
  });

  it('pass through a group by identity, also when one is replaced', async () => {
    const host = mountTemplate(
      '<input type="checkbox" group="{{picks}}" value="[[a]]"><input type="checkbox" group="{{picks}}" value="[[b]]">',
      { ...fields(), picks: [] },
    );
    const [first, second] = host.shadowRoot.querySelectorAll('input');
    await click(second);
    expect(host.picks).to.have.ordered.members([host.b]);
    expect(first.checked).to.equal(false);
    host.b = { name: 'c' };
    expect(second.checked).to.equal(false);
  });
});
