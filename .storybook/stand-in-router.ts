/** Does for a story's own `#` links what an app's router would, and keeps the catalog on its page. */
export function followLink(event: Event): void {
  const link = (event.target as Element).closest('[href^="#"]');
  if (!link) return;
  event.preventDefault();
  const container =
    link.localName === 'md-nav-item' && link.closest('md-layout, md-nav-bar, md-nav-rail, md-nav-drawer');
  if (!container) return;
  for (const item of container.querySelectorAll('md-nav-item')) item.active = item === link;
}
