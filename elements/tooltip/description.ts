import { matches } from '../../core/support/dom.js';

const focusable = 'a[href], button, input, select, textarea, [tabindex]';

/** The element that a screen reader lands on: Material's controls keep it in their shadow root. */
function controlOf(anchor: Element): Element {
  if (matches(anchor, focusable)) return anchor;
  const inside = [...(anchor.shadowRoot?.querySelectorAll('*') ?? [])];
  const inner = inside.find((element) => matches(element, focusable) || element.shadowRoot?.delegatesFocus);
  return inner ? controlOf(inner) : anchor;
}

function addId(element: Element, id: string): () => void {
  const name = 'aria-describedby';
  const others = (): string[] =>
    (element.getAttribute(name) ?? '').split(/\s+/).filter((own) => own && own !== id);
  element.setAttribute(name, [...others(), id].join(' '));
  return () =>
    others().length ? element.setAttribute(name, others().join(' ')) : element.removeAttribute(name);
}

function addText(element: Element, text: string): () => void {
  const name = 'aria-description';
  const before = element.getAttribute(name);
  element.setAttribute(name, before ? `${before} ${text}` : text);
  return () => (before === null ? element.removeAttribute(name) : element.setAttribute(name, before));
}

/** Unlike text, a reference adds to a description that the control has already, such as a field's supporting text. */
function addReference(element: Element, description: Element): () => void {
  const ids = element.getAttribute('aria-describedby')!;
  element.ariaDescribedByElements = [...(element.ariaDescribedByElements ?? []), description];
  return () => element.setAttribute('aria-describedby', ids);
}

/** Makes `description`, a hidden element with an id, describe an anchor. Returns a function that undoes it. */
export function describe(anchor: Element, description: Element, text: string): () => void {
  const control = controlOf(anchor);
  const isNear = anchor.getRootNode() === description.getRootNode();
  const undos = isNear ? [addId(anchor, description.id)] : [];
  // An id does not reach into another tree.
  if (!isNear || control !== anchor) {
    const canRefer =
      isNear && control.hasAttribute('aria-describedby') && 'ariaDescribedByElements' in control;
    undos.push(canRefer ? addReference(control, description) : addText(control, text));
  }
  return () => undos.forEach((undo) => undo());
}
