// Date controls speak ISO text in local time. These let a path hold a Date instead.
import { controlRule } from './controls.js';

/** Whether a binding gives a date control its value or a limit. Other libraries' elements may want the Date itself. */
export function takesDateText({ localName, type }: HTMLInputElement, name: string): boolean {
  const isDateControl = controlRule(localName, 'value') ? /^date/.test(type) : localName === 'md-date-picker';
  return isDateControl && /^(value|min|max)$/.test(name);
}

export function dateToText({ type, step }: HTMLInputElement, date: Date): string {
  if (isNaN(+date)) return '';
  const pad = (part: number, length = 2): string => `${part}`.padStart(length, '0');
  let text = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
  if (type !== 'datetime-local') return text;
  text += `T${pad(date.getHours())}:${pad(date.getMinutes())}`;
  // Seconds would make a control that steps by minutes invalid.
  const showsSeconds = step && +step % 60 !== 0 && date.getSeconds();
  return showsSeconds ? `${text}:${pad(date.getSeconds())}` : text;
}

/** Without a time, `new Date` would read the text as UTC. A year of five or six digits needs a sign. */
export function textToDate(text: string): Date {
  const signed = text.replace(/^\d{5,}/, (year) => `+${year.padStart(6, '0')}`);
  return new Date(text.includes('T') ? signed : `${signed}T00:00`);
}
