import { expect } from 'chai';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-accordion.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount, mountTemplate, nextTask, until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import { box, isShown, part } from '../support/shell.js';

const panel = (label, attributes = '', content = `<p>About ${label}</p>`) =>
  `<md-expansion-panel label="${label}" ${attributes}>${content}</md-expansion-panel>`;
const panelsIn = (root) => [...root.querySelectorAll('md-expansion-panel')];
const openIn = (root) =>
  panelsIn(root)
    .filter(({ open }) => open)
    .map(({ label }) => label)
    .join('');
const header = (element) => part(element, 'header');

describe('md-expansion-panel', () => {
  it('toggles by click, Enter and Space, and binds both ways', async () => {
    const host = mountTemplate(panel('[[label]]', 'id="panel" open="{{isOpen}}"'), {
      isOpen: false,
      label: '<i>A</i>',
    });
    const { panel: element } = host.$;
    const state = () => [
      host.isOpen,
      header(element).getAttribute('aria-expanded'),
      isShown(element.firstChild),
    ];
    expect(header(element).textContent.trim()).to.equal('<i>A</i>');
    expect(state()).to.deep.equal([false, 'false', false]);
    await click(header(element));
    expect(state()).to.deep.equal([true, 'true', true]);
    await expectAccessible(element);
    element.focus();
    await press('Enter');
    expect(state()).to.deep.equal([false, 'false', false]);
    await press('Space');
    expect(host.isOpen).to.equal(true);
    host.isOpen = false;
    await until(() => box(element).height === 56);
  });

  it('ignores the user while disabled', async () => {
    const element = mount(panel('A', 'disabled'));
    await click(header(element));
    expect(element.open).to.equal(false);
  });

  it('hands the focus to its heading when it closes', () => {
    const element = mount(panel('A', 'open', '<input>'));
    element.firstChild.focus();
    element.open = false;
    expect(focused() === header(element)).to.equal(true);
  });

  it('opens for the first invalid control of a submit, but not for a mere check', () => {
    const form = mount(
      `<form><md-accordion>${panel('A', 'open')}${panel('B', '', '<input required>')}${panel('C', '', '<input required>')}</md-accordion></form>`,
    );
    expect([form.checkValidity(), openIn(form)]).to.deep.equal([false, 'A']);
    form.requestSubmit();
    expect(openIn(form)).to.equal('B');
  });
});

describe('md-accordion', () => {
  it('keeps one panel open, or several with multiple', async () => {
    const accordion = mount(
      `<md-accordion>${panel('A')}${panel('B', 'open')}<div>${panel('C', 'open')}</div></md-accordion>`,
    );
    const [a, b, c] = panelsIn(accordion);
    await nextTask();
    expect(openIn(accordion)).to.equal('B');
    await click(header(a));
    expect(openIn(accordion)).to.equal('A');
    c.open = true;
    expect(openIn(accordion)).to.equal('C');
    accordion.multiple = true;
    b.open = true;
    expect(openIn(accordion)).to.equal('BC');
    accordion.multiple = false;
    expect(openIn(accordion)).to.equal('B');
    await expectAccessible(accordion);
  });

  it('leaves nested panels to themselves', async () => {
    const inner = `<md-accordion>${panel('x', 'open')}${panel('y')}</md-accordion>${panel('z')}`;
    const accordion = mount(`<md-accordion>${panel('A', 'open', inner)}${panel('B')}</md-accordion>`);
    const [, x, y, z] = panelsIn(accordion);
    y.open = z.open = true;
    await nextTask();
    expect(openIn(accordion)).to.equal('Ayz');
    y.focus();
    await press('ArrowDown');
    expect(focused() === header(x)).to.equal(true);
  });

  it('moves between headings by key, but leaves the keys of the content alone', async () => {
    const accordion = mount(
      `<md-accordion>${panel('A', 'open', '<input>')}${panel('B', 'disabled')}${panel('h', 'hidden')}${panel('C')}${panel('D')}</md-accordion>`,
    );
    accordion.firstChild.focus();
    let visited = '';
    for (const key of ['ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home']) {
      await press(key);
      visited += document.activeElement.label;
    }
    expect(visited).to.equal('CDADA');
    await press('Tab', 'End');
    expect(focused().localName).to.equal('input');
  });

  it('takes panels that come late or move, and keeps their model true', async () => {
    const host = mountTemplate(
      `<md-accordion><template is="dom-repeat" items="[[rows]]">${panel('[[item.label]]', 'open="{{item.open}}"')}</template></md-accordion>`,
      { rows: [] },
    );
    host.rows = [
      { label: 'A', open: true },
      { label: 'B', open: false },
    ];
    await nextTask();
    host.rows.reverse();
    await nextTask();
    expect(openIn(host.shadowRoot)).to.equal('A');
    host.rows.push({ label: 'C', open: true });
    await nextTask();
    expect(host.rows.map(({ open }) => open)).to.deep.equal([false, false, true]);
  });

  it('takes panels through a slot', () => {
    const host = mountTemplate('<md-accordion><slot></slot></md-accordion>');
    host.innerHTML = panel('A', 'open') + panel('B');
    host.lastChild.open = true;
    expect(openIn(host)).to.equal('B');
  });
});
