/**
 * Runs in the built page, from its source text, so it may use nothing from outside itself. Each `md-icon` takes the
 * small font while that has its name. Otherwise it stays with the whole font, which the browser fetches only then.
 */
export function useSmallFont(Icon: CustomElementConstructor, url: string, names: string[]): void {
  const family = 'golymer-icons';
  const known = new Set(['', ...names]);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`:host{font-family:var(--md-icon-font,${family})}`);
  const face = new FontFace(family, `url("${url}")`, { weight: '600', display: 'block' });
  document.fonts.add(face);
  face.load().catch(() => sheet.replaceSync(''));

  const observers = new WeakMap<Element, MutationObserver>();
  const choose = (icon: Element): void => {
    const observer = observers.get(icon)!;
    const textOf = (node: Node): string => {
      const assigned = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
      if (node instanceof Text) return node.data;
      if (!(node instanceof HTMLElement)) return '';
      // What a slot shows is not inside the icon, and has to be watched by itself.
      for (const each of assigned) observer.observe(each, watched);
      return [...(assigned.length ? assigned : node.childNodes)].map(textOf).join('');
    };
    const sheets = icon.shadowRoot!.adoptedStyleSheets;
    const isSmall = icon.ownerDocument === document && known.has(textOf(icon).trim());
    if (isSmall === sheets.includes(sheet)) return;
    icon.shadowRoot!.adoptedStyleSheets = isSmall
      ? [...sheets, sheet]
      : sheets.filter((other) => other !== sheet);
  };

  const watched = { childList: true, characterData: true, subtree: true };
  const prototype = Icon.prototype as { connectedCallback(this: Element): void };
  const { connectedCallback } = prototype;
  prototype.connectedCallback = function () {
    connectedCallback.call(this);
    if (!observers.has(this)) {
      const observer = new MutationObserver(() => choose(this));
      observers.set(this, observer);
      observer.observe(this, watched);
      this.addEventListener('slotchange', () => choose(this));
    }
    choose(this);
  };
}
