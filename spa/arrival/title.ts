const titles = new Map<object, string>();
let ownTitle: string | undefined;
let documentTitle = '';

/** Gives the document the title of `router`'s page. A page without one gets the document's own back. */
export function setTitle(router: object, title: string): void {
  titles.set(router, title);
  if (document.title !== ownTitle) documentTitle = document.title;
  const chosen = [...titles.values()].find(Boolean);
  if (chosen || document.title === ownTitle) document.title = chosen ?? documentTitle;
  // Read back, as the browser collapses white space.
  ownTitle = chosen && document.title;
}

export function forgetTitle(router: object): void {
  titles.delete(router);
}
