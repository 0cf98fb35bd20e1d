import { isObject } from '../support/objects.js';

/** Whether a value given this name may end up followed or loaded as a URL. */
export function takesUrl(element: Element, name: string): boolean {
  // On a custom element, "data" and its like are ordinary words.
  const isNative = !element.localName.includes('-');
  return (
    /^((xlink:)?href|src|(form-?)?action)$/i.test(name) ||
    (isNative && /^(data|poster|cite|ping|background|srcset|to|from|by|values)$/.test(name))
  );
}

/** Browsers skip leading control characters, and tabs and line breaks anywhere. SVG's `values` is a list. */
export function isScriptUrl(value: unknown, isList: boolean): boolean {
  if (isObject(value) && !value.toString) return false;
  const text = String(value).replace(/[\0- ]/g, '');
  return (isList ? /(^|;)javascript:/i : /^javascript:/i).test(text);
}
