// A press moves the focus, which may show an error, which would move the button from under the pointer.

let isPressed = false;
const waiting = new Set<() => void>();

function begin(event: Event): void {
  if (event.isTrusted && (event as MouseEvent).button === 0) isPressed = true;
}

function end(): void {
  isPressed = false;
  const due = [...waiting];
  waiting.clear();
  for (const action of due) action();
}

function endUnlessClickFollows(): void {
  if (isPressed) setTimeout(end);
}

/** The list of a native select takes the release for itself. */
function endIfReleased(event: MouseEvent): void {
  if (isPressed && !event.buttons) endUnlessClickFollows();
}

/** Notes the presses in an element's window. A tap sends mouse events too, and moves the focus with those. */
export function followPresses(element: Element): void {
  const view = element.ownerDocument.defaultView;
  view?.addEventListener('mousedown', begin, true);
  for (const type of ['click', 'keydown', 'dragstart', 'contextmenu'])
    view?.addEventListener(type, end, true);
  for (const type of ['mouseup', 'pointerup']) view?.addEventListener(type, endUnlessClickFollows, true);
  view?.addEventListener('mousemove', endIfReleased, true);
}

/** Runs something that changes the layout: now, or once the press in progress has found its target. */
export function afterPress(action: () => void): void {
  if (isPressed) waiting.add(action);
  else action();
}
