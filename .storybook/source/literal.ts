const LONGEST_LIST = 60;

function quote(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
  // This would end the script element around it.
  return `'${escaped.replaceAll('</', '<\\/')}'`;
}

function dateLiteral(date: Date): string {
  const day = [date.getFullYear(), date.getMonth(), date.getDate()];
  const time = [date.getHours(), date.getMinutes(), date.getSeconds()];
  return `new Date(${(time.some(Boolean) ? [...day, ...time] : day).join(', ')})`;
}

/** JavaScript that makes this value. Throws for a value that has no such text, or a very long one. */
export function literal(value: unknown, indent = ''): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') throw new Error('a function');
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Date) return dateLiteral(value);

  const isList = Array.isArray(value);
  if (isList && value.length > LONGEST_LIST) throw new Error(`a list of more than ${LONGEST_LIST} items`);
  if (!isList && Object.getPrototypeOf(value) !== Object.prototype)
    throw new Error(`a ${value.constructor.name}`);
  const inner = `${indent}  `;
  const parts = Object.entries(value).map(([key, item]) => {
    const name = /^[a-z_]\w*$/i.test(key) ? key : quote(key);
    return isList ? literal(item, inner) : `${name}: ${literal(item, inner)}`;
  });
  const line = isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  if (line.length <= (isList ? 70 : 120) && !line.includes('\n')) return line;
  const lines = parts.map((part) => `${inner}${part},\n`).join('');
  return isList ? `[\n${lines}${indent}]` : `{\n${lines}${indent}}`;
}
