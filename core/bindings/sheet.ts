import { Binding, UNWRITTEN } from './binding.js';

const boundSheets = new WeakSet<CSSStyleSheet>();

/**
 * Binds a `<style>` of an element's own template. A strict `style-src` blocks such an element but allows an adopted
 * sheet, so a sheet gets the text, and a comment marks the element's place.
 */
export class SheetBinding extends Binding {
  #sheet = new CSSStyleSheet();
  /** For a root that cannot adopt the sheet: only a shadow root of this document can. */
  #style?: HTMLStyleElement;

  protected override commit(text: unknown): void {
    const { node } = this;
    const root = (this.scope.context.host as { renderRoot: ShadowRoot }).renderRoot;
    const sheets = root.ownerDocument === document && root.adoptedStyleSheets;
    if (!sheets && !this.#style) {
      this.#style = root.insertBefore(
        document.createElement('style'),
        node.parentNode === root ? node : null,
      );
      this.written = UNWRITTEN;
    } else if (sheets && !boundSheets.has(this.#sheet)) {
      // Ahead of the sheets that the class shares, as a <style> would be.
      sheets.splice(sheets.filter((sheet) => boundSheets.has(sheet)).length, 0, this.#sheet);
      boundSheets.add(this.#sheet);
    }
    super.commit(text);
  }

  override write(text: string): void {
    if (this.#style) this.#style.textContent = text;
    else this.#sheet.replaceSync(text);
  }

  override dispose(): void {
    super.dispose();
    this.write('');
  }
}
