const WORDS = [
  'quiet brisk narrow hollow gentle sturdy distant plain curious ancient'.split(' '),
  'amber teal ivory crimson olive slate violet'.split(' '),
  'harbour lantern meadow anvil ribbon orchard compass ladder kettle bridge window'.split(' '),
];

let lastId = 0;

/** The same plain rows, in the same order, for every app. */
export function makeRows(count) {
  return Array.from({ length: count }, () => {
    const id = ++lastId;
    return { id, label: WORDS.map((words) => words[id % words.length]).join(' ') };
  });
}
