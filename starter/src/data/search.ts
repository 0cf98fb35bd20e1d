import type { Contact } from '../../model/contact.ts';

const fold = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/\p{Diacritic}/gu, '')
    .toLowerCase();

/** The contacts that have every word of the query, whatever its case and accents. */
export function search(contacts: Contact[], query: string): Contact[] {
  const words = fold(query).split(/\s+/);
  return contacts.filter(({ name, email, phone, company, group }) => {
    const text = fold([name, email, phone, company, group].join(' '));
    return words.every((word) => text.includes(word));
  });
}
