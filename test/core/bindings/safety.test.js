import { expect } from 'chai';
import { captureErrors, mountTemplate } from '../../support/fixture.js';
import { type } from '../../support/user.js';
import { captureWarnings, defineFields, find, shown } from '../support/helpers.js';

describe('a javascript: URL', () => {
  const spellings = [
    'javascript:void 0',
    'JaVaScRiPt:void 0',
    '  javascript:void 0',
    '\x01javascript:void 0',
    'java\tscr\nip\rt:void 0',
  ];
  const places = [
    ['<a href="[[url]]"></a>', 'a', 'href'],
    ['<a HREF="[[url]]"></a>', 'a', 'href'],
    ['<a href$="[[url]]"></a>', 'a', 'href'],
    ['<a .href="[[url]]"></a>', 'a', 'href'],
    ['<a href="{{url}}"></a>', 'a', 'href'],
    ['<a href="[[url.toString().slice(0, 4)]][[url.toString().slice(4)]]"></a>', 'a', 'href'],
    ['<area href="[[url]]">', 'area', 'href'],
    ['<form action="[[url]]"></form>', 'form', 'action'],
    ['<button formaction="[[url]]"></button>', 'button', 'formaction'],
    ['<button .form-action="[[url]]"></button>', 'button', 'formaction'],
    ['<iframe src="[[url]]"></iframe>', 'iframe', 'src'],
    ['<object data="[[url]]"></object>', 'object', 'data'],
    ['<svg><a href="[[url]]"></a></svg>', 'a', 'href'],
    ['<svg><a xlink:href="[[url]]"></a></svg>', 'a', 'xlink:href'],
    ['<svg><a><set attributeName="href" to="[[url]]"/></a></svg>', 'set', 'to'],
    ['<x-link href="[[url]]"></x-link>', 'x-link', 'href'],
  ];
  for (const [markup, selector, attribute] of places) {
    it(`never reaches ${markup}`, () => {
      const warnings = captureWarnings();
      const host = mountTemplate(markup, { url: 'about:blank' });
      for (const url of [...spellings, new URL(spellings[0]), [spellings[0]]]) {
        host.url = 'about:blank';
        expect(find(host, selector).getAttribute(attribute)).to.equal('about:blank');
        host.url = url;
        expect(find(host, selector).getAttribute(attribute), JSON.stringify(url)).to.equal(null);
      }
      expect(warnings[0]).to.include(host.localName);
    });
  }

  it('never reaches the href property of a custom element', () => {
    captureWarnings();
    const tag = defineFields({ href: '' });
    const host = mountTemplate(`<${tag} href="[[url]]"></${tag}>`, { url: spellings[1] });
    expect(find(host, tag).href).not.to.be.ok;
  });

  it('is not mistaken in harmless URLs or in other attributes', () => {
    const host = mountTemplate('<a href="[[url]]" title="[[text]]"></a>', {
      url: '',
      text: 'javascript: a guide',
    });
    for (const url of ['/javascript:a', '?q=javascript:a', 'javascript.html', 'mailto:a@b', '#a', '']) {
      host.url = url;
      expect(find(host, 'a').getAttribute('href')).to.equal(url);
    }
    expect(find(host, 'a').title).to.equal(host.text);
  });
});

describe('a value in CSS', () => {
  const escapes = [
    'red; order: 5',
    'red } p { order: 5 } i {',
    'red; } </style><b>',
    'red /*',
    '"',
    "'",
    'url(',
    'rgb(0',
    '[',
    '{',
    'red\\',
    '"\n; order: 5; a: "',
    '"; order: 5; a: "',
    "'; order: 5; a: '",
    '); order: 5; a: (',
    'url(a"); order: 5; a: url(")',
    '/*"*/; order: 5; /*"*/',
    '\\"; order: 5; a: \\"',
  ];
  const declarations = [
    'color: [[x]]',
    'content: "[[x]]"',
    "content: '[[x]]'",
    'color: rgb([[x]])',
    'color: [[x]][[x]]',
  ];
  const templates = declarations.flatMap((declaration) => [
    `<style>p { ${declaration}; z-index: 3 }</style><p></p>`,
    `<p style="${declaration.replaceAll('"', '&quot;')}; z-index: 3"></p>`,
  ]);
  templates.push(
    '<p style="z-index: 3" style:color="[[x]]"></p>',
    '<svg><style>p { color: [[x]]; z-index: 3 }</style></svg><p></p>',
  );
  for (const template of templates) {
    it(`cannot leave its declaration in ${template}`, () => {
      captureWarnings();
      const host = mountTemplate(template, { x: 'red' });
      for (const value of escapes) {
        host.x = value;
        const { order, zIndex } = getComputedStyle(find(host, 'p'));
        expect([order, zIndex, find(host, 'b')], value).to.eql(['0', '3', null]);
      }
    });
  }

  const ordinary = [
    ['width', 'calc((10px + 2px) * 2)', '24px'],
    ['font-family', '"Open Sans", serif', '"Open Sans", serif'],
    ['color', 'var(--missing, rgb(1 2 3 / 100%))', 'rgb(1, 2, 3)'],
    ['content', '"a; b }"', '"a; b }"'],
    ['background-image', 'url("data:image/gif;base64,R0lG")', 'url("data:image/gif;base64,R0lG")'],
    ['background-image', 'url(data:image/gif;base64,R0lG)', 'url("data:image/gif;base64,R0lG")'],
  ];
  for (const [property, value, computed] of ordinary) {
    it(`may be ${value}`, () => {
      const host = mountTemplate(
        `<style>p { ${property}: [[x]] }</style><p></p><div style="${property}: [[x]]"></div>`,
        { x: value },
      );
      for (const tag of ['p', 'div'])
        expect(getComputedStyle(find(host, tag)).getPropertyValue(property)).to.equal(computed);
    });
  }
});

describe('the keys __proto__, prototype and constructor', () => {
  it('do not take keys that only look like them along', () => {
    const host = mountTemplate('[[labels.__name__]] [[labels.__typename]][[labels.__lookupGetter__]]', {
      labels: { __name__: 'up', __typename: 'Metric' },
    });
    expect(shown(host)).to.equal('up Metric');
  });

  for (const key of ['__proto__', 'prototype', 'constructor']) {
    it(`${key} reads as undefined, however it is spelt`, () => {
      const host = mountTemplate('[[data[key] ]][[kind[key] ]][[text[key] ]]', {
        data: {},
        text: 'a',
        kind: null,
        key,
      });
      host.kind = class {};
      expect(shown(host)).to.equal('');
      host.key = [key];
      expect(shown(host)).to.equal('');
    });

    it(`${key} is never written`, async () => {
      const errors = captureErrors();
      const host = mountTemplate('<input value="{{data[key].polluted}}"><input value="{{data[key]}}">', {
        data: {},
        key,
      });
      find(host, 'input').focus();
      await type('a\tb');
      expect([{}.polluted, Object.polluted, Object.keys(host.data)]).to.eql([undefined, undefined, []]);
      expect(errors.length).to.be.at.least(2);
    });

    it(`${key} gives nothing when a template names it`, () => {
      captureErrors();
      for (const template of [
        `[[data.${key}]]`,
        `[[${key}]]`,
        `[[data.${key}.name]]`,
        `[[data.${key}('a')]]`,
      ]) {
        let text;
        try {
          text = shown(mountTemplate(template, { data: {} }));
        } catch (error) {
          expect(error.message).to.include(key);
          continue;
        }
        expect(text, template).to.equal('');
      }
    });
  }
});
