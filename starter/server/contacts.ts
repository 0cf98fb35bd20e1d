import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Contact } from '../model/contact.ts';
import type { Channel } from './channel.ts';
import { HttpError, allow, readJson, sendJson } from './http.ts';
import { sampleContacts } from './samples.ts';
import { validDetails } from './validate.ts';

type Handler = (path: string, request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** Serves `/contacts`, `/contacts/{id}` and `/contacts/{id}/restore`, and tells `activity` of each change. */
export function contactsApi(activity: Channel): Handler {
  const contacts = new Map(sampleContacts.map((contact) => [contact.id, contact]));
  const deleted = new Map<string, Contact>();
  let lastId = contacts.size;

  function find(id: string, among = contacts): Contact {
    const contact = among.get(id);
    if (!contact) throw new HttpError(404, 'There is no such contact.');
    return contact;
  }

  function put(contact: Contact, news: string): Contact {
    const email = contact.email.toLowerCase();
    const owner = [...contacts.values()].find((other) => other.email.toLowerCase() === email);
    if (owner && owner.id !== contact.id) {
      const problem = `${owner.name} already has this address`;
      throw new HttpError(409, `${problem}.`, { email: problem });
    }
    contacts.set(contact.id, contact);
    deleted.delete(contact.id);
    activity.publish(contact.name, news);
    return contact;
  }

  function remove(contact: Contact): Contact {
    contacts.delete(contact.id);
    deleted.set(contact.id, contact);
    activity.publish(contact.name, 'Deleted from your contacts');
    return contact;
  }

  return async (path, request, response) => {
    const match = /^\/contacts(?:\/([^/]+)(\/restore)?)?$/.exec(path);
    if (!match) throw new HttpError(404, `The API has nothing at ${path}.`);
    const [, id, restore] = match;

    if (restore) {
      allow(request, 'POST');
      // Restoring twice is harmless, so a client that missed the answer can try again.
      return sendJson(response, 200, contacts.get(id) ?? put(find(id, deleted), 'Restored to your contacts'));
    }
    if (!id) {
      allow(request, 'GET', 'POST');
      if (request.method === 'GET') return sendJson(response, 200, [...contacts.values()]);
      const details = validDetails(await readJson(request));
      return sendJson(response, 201, put({ id: String(++lastId), ...details }, 'Added to your contacts'));
    }
    allow(request, 'GET', 'PUT', 'DELETE');
    if (request.method === 'GET') return sendJson(response, 200, find(id));
    if (request.method === 'DELETE') return sendJson(response, 200, deleted.get(id) ?? remove(find(id)));
    const details = validDetails(await readJson(request));
    sendJson(response, 200, put({ ...find(id), ...details }, 'Details updated'));
  };
}
