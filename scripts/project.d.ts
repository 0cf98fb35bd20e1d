// The part of project.js that the catalog's TypeScript uses.
export const root: string;
export function tagFiles(): Map<string, string>;
export function sourceOf(specifier: string): string;
