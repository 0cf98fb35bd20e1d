import type { CSSResultOrNative } from '@lit/reactive-element';

/**
 * Takes a template's static styles out, to be shared by all instances. Shared sheets follow every `<style>`
 * in the cascade, so those that come before one that has to stay, stay too.
 */
export function extractSheets(content: DocumentFragment): CSSStyleSheet[] {
  const sheets: CSSStyleSheet[] = [];
  for (const style of [...content.querySelectorAll('style,link[rel=stylesheet]')].reverse()) {
    const text = style.textContent!;
    if (style.attributes.length || /\[\[|{{|\ufdd0|@import/.test(text)) break;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    sheets.unshift(sheet);
    style.remove();
  }
  return sheets;
}

export function toSheet(style: CSSResultOrNative): CSSStyleSheet {
  return style instanceof CSSStyleSheet ? style : style.styleSheet!;
}

/** A sheet can be shared only by shadow roots of its own document. Elsewhere it is copied. Says whether it was shared. */
export function applySheets(root: HTMLElement | DocumentFragment, sheets: CSSStyleSheet[]): boolean {
  const canShare = root.ownerDocument === document && 'adoptedStyleSheets' in root;
  if (sheets.length && canShare) root.adoptedStyleSheets = sheets;
  else if (sheets.length) {
    const rules = sheets.flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText));
    root.appendChild(document.createElement('style')).textContent = rules.join('');
  }
  return canShare;
}
