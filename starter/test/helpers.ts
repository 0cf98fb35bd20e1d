import { onTestFinished, vi, type Mock } from 'vitest';
import { blankDetails, type Contact } from '../model/contact.ts';

export const ada: Contact = { ...blankDetails, id: '1', name: 'Ada Alder', email: 'ada@example.com' };
export const chloe: Contact = { ...blankDetails, id: '2', name: 'Chloé Cedar', email: 'cc@example.com' };

/** Puts an element in the page until the test ends. */
export function mount<E extends Element>(element: E): E {
  document.body.append(element);
  onTestFinished(() => document.body.replaceChildren());
  return element;
}

/** Like `querySelectorAll`, but it looks into shadow roots too. */
export function findAll<E extends HTMLElement>(root: Element, selector: string): E[] {
  const children = [...(root.shadowRoot?.children ?? []), ...root.children];
  return children.flatMap((child) => [
    ...(child.matches(selector) ? [child as E] : []),
    ...findAll<E>(child, selector),
  ]);
}

/** Waits for an element to appear. */
export function find<E extends HTMLElement>(root: Element, selector: string): Promise<E> {
  return vi.waitUntil(() => findAll<E>(root, selector)[0], { timeout: 20_000 });
}

/** Replaces the text of the field with this label, as typing would. */
export async function fill(root: Element, label: string, text: string): Promise<void> {
  const input = await find<HTMLInputElement>(await find(root, `[label="${label}"]`), 'input');
  input.focus();
  input.value = text;
  input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
}

/** Stands in for the server: every request gets this answer. */
export function answerWith(body: unknown, status = 200): Mock<typeof fetch> {
  const mock = vi.fn<typeof fetch>(async () => Response.json(body, { status }));
  vi.stubGlobal('fetch', mock);
  return mock;
}
