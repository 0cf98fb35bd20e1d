/**
 * Gives an `<a role="button">` the keys of a button: Enter acts at once, Space on release. Cards and destinations
 * are one anchor whether or not they have an `href`, so that focus survives when that comes or goes.
 */
export function pressByKey(event: KeyboardEvent): void {
  const anchor = event.currentTarget as HTMLAnchorElement;
  if (event.target !== anchor || anchor.getAttribute('role') !== 'button') return;
  if (event.key !== 'Enter' && event.key !== ' ') return;
  event.preventDefault();
  if (event.type === (event.key === 'Enter' ? 'keydown' : 'keyup')) anchor.click();
}
