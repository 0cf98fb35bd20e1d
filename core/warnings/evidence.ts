// What an element's code and styles show of their author's intent, so that a correct program gets no warning.
import { getPrototypeOf } from '../support/objects.js';

/** The source of an element's class and of those that it extends. */
export function codeOf(element: object | null): string {
  let code = '';
  for (let Class: unknown = element?.constructor; Class instanceof Function; Class = getPrototypeOf(Class))
    code += Function.prototype.toString.call(Class);
  return code;
}

function textOf(sheet: CSSStyleSheet): string {
  try {
    return [...sheet.cssRules].map((rule) => rule.cssText).join('\n');
  } catch {
    // A sheet from another origin cannot be read.
    return '';
  }
}

/** The CSS of a document or shadow root. */
export function stylesIn(root: Node | null | undefined): string {
  const { adoptedStyleSheets = [], styleSheets = [] } = (root ?? {}) as Partial<ShadowRoot>;
  return [...adoptedStyleSheets, ...styleSheets].map(textOf).join('\n');
}

/** The CSS that an element applies to itself, whether or not it has rendered. */
export function stylesOf(element: object | null): string {
  const { elementStyles = [], template } = (element?.constructor ?? {}) as {
    elementStyles?: unknown[];
    template?: { markup?: string; innerHTML?: string };
  };
  const markup = template?.markup ?? template?.innerHTML ?? String(template ?? '');
  const sheets = elementStyles.map((style) =>
    style instanceof CSSStyleSheet ? textOf(style) : String(style),
  );
  return [
    ...sheets,
    ...(markup.match(/<style[^]*?<\/style>/g) ?? []),
    stylesIn((element as Element | null)?.shadowRoot),
  ].join('\n');
}

/** A pattern in which `%` stands for a name. */
export function mentions(text: string, pattern: RegExp, name: string): boolean {
  const escaped = name.replace(/[^\w-]/g, '\\$&');
  return new RegExp(pattern.source.replaceAll('%', () => escaped)).test(text);
}
