/** Runs `action` when every listener has had its chance to cancel the event, as a native default action does. */
export function asDefaultAction(event: Event, action: () => void, onCancelled?: () => void): void {
  const lastTarget = event.composedPath().at(-1)!;
  const finish = (arrived: Event): void => {
    if (arrived !== event) return;
    lastTarget.removeEventListener(event.type, finish);
    clearTimeout(timer);
    if (event.defaultPrevented) onCancelled?.();
    else action();
  };
  lastTarget.addEventListener(event.type, finish);
  // An event whose propagation is stopped never arrives.
  const timer = setTimeout(finish, 0, event);
}
