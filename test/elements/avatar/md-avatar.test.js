import { expect } from 'chai';
import 'golymer/elements/md-avatar.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount, until } from '../../support/fixture.js';
import { box, captureWarnings, isShown, part } from '../support/shell.js';

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>')}`;
const initials = (avatar) => avatar.shadowRoot.querySelector('span');

describe('md-avatar', () => {
  it('takes initials from any name', () => {
    const avatar = mount('<md-avatar></md-avatar>');
    for (const [name, expected] of [
      [' ada  king lovelace ', 'AL'],
      ['Ada', 'A'],
      ['e\u0301mile zola', 'E\u0301Z'],
      ['Ada Lovelace (Sales)', 'AL'],
      ['"Ada" - Lovelace', 'AL'],
      ['ada@example.com', 'A'],
      ['𠮷田', '𠮷'],
      ['👩‍🔬', '👩‍🔬'],
      ['<b>x</b>', 'B'],
      [42, '4'],
      [null, ''],
    ]) {
      avatar.name = name;
      expect(initials(avatar).textContent, String(name)).to.equal(expected);
    }
    expect(isShown(avatar.shadowRoot.querySelector('svg'))).to.equal(true);
    expect(initials(mount('<md-avatar lang="tr" name="ipek"></md-avatar>')).textContent).to.equal('İ');
    expect(initials(mount('<md-avatar name="Ada" initials="+3"></md-avatar>')).textContent).to.equal('+3');
  });

  it('shows a picture only once it has loaded, and never the one before', async () => {
    const avatar = mount(`<md-avatar name="Ada" src="${PICTURE}"></md-avatar>`);
    const image = part(avatar, 'image');
    const shown = () => [isShown(image), isShown(initials(avatar))];
    await until(() => isShown(image));
    expect(shown()).to.deep.equal([true, false]);
    const failed = new Promise((resolve) => image.addEventListener('error', resolve));
    avatar.src = 'data:image/png,broken';
    expect(shown()).to.deep.equal([false, true]);
    await failed;
    expect(shown()).to.deep.equal([false, true]);
    avatar.src = PICTURE;
    await until(() => isShown(image));
    avatar.src = null;
    expect(shown()).to.deep.equal([false, true]);
  });

  it('is a named image, or else decoration', async () => {
    const row = mount(
      '<p><md-avatar name="Ada"></md-avatar><md-avatar initials="+3" aria-label="3 more"></md-avatar><md-avatar></md-avatar></p>',
    );
    const read = (name) => [...row.children].map((avatar) => part(avatar, 'container').getAttribute(name));
    expect(read('aria-label')).to.deep.equal(['Ada', '3 more', null]);
    expect(read('aria-hidden')).to.deep.equal([null, null, 'true']);
    await expectAccessible(row);
  });

  it('keeps one colour for a name, with contrast', async () => {
    const names = ['Ada', 'Alan', 'Ada', 'Grace', 'Edsger', 'Barbara'];
    const row = mount(
      `<p>${names.map((name) => `<md-avatar colorful name="${name}"></md-avatar>`).join('')}</p>`,
    );
    const colours = [...row.children].map(
      (avatar) => getComputedStyle(part(avatar, 'container')).backgroundColor,
    );
    expect(colours[0]).to.equal(colours[2]).and.not.equal(colours[1]);
    await expectAccessible(row);
  });

  it('keeps its size in a tight row, and warns of an unknown shape', () => {
    const warnings = captureWarnings();
    const row = mount(
      '<p style="display: flex; width: 10px"><md-avatar shape="round" style="--md-avatar-size: 56px"></md-avatar></p>',
    );
    expect(box(row.firstChild)).to.include({ width: 56, height: 56 });
    expect(warnings.join()).to.include('shape="round"');
  });
});
