// The names and values through which data could become script.
import { isObject } from '../support/objects.js';
import { isCustomTag } from './names.js';

/** Properties that parse what they are given as markup, or replace a prototype. */
const MARKUP = /^(srcdoc|(inn|out)erhtml|proto__|__proto__)$/;
/** Handler attributes that have no property in some browsers. */
const UNLISTED_HANDLER = /^on(focus|touch)/;

/**
 * Whether a value given this name would be run as script or parsed as markup.
 * @param nativeMembers An element of this tag, not upgraded. A custom element may have an `online` or a `once`.
 */
export function isCodeSink(tag: string, name: string, nativeMembers: object): boolean {
  const plain = name.replaceAll('-', '').toLowerCase();
  if (tag === 'script' || MARKUP.test(plain) || UNLISTED_HANDLER.test(plain)) return true;
  if (!plain.startsWith('on')) return false;
  return plain in nativeMembers || (!isCustomTag(tag) && /^on[a-z]{3,}$/i.test(name) && plain !== 'online');
}

/** Whether a value given this name may end up followed or loaded as a URL. */
export function takesUrl(tag: string, name: string): boolean {
  // On a custom element, "data" and its like are ordinary words.
  const isNative = !isCustomTag(tag);
  return (
    /^((xlink:)?href|src|(form-?)?action)$/i.test(name) ||
    (isNative && /^(data|poster|cite|ping|background|srcset|to|from|by|values)$/.test(name))
  );
}

/** Browsers skip leading control characters, and tabs and line breaks anywhere. SVG's `values` is a list. */
export function isScriptUrl(value: unknown, isList?: boolean): boolean {
  if (isObject(value) && !value.toString) return false;
  const text = String(value).replace(/[\0- ]/g, '');
  return (isList ? /(^|;)javascript:/i : /^javascript:/i).test(text);
}
