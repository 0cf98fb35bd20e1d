import { expect } from 'chai';
import { mountTemplate } from '../../support/fixture.js';
import { find, recordMutations, shown } from '../support/helpers.js';

describe('text bindings', () => {
  const values = [
    ['text', 'text'],
    [0, '0'],
    [false, 'false'],
    [NaN, 'NaN'],
    [10n, '10'],
    [[1, 2], '1,2'],
    [null, ''],
    [undefined, ''],
    ['<b>[[other]]</b>&amp;', '<b>[[other]]</b>&amp;'],
  ];
  for (const [value, text] of values) {
    it(`shows ${String(value)} as "${text}", alone and among other text`, () => {
      const host = mountTemplate('<p>[[value]]</p><i>([[value]]|{{value}})</i>', {
        value: 'start',
        other: 1,
      });
      host.value = value;
      expect([find(host, 'p').textContent, find(host, 'i').textContent]).to.eql([text, `(${text}|${text})`]);
    });
  }

  const forms = [
    ['[[a]][[b]]', '12'],
    ['[[ a ]] {{ b }}', '1 2'],
    [`[['[[']]a]]`, '[[a]]'],
    [`[['{{']]a}}`, '{{a}}'],
    ['[[list[0]]]', 'x'],
    ['[[a]]]', '1]'],
    ['[[a<b]] [[a\n<b]] [[a&&b]]', 'true true 2'],
    ['[[a < b]] [[a &lt; b &amp;&amp; b > a]]', 'true true'],
    ['[[a]]<!-- note -->[[b]]', '12'],
  ];
  for (const [template, text] of forms) {
    it(`shows ${template} as ${text}`, () => {
      expect(shown(mountTemplate(template, { a: 1, b: 2, list: ['x'] }))).to.equal(text);
    });
  }

  it('follows the contents of an array shown whole', () => {
    const host = mountTemplate('<p title="[[list]]">[[list]]</p>', { list: [1] });
    host.list.push(2);
    expect([shown(host), find(host, 'p').title]).to.eql(['1,2', '1,2']);
  });

  it('touches only the nodes that read the changed value', () => {
    const host = mountTemplate('<p title="[[a]]">[[a]]</p><i title="[[b]]">[[b]] [[a > 0]]</i>', {
      a: 1,
      b: 1,
    });
    const mutations = recordMutations(host.shadowRoot);
    host.a = 2;
    const paragraph = find(host, 'p');
    expect(mutations().map(({ target }) => target)).to.have.members([paragraph, paragraph.firstChild]);
    host.a = 2;
    host.requestUpdate();
    expect(mutations()).to.eql([]);
  });
});

describe('bindings in <style>', () => {
  it('restyles its own instance only', () => {
    const first = mountTemplate(
      '<style>:host { display: block; height: [[size]]px; color: [[color]] }</style>',
      {
        size: 10,
        color: 'rgb(1, 2, 3)',
      },
    );
    const second = first.parentNode.appendChild(new first.constructor());
    first.size = 30;
    expect([first.offsetHeight, second.offsetHeight]).to.eql([30, 10]);
    expect(getComputedStyle(first).color).to.equal('rgb(1, 2, 3)');
  });

  it('keeps the order of bound and static styles', () => {
    const bound = '<style>p { order: [[n]] }</style>';
    const fixed = '<style>p { order: 2 }</style>';
    const order = (styles) => getComputedStyle(find(mountTemplate(`${styles}<p></p>`, { n: 1 }), 'p')).order;
    expect([order(bound + fixed), order(fixed + bound)]).to.eql(['2', '1']);
  });

  it('shares one sheet between all instances when static', () => {
    const first = mountTemplate('<style>p { order: 2 }</style><p></p>');
    const second = first.parentNode.appendChild(new first.constructor());
    expect(first.shadowRoot.adoptedStyleSheets).to.have.length(1);
    expect(second.shadowRoot.adoptedStyleSheets[0]).to.equal(first.shadowRoot.adoptedStyleSheets[0]);
    expect(getComputedStyle(find(second, 'p')).order).to.equal('2');
  });

  it('follows in another document, and in an element with no shadow root', () => {
    const host = mountTemplate('<style>p { order: [[n]] }</style><p></p>', { n: 1 });
    const frame = host.parentNode.appendChild(document.createElement('iframe'));
    frame.contentDocument.body.append(host);
    const order = () => frame.contentWindow.getComputedStyle(find(host, 'p')).order;
    expect(order()).to.equal('1');
    host.n = 2;
    expect(order()).to.equal('2');

    const light = mountTemplate('<style>.light { order: [[n]] }</style><p class="light"></p>', {
      n: 3,
      createRenderRoot() {
        return this;
      },
    });
    expect(getComputedStyle(light.querySelector('p')).order).to.equal('3');
  });

  it('keeps the order of several bound styles', () => {
    const host = mountTemplate(
      '<style>p { order: [[n]] }</style><style>p { order: [[n + 1]] }</style><p></p>',
      { n: 1 },
    );
    host.n = 5;
    expect(getComputedStyle(find(host, 'p')).order).to.equal('6');
  });

  it('honours the media attribute', () => {
    const host = mountTemplate('<style media="print">p { order: 2 }</style><p></p>');
    expect(getComputedStyle(find(host, 'p')).order).to.equal('0');
  });
});

describe('unsafe-html', () => {
  it('turns data into markup, but never into bindings', () => {
    const host = mountTemplate('<p unsafe-html="[[markup]]"></p>', {
      markup: '<b>[[secret]]</b>',
      secret: 1,
    });
    expect(find(host, 'p > b').textContent).to.equal('[[secret]]');
    host.markup = null;
    expect(find(host, 'p').outerHTML).to.equal('<p></p>');
  });

  it('leaves the bindings after it in their places', () => {
    const host = mountTemplate('<p unsafe-html="[[markup]]"></p><i>[[n]]</i>', {
      markup: '<b></b><b></b>',
      n: 1,
    });
    expect(find(host, 'i').textContent).to.equal('1');
  });
});
