export const round = (value, digits = 2) => Number(value.toFixed(digits));
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const roundedMedian = (values) => round(median(values), 1);
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const geometricMean = (values) => Math.exp(sum(values.map(Math.log)) / values.length);

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}

/** Joins the same table from several runs: each figure becomes its median, with the range where runs differ. */
export function joinRuns(tables) {
  const [first] = tables;
  if (typeof first === 'object')
    return mapValues(first, (_, key) => joinRuns(tables.map((table) => table[key])));
  if (typeof first !== 'number') return first;
  const [low, high] = [Math.min(...tables), Math.max(...tables)];
  return low === high ? low : `${median(tables)} (${low} to ${high})`;
}
