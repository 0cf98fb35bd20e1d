/** Warns of a value that is not one of an attribute's keywords. The first keyword is the default. */
export function checkKeyword(
  element: Element,
  attribute: string,
  value: unknown,
  keywords: readonly string[],
): void {
  if (!value || keywords.includes(value as string)) return;
  console.warn(
    `<${element.localName}>: ${attribute}="${String(value)}" is unknown, so "${keywords[0]}" is used. ` +
      `Give one of: ${keywords.join(', ')}.`,
  );
}
