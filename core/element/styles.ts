import type { CSSResultOrNative } from '@lit/reactive-element';
import { BOUND_SHEET } from '../plan/plan.js';
import { hasBinding } from '../syntax/names.js';

/**
 * Takes a template's static styles out, to be shared by all instances, and marks the bound ones, which get a sheet in
 * each. Adopted sheets follow every `<style>` in the cascade, so those that come before one that has to stay, stay too.
 */
export function extractSheets(content: DocumentFragment): CSSStyleSheet[] {
  const sheets: CSSStyleSheet[] = [];
  let isShared = true;
  for (const style of [...content.querySelectorAll('style,link[rel=stylesheet]')].reverse()) {
    const text = style.textContent!;
    if (style.attributes.length || text.includes('@import')) break;
    isShared &&= !hasBinding(text);
    if (!isShared) {
      if ([...content.querySelectorAll('template')].some(({ innerHTML }) => innerHTML.includes('<style')))
        break;
      style.setAttribute('type', BOUND_SHEET);
      continue;
    }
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
