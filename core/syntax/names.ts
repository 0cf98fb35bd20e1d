/** The only globals of a template. A variable or member of the same name wins. */
export const GLOBALS = 'Math Number String Boolean JSON encodeURIComponent'.split(' ');

/** `__lookupGetter__` and its kin would reach a prototype too. */
export function isForbidden(key: string): boolean {
  return /^(__(proto|\w+[GS]etter)__|prototype|constructor)$/.test(key);
}

export function isCustomTag(tag: string): boolean {
  return tag.includes('-');
}

/** Whether a text has the start of a binding in it. */
export function hasBinding(text: string): boolean {
  return /\[\[|{{/.test(text);
}

const BOOLEAN_ATTRIBUTE =
  /^(allowfullscreen|async|auto(focus|play)|checked|controls|default|defer|disabled|(form)?novalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|open|playsinline|readonly|required|reversed|selected)$/;

export function isBooleanAttribute(name: string): boolean {
  return BOOLEAN_ATTRIBUTE.test(name);
}
