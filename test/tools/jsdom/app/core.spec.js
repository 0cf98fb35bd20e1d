/* global expect */
import { GolymerElement, css, define, html, reactive } from 'golymer';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/dom-repeat.js';
import 'golymer/spa';
import { errors, find, findAll, settled, show, type, until } from './support.js';

const store = reactive({ items: ['tea'] });

define(
  class extends GolymerElement {
    static template = html`
      <input value="{{text}}" /><button on-click="add">Add</button>
      <table>
        <template is="dom-repeat" items="[[_store.items]]"
          ><tr>
            <td>[[item]]</td>
          </tr></template
        >
      </table>
      <dom-if if="[[text]]"
        ><template><p>Typing [[text]]</p></template><template else><p>Idle</p></template></dom-if
      >
    `;
    static styles = css`
      :host {
        display: block;
        & p {
          color: light-dark(red, blue);
        }
      }
    `;
    text = '';
    _store = store;
    add() {
      if (!this.text) throw new Error('nothing to add');
      store.items.push(this.text);
    }
  },
  'shopping-list',
);

test('bindings, lists, conditions and stores', async () => {
  const list = await show('<shopping-list></shopping-list>');
  expect(find(list, 'p').textContent).toBe('Idle');
  type(list, 'milk');
  expect([list.getAttribute('text'), find(list, 'p').textContent]).toEqual(['milk', 'Typing milk']);
  find(list, 'button').click();
  await list.updateComplete;
  expect(findAll(list, 'td').map((cell) => cell.textContent)).toEqual(['tea', 'milk']);
});

test("a handler's error reaches the window", async () => {
  const list = await show('<shopping-list></shopping-list>');
  window.addEventListener('error', () => {}, { once: true });
  find(list, 'button').click();
  expect(errors.splice(0).join()).toMatch(/<shopping-list>.*nothing to add/);
});

test.each(['history', 'hash'])('a router in %s mode follows links, navigate and Back', async (mode) => {
  history.replaceState(null, '', '/');
  const router = await show(`<spa-router mode="${mode}">
    <spa-route path="/"><template><h1>Home</h1><a href="${mode === 'hash' ? '#' : ''}/people/7">Go</a></template></spa-route>
    <spa-route path="/people/{id}" page-title="Person {id}"><template><h1>[[route.params.id]]</h1></template></spa-route>
  </spa-router>`);
  const shows = (text) => until(() => find(router, 'h1')?.textContent === text && !router.pending);
  await shows('Home');
  find(router, 'a').click();
  await shows('7');
  expect(document.title).toBe('Person 7');
  expect(await router.navigate('/people/8')).toBe(true);
  await router.setQuery({ tab: 2 });
  expect(location.href).toMatch(/\/people\/8\?tab=2$/);
  history.back();
  await shows('7');
  await settled();
});
