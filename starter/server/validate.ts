import { blankDetails, groups, rules, type ContactDetails, type Problems } from '../model/contact.ts';
import { HttpError } from './http.ts';

type Field = keyof ContactDetails;

const matches = (pattern: string, text: string): boolean => new RegExp(`^(?:${pattern})$`).test(text);
// Date rolls 30 February over into March, so a real date is one that comes back unchanged.
const isDate = (text: string): boolean =>
  /^\d{4}-/.test(text) && new Date(text).toJSON()?.slice(0, 10) === text;

function problemWith(field: Field, text: string): string | undefined {
  const limit = field === 'notes' ? rules.notesLength : rules.lineLength;
  if (text.length > limit) return `Use at most ${limit} characters`;
  if (field === 'name' && !matches(rules.name, text)) return 'Enter a name';
  if (field === 'email' && !matches(rules.email, text)) return 'Enter an email address';
  if (field === 'phone' && text && !matches(rules.phone, text)) return 'Enter a phone number';
  if (field === 'birthday' && text && !isDate(text)) return 'Enter a date as YYYY-MM-DD';
  if (field === 'group' && !groups.some((group) => group === text)) return `Choose from ${groups.join(', ')}`;
  return undefined;
}

/** Takes the known fields from a request's body, or throws with the problem of each. */
export function validDetails(body: unknown): ContactDetails {
  if (typeof body !== 'object' || !body || Array.isArray(body)) {
    throw new HttpError(400, 'The body must be a JSON object.');
  }
  const given: Record<Field, unknown> = { ...blankDetails, ...body };
  const details: Record<Field, string> = { ...blankDetails };
  const problems: Problems = {};
  for (const field of Object.keys(blankDetails) as Field[]) {
    const value = given[field];
    if (typeof value === 'string') details[field] = value.trim();
    const problem = typeof value === 'string' ? problemWith(field, details[field]) : 'Send this as text';
    if (problem) problems[field] = problem;
  }
  if (Object.keys(problems).length) throw new HttpError(422, 'Some fields are not valid.', problems);
  return details as ContactDetails;
}
