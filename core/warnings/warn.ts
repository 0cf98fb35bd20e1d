const given = new Set<string>();

/** Prints a warning, once however many instances or rows make the same mistake. */
export function warn(label: string, message: string): void {
  const text = `${label}: ${message}`;
  if (given.has(text)) return;
  given.add(text);
  console.warn(text);
}
