export const groups = ['Friends', 'Family', 'Work'] as const;

/** What the form edits. The name and the email are required. */
export interface ContactDetails {
  name: string;
  email: string;
  phone: string;
  company: string;
  /** `YYYY-MM-DD`, or empty. */
  birthday: string;
  group: (typeof groups)[number];
  notes: string;
}

export interface Contact extends ContactDetails {
  id: string;
}

/** Why the server refused a contact, by field. */
export type Problems = Partial<Record<keyof ContactDetails, string>>;

export const blankDetails: Readonly<ContactDetails> = Object.freeze({
  name: '',
  email: '',
  phone: '',
  company: '',
  birthday: '',
  group: 'Friends',
  notes: '',
});

/** The form and the server both check these. The patterns are in the form of the `pattern` attribute. */
export const rules = Object.freeze({
  name: String.raw`.*\S.*`,
  email: String.raw`[^\s@]+@[^\s@.]+(\.[^\s@.]+)+`,
  phone: String.raw` *\+?[ \(]*\d[\d \(\)\.\-]{2,}`,
  lineLength: 100,
  notesLength: 500,
});
