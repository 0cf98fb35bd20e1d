/** A source, or an upload function, whose answers the test gives. */
export function manualSource() {
  const calls = [];
  const source = (query, options) =>
    new Promise((resolve, reject) => calls.push({ query, ...options, resolve, reject }));
  return { calls, source };
}
