import { expect } from 'chai';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/dom-repeat.js';
import { find, findAll, texts } from '../../core/support/helpers.js';
import { afterTest, mountTemplate, until } from '../../support/fixture.js';

// Far longer than any test: each one ends the animations itself.
const styles = `<style>
  p { height: 20px; margin: 0 }
  .fade-enter:not(.still) { animation: fade 1000s }
  .fade-leave:not(.still) { animation: fade 1000s reverse }
  .slide-leave { opacity: 0; transition: opacity 1000s }
  .spin { animation: fade 1s infinite }
  @keyframes fade { from { opacity: 0 } }
</style>`;

function finish(host) {
  for (const animation of host.shadowRoot.getAnimations()) animation.finish();
}

function mountIf(content, on, name = 'fade') {
  return mountTemplate(
    `${styles}<template is="dom-if" if="[[on]]" transition="${name}">${content}</template>`,
    { on, text: 'a' },
  );
}

function mountList(rows) {
  return mountTemplate(
    `${styles}<template is="dom-repeat" items="[[rows]]" transition="fade"><p>[[item]]</p></template>`,
    { rows },
  );
}

describe('transition on dom-if', () => {
  it('leaves the first render alone', () => {
    expect(find(mountIf('<p></p>', true), 'p').className).to.equal('');
  });

  it('marks a new element until its animations end', async () => {
    const host = mountIf('<p class="own"></p>', false);
    host.on = true;
    expect(find(host, 'p').className).to.equal('own fade-enter');
    finish(host);
    await until(() => find(host, 'p').className === 'own');
  });

  for (const name of ['fade', 'slide']) {
    it(`keeps a leaving element inert and unchanged until its ${name} ends`, async () => {
      const host = mountIf('text<p id="p">[[text]]</p><p class="still"></p>', true, name);
      host.on = false;
      host.text = 'b';
      const leaving = find(host, 'p');
      expect([leaving.className, leaving.inert, leaving.textContent, host.$.p]).to.eql([
        `${name}-leave`,
        true,
        'a',
        undefined,
      ]);
      expect(findAll(host, 'p')).to.have.length(name === 'fade' ? 1 : 2);
      finish(host);
      await until(() => !find(host, 'p') && !host.shadowRoot.textContent.includes('text'));
    });
  }

  it('does not wait with no animation, an endless one, or reduced motion', () => {
    const hosts = [mountIf('<p></p>', true, 'none'), mountIf('<p class="spin still"></p>', true)];
    for (const host of hosts) host.on = false;
    const { matchMedia } = window;
    afterTest(() => (window.matchMedia = matchMedia));
    window.matchMedia = (query) => ({ matches: query.includes('reduce') });
    hosts.push(mountIf('<p></p>', true));
    hosts[2].on = false;
    expect(hosts.map((host) => find(host, 'p'))).to.eql([null, null, null]);
  });

  it('can be toggled while under way, and ends with one copy', async () => {
    const host = mountIf('<p></p>', false);
    for (const on of [true, false, true]) host.on = on;
    expect(findAll(host, 'p').map((p) => p.className)).to.eql(['fade-leave', 'fade-enter']);
    finish(host);
    await until(() => findAll(host, 'p').length === 1 && !find(host, 'p').className);
  });

  it('animates what a nested list has stamped', async () => {
    const host = mountIf('<template is="dom-repeat" items="[[[1, 2]]]"><p></p></template>', true);
    host.on = false;
    expect(findAll(host, '.fade-leave[inert]').filter((element) => element.localName === 'p')).to.have.length(
      2,
    );
    finish(host);
    await until(() => !find(host, 'p, dom-repeat'));
  });

  it('lets go of a leaving element when its host is removed', async () => {
    const host = mountIf('<p></p>', true);
    host.on = false;
    host.remove();
    await until(() => !find(host, 'p'));
  });
});

describe('transition on dom-repeat', () => {
  const tops = (host) =>
    findAll(host, 'p').map((p) =>
      Math.round(p.getBoundingClientRect().top - host.parentNode.getBoundingClientRect().top),
    );

  it('keeps a leaving row in its place among the others', async () => {
    const host = mountList(['a', 'b', 'c']);
    host.rows = ['a', 'c', 'd'];
    await host.updateComplete;
    expect(findAll(host, 'p').map((p) => `${p.textContent} ${p.className}`)).to.eql([
      'a ',
      'b fade-leave',
      'c ',
      'd fade-enter',
    ]);
    finish(host);
    await until(() => texts(host, 'p').join('') === 'acd' && !find(host, '.fade-enter'));
  });

  it('lets moved rows glide from where they stood', async () => {
    const host = mountList(['a', 'b', 'c']);
    host.rows.reverse();
    await host.updateComplete;
    expect([texts(host, 'p'), tops(host)]).to.eql([
      ['c', 'b', 'a'],
      [40, 20, 0],
    ]);
    finish(host);
    expect(tops(host)).to.eql([0, 20, 40]);
  });
});
