/* global expect */
// These files run in Vitest and in Jest, so they use only the globals that both have.
export const errors = [];

beforeEach(() => {
  errors.length = 0;
  const note = (...args) =>
    /Lit is in dev mode/.test(args[0]) || errors.push(args.map((each) => each?.stack ?? each).join(' '));
  Object.assign(console, { error: note, warn: note });
});

afterEach(async () => {
  await settled();
  document.body.replaceChildren();
  await settled();
  expect(errors).toEqual([]);
});

export const settled = () => new Promise((resolve) => setTimeout(resolve));

export async function until(condition) {
  for (let attempt = 0; !condition(); attempt++) {
    if (attempt > 2000) throw new Error(`Still false: ${condition}`);
    await settled();
  }
}

export async function show(markup) {
  document.body.innerHTML = markup;
  await settled();
  return document.body.firstElementChild;
}

/** Like `querySelectorAll`, through shadow roots. */
export function findAll(root, selector) {
  const elements = [...(root.shadowRoot?.querySelectorAll('*') ?? []), ...root.querySelectorAll('*')];
  const inside = (element) => (element.shadowRoot ? findAll(element.shadowRoot, selector) : []);
  return elements.flatMap((element) => [...(element.matches(selector) ? [element] : []), ...inside(element)]);
}

export const find = (root, selector) => findAll(root, selector)[0];

export function type(control, text) {
  const input = find(control, 'input') ?? control;
  input.focus();
  input.value = text;
  input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertText' }));
}

export function press(key) {
  let target = document.activeElement;
  while (target.shadowRoot?.activeElement) target = target.shadowRoot.activeElement;
  target.dispatchEvent(
    new KeyboardEvent('keydown', { key, code: key, bubbles: true, composed: true, cancelable: true }),
  );
}
