export function kebabCase(name: string): string {
  return name.replace(/([a-z\d]|[A-Z](?=[A-Z][a-z]))(?=[A-Z])/g, '$1-').toLowerCase();
}

export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** A string that has been a key compares by pointer, and the DOM converts it only once. */
export function intern(text: string): string {
  return Object.keys({ [text]: 0 })[0];
}
