/** Calls `fail` for an option that `types` does not list, or whose value has another type than it gives. */
export function checkOptions(
  options: object,
  types: Record<string, string | undefined>,
  fail: (problem: string) => never,
): void {
  for (const [name, value] of Object.entries(options)) {
    const type = types[name];
    if (!type) fail(`there is no option "${name}"; there are ${Object.keys(types).join(', ')}.`);
    if (value != null && typeof value !== type) fail(`${name} is "${String(value)}", which is no ${type}.`);
  }
}
