/** Stories that route have a frame each on a docs page, since a window has one address. */
export const ownFrame = { story: { inline: false, height: '420px' } };

/** The catalog carries the hash from one story to the next, where it would mean something else. */
export function forgetHash(): () => void {
  return () => history.replaceState(null, '', location.pathname + location.search);
}
