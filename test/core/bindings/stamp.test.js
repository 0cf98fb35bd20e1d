import { expect } from 'chai';
import { html, reactive, stamp } from 'golymer';
import { captureErrors, mount, nextTask } from '../../support/fixture.js';
import { click, type } from '../../support/user.js';

function place(template, model) {
  const stamped = stamp(template, model);
  const parent = mount('<div></div>');
  parent.append(stamped.fragment);
  return { ...stamped, parent };
}

describe('stamp', () => {
  it('takes a string, an html literal or a template element', () => {
    const element = mount('<template><p>[[n]]</p></template>');
    for (const template of ['<p>[[n]]</p>', html`<p>[[n]]</p>`, element, element]) {
      const { fragment } = stamp(template, { n: 1 });
      expect(fragment).to.be.instanceOf(DocumentFragment);
      expect(fragment.textContent).to.equal('1');
    }
  });

  it('returns its model reactive, and takes names that come later', () => {
    const raw = { user: { name: 'Ada' } };
    const { model, parent } = place('[[user.name]] [[later]]', raw);
    expect(model).to.equal(reactive(raw));
    model.user.name = 'Bo';
    model.later = '!';
    expect(parent.textContent).to.equal('Bo !');
  });

  it('binds two ways and calls the model’s methods', async () => {
    const { model, parent } = place('<input value="{{text}}"><button on-click="shout">[[text]]</button>', {
      text: '',
      shout() {
        this.text = this.text.toUpperCase();
      },
    });
    await click(parent.firstElementChild);
    await type('hi');
    await click(parent.lastElementChild);
    expect([model.text, parent.textContent]).to.eql(['HI', 'HI']);
  });

  it('follows a form reset when it is placed in a shadow root', async () => {
    const { fragment, model } = stamp('<form><input value="{{text}}"></form>', { text: 'a' });
    const root = mount('<div></div>').attachShadow({ mode: 'open' });
    root.append(fragment);
    await nextTask();
    root.firstChild.reset();
    await nextTask();
    expect(model.text).to.equal('');
  });

  it('takes a class instance as its model', () => {
    class Counter {
      n = 1;
    }
    const { model, parent } = place('[[n]]', new Counter());
    model.n++;
    expect(parent.textContent).to.equal('2');
  });

  it('stays live while out of the page, and keeps its styles', async () => {
    const { fragment, model } = stamp('<style>.stamped { order: 4 }</style><p class="stamped">[[n]]</p>', {
      n: 1,
    });
    await nextTask();
    model.n = 2;
    const paragraph = fragment.querySelector('p');
    mount(fragment);
    expect([paragraph.textContent, getComputedStyle(paragraph).order]).to.eql(['2', '4']);
  });

  it('stops in both directions when disposed, and leaves its nodes', async () => {
    let clicks = 0;
    const { model, parent, dispose } = place('<input value="{{text}}" on-click="count">[[text]]', {
      text: 'a',
      count: () => clicks++,
    });
    dispose();
    dispose();
    model.text = 'b';
    await click(parent.firstElementChild);
    await type('x');
    expect([parent.textContent, model.text, clicks]).to.eql(['a', 'b', 0]);
  });

  it('throws for a faulty template and reports a throwing binding', () => {
    const errors = captureErrors();
    expect(() => stamp('[[a +]]', {})).to.throw('[[a +]]');
    expect(() => stamp('<p onclick="[[a]]"></p>', {})).to.throw('onclick');
    expect(stamp('[[a()]]<p>[[a]]</p>', { a: 1 }).fragment.textContent).to.equal('1');
    expect(errors[0].message).to.include('a()');
  });
});
