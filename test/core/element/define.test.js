import { ReactiveElement } from '@lit/reactive-element';
import { expect } from 'chai';
import { GolymerElement, createElement, define, html } from 'golymer';
import { mount, uniqueTag } from '../../support/fixture.js';
import { click, type } from '../../support/user.js';
import { expectMentions, find, shown, thrownBy } from '../support/helpers.js';

const classNamed = (name) => ({ [name]: class extends GolymerElement {} })[name];

describe('the opening example', () => {
  it('works', async () => {
    class MyAwesomeElement extends GolymerElement {
      // prettier-ignore
      static template = html`
        <style>:host { display: block; height: [[fooAttr]]px; }</style>
        <p>[[_note]]</p>
        <input id="box" value="{{barAttr}}">
        <button on-click="clear" disabled="[[!barAttr]]">Clear</button>`;
      fooAttr = 800;
      barAttr = '';
      _note = '';
      box;
      observerBarAttr(_oldValue, newValue) {
        this._note = `${newValue.length} letters`;
      }
      clear() {
        this.barAttr = '';
        this.box?.focus();
      }
    }
    define(MyAwesomeElement);
    const element = mount('<my-awesome-element foo-attr="200"></my-awesome-element>');
    const state = () => [
      find(element, 'p').textContent,
      element.getAttribute('bar-attr'),
      find(element, 'button').disabled,
    ];
    expect([element.offsetHeight, ...state()]).to.eql([200, '0 letters', '', true]);
    await click(element.box);
    await type('abc');
    expect(state()).to.eql(['3 letters', 'abc', false]);
    await click(find(element, 'button'));
    expect([element.box.value, ...state()]).to.eql(['', '0 letters', '', true]);
    expect(element.shadowRoot.activeElement).to.equal(element.box);
  });
});

describe('define', () => {
  const names = {
    UserCard: 'user-card',
    HTMLViewer: 'html-viewer',
    MyXMLTree: 'my-xml-tree',
    Chart3D: 'chart3-d',
    Base64Input: 'base64-input',
  };
  for (const [name, tag] of Object.entries(names)) {
    it(`registers ${name} itself as <${tag}>, and returns it`, () => {
      const Class = classNamed(name);
      expect(define(Class)).to.equal(Class);
      expect(customElements.get(tag)).to.equal(Class);
      expect(new Class()).to.be.instanceOf(ReactiveElement);
    });
  }

  it('prefers the argument, then the class’s own static is, then its name', () => {
    class ByArgument extends GolymerElement {
      static is = 'not-this-one';
    }
    class ByIs extends GolymerElement {
      static is = 'chosen-by-is';
    }
    class ByOwnName extends ByIs {}
    const tags = [define(ByArgument, 'chosen-by-argument'), define(ByIs), define(ByOwnName)].map(
      (Class) => new Class().localName,
    );
    expect(tags).to.eql(['chosen-by-argument', 'chosen-by-is', 'by-own-name']);
  });

  it('is harmless a second time', () => {
    const Class = define(classNamed('DefinedTwice'));
    expect(define(Class)).to.equal(Class);
    const Tagged = define(classNamed('t'), 'tagged-once');
    expect(define(Tagged, 'tagged-once')).to.equal(Tagged);
  });

  for (const name of ['Widget', 't', '']) {
    it(`explains a class name with no dash: "${name}"`, () => {
      expectMentions(
        thrownBy(() => define(classNamed(name))),
        'minifier',
        'static is',
      );
    });
  }

  for (const tag of ['Upper-Case', 'has space-x', '1-digit', 'font-face']) {
    it(`names a tag that the browser refuses: ${tag}`, () => {
      expectMentions(
        thrownBy(() => define(classNamed('A'), tag)),
        tag,
      );
    });
  }

  it('refuses what does not extend GolymerElement', () => {
    for (const Class of [
      class extends HTMLElement {},
      class extends ReactiveElement {},
      class {},
      undefined,
    ]) {
      const tag = uniqueTag();
      expectMentions(
        thrownBy(() => define(Class, tag)),
        'GolymerElement',
      );
      expect(customElements.get(tag)).to.equal(undefined);
    }
  });

  it('refuses a tag that another class holds', () => {
    const First = define(classNamed('TakenTag'));
    expectMentions(
      thrownBy(() => define(classNamed('TakenTag'))),
      'taken-tag',
    );
    expect(customElements.get('taken-tag')).to.equal(First);
  });

  it('refuses an observer with no field, and offers the near name', () => {
    class Typo extends GolymerElement {
      userName = '';
      observerUsrName() {}
    }
    const tag = uniqueTag();
    expectMentions(
      thrownBy(() => define(Typo, tag)),
      tag,
      'observerUsrName',
      'serName',
    );
    expect(customElements.get(tag)).to.equal(undefined);
  });

  it('does not take other members for observers', () => {
    class Lookalikes extends GolymerElement {
      observer = null;
      observerCount = 0;
      observers() {}
      observe() {}
    }
    expect(() => define(Lookalikes, uniqueTag())).not.to.throw();
  });

  it('passes on an error from the constructor, and stays usable', () => {
    class Throws extends GolymerElement {
      data = JSON.parse('{');
    }
    const tag = uniqueTag();
    expect(() => define(Throws, tag)).to.throw();
    const Next = define(classNamed('A'), tag);
    expect(new Next().localName).to.equal(tag);
  });

  it('allows a field that creates another element', () => {
    const Inner = define(classNamed('InnerPart'));
    class OuterPart extends GolymerElement {
      static template = '[[part.localName]]';
      part = new Inner();
    }
    expect(shown(mount(new (define(OuterPart))()))).to.equal('inner-part');
  });

  it('allows private members and element internals', () => {
    class FormPart extends GolymerElement {
      static formAssociated = true;
      static template = '[[owner]]';
      #internals = this.attachInternals();
      get owner() {
        return this.#internals.form?.id;
      }
    }
    define(FormPart);
    expect(shown(mount('<form id="f"><form-part></form-part></form>').firstChild)).to.equal('f');
  });
});

describe('createElement', () => {
  it('takes a tag or a class, and like new gives an element with no attributes yet', () => {
    class MadeHere extends GolymerElement {
      n = 1;
    }
    define(MadeHere);
    for (const element of [
      createElement('made-here'),
      createElement(MadeHere),
      new MadeHere(),
      document.createElement('made-here'),
    ]) {
      expect(element).to.be.instanceOf(MadeHere);
      expect([element.n, element.attributes.length]).to.eql([1, 0]);
    }
  });

  it('says what to do for a class that was never defined', () => {
    expectMentions(
      thrownBy(() => createElement(classNamed('NeverDefined'))),
      'define',
    );
  });
});
