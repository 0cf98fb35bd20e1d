import {
  GolymerElement,
  batch,
  computed,
  createElement,
  define,
  html,
  markRaw,
  reactive,
  snapshot,
  stamp,
  toRaw,
  watch,
} from 'golymer';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** Compiles only when the argument has exactly the type given, so `any` fails. */
declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;

class UserCard extends GolymerElement<{ input: HTMLInputElement }> {
  static template = html`<input id="input" value="{{name}}" />`;
  static properties = { name: { reflect: false } };
  name = '';

  override connectedCallback(): void {
    super.connectedCallback();
    exactly<HTMLInputElement>()(this.$.input);
    // @ts-expect-error The template has no such id.
    this.$.missing;
    this.emit('picked', { id: 1 }, { cancelable: true });
  }
}

class PlainCard extends GolymerElement {
  static template = '<p id="text"></p>';
}

declare global {
  interface HTMLElementTagNameMap {
    'user-card': UserCard;
  }
}

exactly<typeof UserCard>()(define(UserCard));
exactly<UserCard>()(createElement('user-card'));
exactly<UserCard>()(createElement(UserCard));
exactly<UserCard | null>()(document.querySelector('user-card'));
exactly<string | null>()(createElement(PlainCard).$.text.getAttribute('id'));
// @ts-expect-error Not a golymer element.
define(class extends HTMLElement {});
// @ts-expect-error Only html literals can be interpolated.
html`<p>${'text'}</p>`;

type Store = { n: number };
const store = reactive({ n: 1 });
exactly<Store>()(store);
exactly<Store>()(toRaw(store));
exactly<Store>()(markRaw(store));
exactly<Store>()(snapshot(store));
exactly<Store>()(stamp('[[n]]', store).model);
exactly<DocumentFragment>()(stamp('[[n]]', store).fragment);
exactly<number>()(batch(() => store.n));

const double = computed(() => store.n * 2);
exactly<number>()(double.value);
// @ts-expect-error A computed value cannot be assigned.
double.value = 1;

const stop = watch(
  () => store.n,
  (newValue, oldValue) => {
    exactly<number>()(newValue);
    exactly<number | undefined>()(oldValue);
  },
  { deep: true, immediate: true },
);
exactly<() => void>()(stop);
