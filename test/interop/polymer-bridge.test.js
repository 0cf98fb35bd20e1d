import { expect } from 'chai';
import { mount, uniqueTag, until } from '../support/fixture.js';

async function openPage(...imports) {
  const frame = Object.assign(document.createElement('iframe'), {
    src: `/polymer-page?${imports.join('&')}`,
  });
  const loaded = new Promise((resolve) => frame.addEventListener('load', resolve));
  mount(frame);
  await loaded;
  return frame.contentWindow;
}

const VIEW = `<p>[[user.name]] [[rows.length]]:<template is="dom-repeat" items="[[rows]]"> [[item.label]]</template
  ><dom-if if="[[user.isAdmin]]"><template> admin</template></dom-if></p>`;
const DATA = '{ "user": { "name": "Ada" }, "rows": [{ "label": "a" }] }';

/** Each defines an element that shows `user` and `rows`, and hands them on to a child. */
const libraries = {
  golymer({ golymer }, extra) {
    const tag = uniqueTag();
    golymer.define(
      class extends golymer.GolymerElement {
        static template = VIEW + extra;
        user = null;
        rows = null;
        edit(path, value) {
          const keys = path.split('.');
          const last = keys.pop();
          keys.reduce((object, key) => object[key], this)[last] = value;
        }
        change(method, ...args) {
          this.rows[method](...args);
        }
      },
      tag,
    );
    return tag;
  },
  polymer({ polymer, customElements, document }, extra) {
    const tag = uniqueTag();
    const template = Object.assign(document.createElement('template'), { innerHTML: VIEW + extra });
    customElements.define(
      tag,
      class extends polymer.PolymerElement {
        static template = template;
        static properties = { user: { type: Object, notify: true }, rows: { type: Array, notify: true } };
        static observers = ['countSplices(rows.splices)'];
        splices = 0;
        countSplices(record) {
          if (record) this.splices++;
        }
        edit(path, value) {
          this.set(path, value);
        }
        change(method, ...args) {
          this[method]('rows', ...args);
        }
      },
    );
    return tag;
  },
};

describe('golymer/polymer.js', () => {
  for (const [outer, inner] of [
    ['golymer', 'polymer'],
    ['polymer', 'golymer'],
  ]) {
    it(`lets ${outer} load first, and share changes with a ${inner} child both ways`, async () => {
      const page = await openPage('bridge', outer, inner);
      const childTag = libraries[inner](page, '');
      const parentTag = libraries[outer](
        page,
        `<${childTag} id="child" user="{{user}}" rows="{{rows}}"></${childTag}>`,
      );
      const parent = Object.assign(page.document.createElement(parentTag), page.JSON.parse(DATA));
      page.document.body.append(parent);
      const { child } = parent.$;
      const shown = (element) => element.shadowRoot.querySelector('p').innerText.trim();
      const bothShow = (text) => until(() => shown(parent) === text && shown(child) === text);
      const row = (label) => page.JSON.parse(`{ "label": "${label}" }`);

      await bothShow('Ada 1: a');
      for (const [editor, name] of [
        [parent, 'Bo'],
        [child, 'Cy'],
      ]) {
        editor.edit('user.name', name);
        editor.change('push', row('b'));
        await bothShow(`${name} 2: a b`);
        editor.edit('rows.1.label', 'c');
        editor.edit('user.isAdmin', true);
        await bothShow(`${name} 2: a c admin`);
        editor.change('splice', 1, 1);
        editor.edit('user', page.JSON.parse('{ "name": "New" }'));
        await bothShow('New 1: a');
      }
      expect((outer === 'polymer' ? parent : child).splices).to.equal(4);
      expect([...page.problems]).to.eql([]);
    });
  }

  it('is named by the error for a tag that Polymer has taken', async () => {
    const { problems } = await openPage('polymer', 'golymer');
    expect(problems.join()).to.match(/dom-(if|repeat).*already defined.*golymer\/polymer\.js/);
  });

  it('says so when it comes too late', async () => {
    const { problems } = await openPage('golymer', 'bridge');
    expect(problems.join()).to.include('before everything else');
  });
});
