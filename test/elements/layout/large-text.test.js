import { setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'golymer/elements/md-app-bar.js';
import 'golymer/elements/md-card.js';
import 'golymer/elements/md-layout.js';
import 'golymer/elements/md-segmented-button.js';
import { mount, until } from '../../support/fixture.js';
import { deepQuery, rendered } from '../support/rendering.js';
import { box, part } from '../support/shell.js';

const original = { width: innerWidth, height: innerHeight };

const items = `
  <md-nav-item href="#inbox" badge="2000" active>Inbox</md-nav-item>
  <md-nav-item href="#saved" badge="24">Saved items</md-nav-item>
  <md-nav-item href="#settings">Settings</md-nav-item>`;

const isWhole = (element) => element.scrollWidth <= element.clientWidth + 1;

const onPhone = (markup, dir = 'ltr') =>
  rendered(mount(`<div dir="${dir}" style="width: 340px">${markup}</div>`).firstElementChild);

describe('the shell with 200% text', () => {
  before(async () => {
    await setViewport({ width: 740, height: 340 });
    document.documentElement.style.fontSize = '200%';
  });
  after(() => {
    document.documentElement.style.fontSize = '';
    return setViewport(original);
  });

  for (const dir of ['ltr', 'rtl']) {
    for (const tag of ['md-nav-bar', 'md-nav-rail']) {
      it(`keeps the labels and badges of ${tag} whole, ${dir}`, async () => {
        const container = await onPhone(`<${tag}>${items}</${tag}>`, dir);
        for (const item of container.children)
          expect(isWhole(part(item, 'label')), item.textContent).to.be.true;
        for (const item of container.querySelectorAll('[badge]')) {
          const [pill, text] = ['.md3-badge', '.md3-badge__value'].map((name) => box(deepQuery(item, name)));
          expect(pill.height).to.be.at.least(Math.max(text.height, 22));
          expect(pill.top).to.be.at.least(box(container).top);
          expect(pill.left).to.be.at.least(box(container).left);
          expect(pill.right).to.be.at.most(box(container).right);
        }
      });
    }
  }

  it("wraps a drawer's labels", async () => {
    const drawer =
      await onPhone(`<md-nav-drawer variant="standard" visible style="--md-nav-drawer-width: 300px">
      <md-nav-item href="#all" badge="24">All the shared folders</md-nav-item></md-nav-drawer>`);
    expect(isWhole(part(drawer.firstElementChild, 'label'))).to.be.true;
  });

  it("wraps the app bar's title", async () => {
    const bar = await onPhone('<md-app-bar title="Walks along the northern coast"></md-app-bar>');
    expect(isWhole(part(bar, 'title'))).to.be.true;
    expect(box(part(bar, 'title')).bottom).to.be.at.most(box(bar).bottom);
  });

  it("breaks a card's long headline", async () => {
    const card = await onPhone('<md-card><h2 slot="headline">Donaudampfschifffahrt</h2></md-card>');
    expect(isWhole(card.firstElementChild)).to.be.true;
    expect(box(card.firstElementChild).right).to.be.at.most(box(card).right);
  });

  it('stacks segments that do not fit side by side, until they do', async () => {
    const control = await onPhone(`<md-segmented-button label="Contrast" value="Standard">
      <option>Standard</option><option>Medium</option><option>Very high</option></md-segmented-button>`);
    const segments = [...control.shadowRoot.querySelectorAll('.segment')];
    const rows = () => new Set(segments.map((segment) => box(segment).top)).size;
    const areWhole = () => segments.every((segment) => isWhole(segment.querySelector('.label')));
    await until(() => rows() === 3 && areWhole());
    expect(box(control).width).to.be.at.most(340);
    control.parentElement.style.width = '700px';
    await until(() => rows() === 1 && areWhole());
  });
});
