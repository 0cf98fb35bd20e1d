/** Systems disagree on the type of some files, or give none: Windows calls a CSV file an Excel sheet. */
const typesByExtension: Record<string, string> = {
  csv: 'text/csv',
  md: 'text/markdown',
  json: 'application/json',
  zip: 'application/zip',
  heic: 'image/heic',
};

/** The entries of an `accept` list. */
export function acceptedKinds(accept: string | null): string[] {
  return (accept ?? '')
    .split(',')
    .map((kind) => kind.split(';')[0].trim().toLowerCase())
    .filter(Boolean);
}

/** Whether an entry of an `accept` list is an extension or a media type. */
export function isKind(kind: string): boolean {
  return /^\.\S+$|^[^\s/]+\/[^\s/]+$/.test(kind);
}

/** As on a native input, a list with no usable entry accepts every file. */
export function isAccepted(file: File, accept: string | null): boolean {
  const kinds = acceptedKinds(accept).filter(isKind);
  const name = file.name.toLowerCase();
  const extension = name.slice(name.lastIndexOf('.') + 1);
  const types = [file.type.split(';')[0]];
  if (Object.hasOwn(typesByExtension, extension)) types.push(typesByExtension[extension]);
  const fits = (kind: string): boolean => {
    if (kind.startsWith('.')) return name.endsWith(kind);
    if (kind === '*/*') return true;
    return types.some((type) => (kind.endsWith('/*') ? type.startsWith(kind.slice(0, -1)) : type === kind));
  };
  return !kinds.length || kinds.some(fits);
}

/** The browser makes a new object each time that a file is picked. */
export function isSameFile(a: File, b: File): boolean {
  return a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;
}

const units = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** A limit is rounded down, so that a refused file never looks as if it were within it. */
export function formatSize(bytes: number, locale: string, round = Math.round): string {
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  const amount = round(bytes / (1000 ** power / 10)) / 10;
  const unitDisplay = power ? 'short' : 'long';
  return amount.toLocaleString(locale, { style: 'unit', unit: units[power], unitDisplay });
}
