/** Story parameters that show a demo's own file, imported with `?raw`, as the story's source. */
export function showSource(code: string): Record<string, unknown> {
  return { demo: code, docs: { source: { language: 'ts' } } };
}
