import type { Contact } from '../model/contact.ts';

// Everyone here is made up. Addresses at example.com and numbers from 555-0100 are reserved for samples.
const rows: [name: string, company: string, group: Contact['group'], birthday?: string, notes?: string][] = [
  [
    'Ada Alder',
    'Example Studio',
    'Work',
    '1988-03-14',
    'Prefers a call to an email. Ask about the spring catalogue.',
  ],
  ['Bruno Birch', 'Sample Bakery', 'Friends', '1991-07-02', 'Still has our tent.'],
  ['Chloé Cedar', 'Demo Gardens', 'Family', '1962-11-23'],
  ['Dev Dogwood', 'Example Studio', 'Work'],
  ['Elif Elm', 'Placeholder Press', 'Friends', '1994-01-30', 'Book club, first Tuesday of the month.'],
  ['Femi Fir', 'Mockup Cycles', 'Work'],
  ['Greta Ginkgo', 'Sample Bakery', 'Family', '1985-05-09'],
  ['Hiro Hazel', 'Example Studio', 'Work'],
  ['Inés Ironwood', 'Demo Gardens', 'Friends', '1990-09-17'],
  ['Jonas Juniper', '', 'Family', '2003-12-05'],
  ['Kira Kapok', 'Placeholder Press', 'Work'],
  ['Luca Larch', 'Mockup Cycles', 'Friends'],
  ['Mina Maple', 'Example Studio', 'Work', '1979-04-21'],
  ['Noor Nutmeg', '', 'Friends'],
  ['Otto Oak', 'Demo Gardens', 'Family', '1957-08-12'],
  ['Priya Pine', 'Placeholder Press', 'Work'],
  ['Quinn Quince', 'Sample Bakery', 'Friends'],
  ['Rosa Rowan', 'Mockup Cycles', 'Work'],
  ['Sami Spruce', '', 'Family', '1998-02-26'],
  ['Tala Teak', 'Example Studio', 'Friends'],
];

export const sampleContacts: Contact[] = rows.map(
  ([name, company, group, birthday = '', notes = ''], index) => ({
    id: String(index + 1),
    name,
    email: `${name.split(' ')[0].normalize('NFD').replace(/\W/g, '').toLowerCase()}@example.com`,
    phone: `+1 202 555 0${101 + index}`,
    company,
    birthday,
    group,
    notes,
  }),
);

export const sampleNews = [
  'Opened your invitation',
  'Shared a photo album',
  'Is free for lunch on Friday',
  'Answered your email',
  'Left a voice message',
  'Joined the weekend walk',
  'Sent a calendar invitation',
];
