import { reactive } from 'golymer';
import type { Contact, ContactDetails } from '../../model/contact.ts';
import { notify, offerUndo } from '../notify.ts';
import { request, type ApiError } from './api.ts';

/** Every binding that reads this store follows it. */
export const contacts = reactive({
  items: [] as Contact[],
  loading: false,
  error: null as ApiError | null,
});

let latestLoad = 0;

const pathOf = (id: string): string => `/contacts/${encodeURIComponent(id)}`;

export async function loadContacts(): Promise<void> {
  const load = ++latestLoad;
  Object.assign(contacts, { loading: true, error: null });
  const outcome = await request<Contact[]>('GET', '/contacts').then(
    (items) => ({ items }),
    (error: ApiError) => ({ error }),
  );
  if (load === latestLoad) Object.assign(contacts, outcome, { loading: false });
}

/** Shows a change in the list at once. A load under way may have missed it, and so starts again. */
function replaceInList(id: string, ...replacement: Contact[]): void {
  contacts.items = [...contacts.items.filter((contact) => contact.id !== id), ...replacement];
  if (contacts.loading) loadContacts();
}

export function fetchContact(id: string): Promise<Contact> {
  return request('GET', pathOf(id));
}

/** Updates the contact with this id or, with none, adds one. */
export async function saveContact(details: ContactDetails, id?: string): Promise<Contact> {
  const saved = await request<Contact>(id ? 'PUT' : 'POST', id ? pathOf(id) : '/contacts', details);
  replaceInList(saved.id, saved);
  return saved;
}

/** Deletes a contact, with an offer to undo that. Tells whether it is gone. */
export async function deleteContact({ id, name }: Contact): Promise<boolean> {
  try {
    await request('DELETE', pathOf(id));
  } catch (error) {
    notify(`${name} was not deleted. ${(error as ApiError).message}`);
    return false;
  }
  replaceInList(id);
  offerUndo(`${name} deleted`, () => restoreContact(id, name));
  return true;
}

async function restoreContact(id: string, name: string): Promise<void> {
  try {
    replaceInList(id, await request<Contact>('POST', `${pathOf(id)}/restore`));
  } catch (error) {
    notify(`${name} was not restored. ${(error as ApiError).message}`, {
      action: 'Try again',
      onAction: () => restoreContact(id, name),
      timeout: 0,
    });
  }
}
