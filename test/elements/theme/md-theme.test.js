import { expect } from 'chai';
import 'golymer/elements/md-theme.js';
import { captureErrors, mount, mountTemplate, until } from '../../support/fixture.js';
import { withMedia } from '../support/shell.js';

const role = (element, name) => getComputedStyle(element).getPropertyValue(`--md-sys-color-${name}`).trim();

function luminance(hex) {
  const [red, green, blue] = hex.match(/\w\w/g).map((pair) => {
    const value = parseInt(pair, 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrastOf(theme, first, second) {
  const [dark, light] = [first, second].map((name) => luminance(role(theme, name))).sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

describe('md-theme', () => {
  it('sets every colour role that Material Web knows', async () => {
    const tokens = await fetch('/node_modules/@material/web/tokens/versions/v0_192/_md-sys-color.scss');
    const names = new Set(
      [...(await tokens.text()).matchAll(/^ {4}'([a-z-]+)':\s+map\.get/gm)].map((match) => match[1]),
    );
    expect(names.size).to.equal(49);
    const theme = mount('<md-theme seed="teal"><p></p></md-theme>');
    for (const name of names) expect(role(theme.firstChild, name), name).to.match(/^#[\da-f]{6}$/);
  });

  it('follows seed and scheme at once, and sets color-scheme', () => {
    const theme = mount('<md-theme scheme="light"></md-theme>');
    expect(role(theme, 'primary')).to.equal('#65558f');
    expect(getComputedStyle(theme).colorScheme).to.equal('light');
    theme.scheme = 'dark';
    expect(role(theme, 'primary')).to.equal('#cfbdfe');
    expect(getComputedStyle(theme)).to.include({ colorScheme: 'dark', backgroundColor: 'rgb(20, 18, 24)' });
    theme.seed = '#ff0000';
    expect(role(theme, 'primary')).to.equal('#ffb4a8');
  });

  it('takes a colour in any CSS spelling', () => {
    const theme = mount('<md-theme scheme="dark"></md-theme>');
    for (const seed of [
      '#f00',
      'FF0000',
      ' red ',
      'rgb(255 0 0)',
      'hsl(0 100% 50%)',
      'color(srgb 1 0 0)',
      '#ff000080',
    ]) {
      theme.seed = 'blue';
      theme.seed = seed;
      expect(role(theme, 'primary'), seed).to.equal('#ffb4a8');
    }
  });

  it('keeps text readable for any seed', () => {
    const theme = mount('<md-theme></md-theme>');
    for (theme.seed of ['yellow', 'black', 'white', 'lime']) {
      for (theme.scheme of ['light', 'dark']) {
        for (const name of ['primary', 'secondary-container', 'surface']) {
          expect(contrastOf(theme, name, `on-${name}`)).to.be.at.least(4.5);
        }
      }
    }
  });

  it('takes a contrast level as a number or a name', () => {
    const theme = mount('<md-theme scheme="light" contrast="0.5"></md-theme>');
    const measure = () => contrastOf(theme, 'primary', 'surface');
    const medium = measure();
    const [reduced, standard, named, high] = [-1, 0, 'medium', 'high'].map((level) => {
      theme.contrast = level;
      return measure();
    });
    expect(named).to.equal(medium);
    expect(standard).to.be.above(reduced).and.below(medium);
    expect(high).to.be.above(medium);
  });

  for (const [name, value] of [
    ['seed', 'tael'],
    ['seed', '#12345'],
    ['seed', 'transparent'],
    ['seed', 'red; color: blue'],
    ['scheme', 'night'],
    ['contrast', '2'],
    ['contrast', 'lots'],
  ]) {
    it(`reports ${name}="${value}" and keeps the last theme`, () => {
      const errors = captureErrors();
      const theme = mount('<md-theme seed="green" scheme="dark" contrast="1"></md-theme>');
      const before = role(theme, 'primary');
      theme.setAttribute(name, value);
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.include('<md-theme>').and.include(`${name}="${value}"`);
      expect(role(theme, 'primary')).to.equal(before);
    });
  }

  it('takes what it leaves unset from the outer theme, across shadow roots', () => {
    const outer = mount('<md-theme seed="red" scheme="light"></md-theme>');
    const host = mountTemplate(
      '<md-theme id="dark" scheme="dark"></md-theme><md-theme id="violet" seed="#6750a4"></md-theme>',
    );
    outer.append(host);
    expect(role(host.$.dark, 'primary')).to.equal('#ffb4a8');
    expect(role(host.$.violet, 'primary')).to.equal('#65558f');
    outer.seed = '#6750a4';
    outer.scheme = 'dark';
    expect(role(host.$.dark, 'primary')).to.equal('#cfbdfe');
    expect(role(host.$.violet, 'primary')).to.equal('#cfbdfe');
  });

  it('follows the system by default', async function () {
    const theme = mount('<md-theme></md-theme>');
    await withMedia(this, { colorScheme: 'dark' }, () => until(() => role(theme, 'primary') === '#cfbdfe'));
    await withMedia(this, { colorScheme: 'light' }, () => until(() => role(theme, 'primary') === '#65558f'));
  });

  it('themes the document only while it is global and connected', () => {
    const theme = mount('<md-theme scheme="dark"></md-theme>');
    expect(role(document.body, 'primary')).to.equal('');
    theme.global = true;
    expect(role(document.body, 'primary')).to.equal('#cfbdfe');
    expect(getComputedStyle(document.documentElement).colorScheme).to.equal('dark');
    mount('<div></div>').append(theme);
    theme.scheme = 'light';
    expect(role(document.body, 'primary')).to.equal('#65558f');
    theme.remove();
    expect(role(document.body, 'primary')).to.equal('');
  });

  it("yields to the page's own role and typeface", () => {
    const page = mount(`<div style="--md-ref-typeface-plain: Georgia">
      <md-theme style="--md-sys-color-primary: #123456"><p></p></md-theme></div>`);
    expect(role(page.querySelector('p'), 'primary')).to.equal('#123456');
    expect(getComputedStyle(page.querySelector('p')).fontFamily).to.equal('Georgia');
  });
});
