/** Reports a mistake in how the page uses an element. */
export function reportMistake(element: Element, message: string): void {
  reportError(new Error(`<${element.localName}>: ${message}`));
}

/** A text with each `{placeholder}` filled in. */
export function fillIn(text: unknown, values: Record<string, string> = {}): string {
  if (typeof text === 'string' && !text.includes('{')) return text;
  return String(text).replace(/\{(\w+)\}/g, (whole, key: string) =>
    Object.hasOwn(values, key) ? values[key] : whole,
  );
}

/** Reports each name in an element's `messages` that is not one of its texts. */
export function checkMessages(element: Element, messages: object | null, defaults: object): void {
  const names = Object.keys(defaults);
  for (const name of Object.keys(messages ?? {})) {
    if (!names.includes(name))
      reportMistake(element, `messages has no "${name}". Use any of: ${names.join(', ')}.`);
  }
}
