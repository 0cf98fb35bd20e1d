/** A sentence for each name that was released and that today's package lacks. */
export function losses(released, today) {
  return Object.entries(released).flatMap(([owner, lists]) => {
    if (!today[owner]) return `${owner} is gone.`;
    return Object.entries(lists).flatMap(([kind, names]) =>
      names
        .filter((name) => !today[owner][kind]?.includes(name))
        .map((name) => `${owner} has lost the ${kind} "${name}".`),
    );
  });
}

/** All that either list holds, sorted. */
export function extended(released, today) {
  const union = (first = [], second = []) => [...new Set([...first, ...second])].sort();
  const keys = (first = {}, second = {}) => union(Object.keys(first), Object.keys(second));
  return Object.fromEntries(
    keys(released, today).map((owner) => {
      const lists = keys(released[owner], today[owner])
        .map((kind) => [kind, union(released[owner]?.[kind], today[owner]?.[kind])])
        .filter(([, names]) => names.length);
      return [owner, Object.fromEntries(lists)];
    }),
  );
}

/** JSON with a line for each list of names, which keeps the file and its diffs short. */
export function format(list) {
  const indented = JSON.stringify(list, null, 2);
  return `${indented.replace(/\[\n[^]*?\n {4}\]/g, (names) => names.replace(/\n */g, ' '))}\n`;
}
