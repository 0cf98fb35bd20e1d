import { expect } from 'chai';
import { GolymerElement, define } from 'golymer';
import { uniqueTag } from '../../support/fixture.js';
import { expectMentions, thrownBy } from '../support/helpers.js';

function classWith(template) {
  return class extends GolymerElement {
    static template = template;
    userName = '';
    user = {};
    get total() {
      return 1;
    }
    save() {}
  };
}

describe('define, given a faulty template', () => {
  // A template, then what the message must contain besides the tag.
  const faults = {
    'an unknown name': [
      ['[[usrName]]', 'usrName', 'userName'],
      ['[[username]]', 'username', 'userName'],
      ['<p title="a [[save(userNmae)]]"></p>', 'userNmae', 'userName'],
      ['[[user[totl] ]]', 'totl', 'total'],
      ['[[true ? 1 : missing]]', 'missing'],
      ['<input value="{{usr.name}}">', 'usr', 'user'],
      ['<p class:on="[[missing]]"></p>', 'missing'],
      ['<style>p { top: [[missing]] }</style>', 'missing'],
      ['[[$event]]', '$event'],
    ],
    'an unknown handler': [
      ['<p on-click="svae"></p>', 'svae', 'save'],
      ['<p on-click="sav(user)"></p>', 'sav(', 'save'],
      ['<p on-click="save(missing)"></p>', 'missing'],
      ['<p on-click=""></p>', 'on-click'],
      ['<p on-click.prevnt="save"></p>', 'prevnt', 'prevent'],
    ],
    'a broken binding': [
      ['a [[userName b', '[[userName'],
      ['[[userName]', '[[userName]'],
      ['{{userName', '{{userName'],
      ['[[userName}}', '[[userName}}'],
      ['<p title="[[userName"></p>', '[[userName'],
      ['<p>[[userName<b>]]</b></p>', '[[userName'],
      ['<input value="{{userName::}}">', 'userName::'],
      ['<p [[userName]]></p>', '[[user'],
    ],
    'a bound id': [
      ['<p id="[[userName]]"></p>', 'id', '[[userName]]'],
      ['<p id="row-[[userName]]"></p>', 'row-[[userName]]'],
      ['<p id$="[[userName]]"></p>', '[[userName]]'],
      ['<p .id="[[userName]]"></p>', '[[userName]]'],
    ],
    'a two-way binding that cannot be assigned': [
      ['<input value="{{save()}}">', 'save()'],
      ['<input value="{{!userName}}">', '!userName'],
      ['<input value="{{userName + 1}}">', 'userName + 1'],
      [`<input value="{{'text'}}">`, `'text'`],
      ['<input value="{{total}}">', 'total'],
      ['<input value="{{save}}">', 'save'],
    ],
    'a binding that would run as code or markup': [
      ['<script>[[userName]]</script>', 'script', '[[userName]]'],
      ['<script src="[[userName]]"></script>', 'script'],
      ['<script .text="[[userName]]"></script>', 'script'],
      ['<script unsafe-html="[[userName]]"></script>', 'script'],
      ['<svg><script>[[userName]]</script></svg>', 'script'],
      ['<svg><script href="[[userName]]"></script></svg>', 'script'],
      ['<p onclick="[[userName]]"></p>', 'onclick', 'on-'],
      ['<p ONCLICK="go([[userName]])"></p>', 'go([[userName]])'],
      ['<p onclick$="[[userName]]"></p>', 'onclick'],
      ['<p onfocusin="[[userName]]"></p>', 'onfocusin'],
      ['<p ontouchstart="[[userName]]"></p>', 'ontouchstart'],
      ['<x-y onclick="[[userName]]"></x-y>', 'onclick'],
      ['<svg><animate onbegin="[[userName]]"></animate></svg>', 'onbegin'],
      ['<iframe srcdoc="[[userName]]"></iframe>', 'srcdoc'],
      ['<iframe srcdoc$="<p>[[userName]]"></iframe>', 'srcdoc'],
      ['<iframe .srcdoc="[[userName]]"></iframe>', 'srcdoc'],
      ['<p innerHTML="[[userName]]"></p>', 'unsafe-html'],
      ['<p .innerHTML="[[userName]]"></p>', 'unsafe-html'],
      ['<p .inner-h-t-m-l="[[userName]]"></p>', 'unsafe-html'],
      ['<x-y inner-h-t-m-l="[[userName]]"></x-y>', 'unsafe-html'],
      ['<p .outer-h-t-m-l="[[userName]]"></p>', 'unsafe-html'],
    ],
  };
  for (const [kind, cases] of Object.entries(faults)) {
    for (const [template, ...parts] of cases) {
      it(`throws for ${kind}: ${template}`, () => {
        const tag = uniqueTag();
        expectMentions(
          thrownBy(() => define(classWith(template), tag)),
          tag,
          ...parts,
        );
        expect(customElements.get(tag)).to.equal(undefined);
      });
    }
  }

  it('throws again on a second try, and leaves the tag free', () => {
    const tag = uniqueTag();
    const Faulty = classWith('[[missing]]');
    for (let attempt = 0; attempt < 2; attempt++) expect(() => define(Faulty, tag)).to.throw('missing');
    const Mended = define(classWith('[[userName]]'), tag);
    expect(customElements.get(tag)).to.equal(Mended);
  });

  it('checks a shared template against each class', () => {
    const Base = define(classWith('[[userName]]'), uniqueTag());
    class Other extends GolymerElement {
      static template = Base.template;
    }
    expect(() => define(Other, uniqueTag())).to.throw('userName');
  });

  it('refuses a template of the wrong type', () => {
    for (const template of [5, {}, document.createElement('div')]) {
      const tag = uniqueTag();
      expectMentions(
        thrownBy(() => define(classWith(template), tag)),
        tag,
        'template',
      );
    }
  });
});

describe('define, given a template that only looks faulty', () => {
  const templates = [
    '<!-- [[missing]] -->',
    'a ]] b }} c [ [ d',
    '<style>@media print { p { color: red }} p[a][b] { top: 0 }</style>',
    '<script type="application/json">{ "a": 1 }</script>',
    '<x-y online="[[userName]]" once="[[userName]]" only-one="[[userName]]"></x-y>',
    '<p data-id="[[userName]]"></p>',
    '<p>{{total}} {{save()}}</p>',
    '[[user.anything.at.all]]',
    '[[localName]]',
  ];
  for (const template of templates) {
    it(`accepts ${template}`, () => {
      expect(() => define(classWith(template), uniqueTag())).not.to.throw();
    });
  }
});
