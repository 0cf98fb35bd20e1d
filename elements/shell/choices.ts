/** Throws unless `value` is one of `choices`. No value at all stands for the default, and passes. */
export function checkChoice(
  element: Element,
  name: string,
  value: unknown,
  choices: readonly string[],
): void {
  if (value == null || value === '' || choices.includes(value as string)) return;
  throw new Error(
    `<${element.localName}>: ${name}="${value}" is not known. Use one of: ${choices.join(', ')}.`,
  );
}
