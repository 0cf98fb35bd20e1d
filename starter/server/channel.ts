import { randomUUID } from 'node:crypto';
import { messageLimits, type Message } from '../model/message.ts';

type Listener = (message: Message) => void;

/** Passes messages to its listeners, and keeps the latest for those who join later. */
export class Channel {
  #history: Message[] = [];
  #listeners = new Set<Listener>();

  publish(name: string, text: string, id: string = randomUUID()): void {
    const message = { id, time: Date.now(), name, text };
    this.#history = [...this.#history, message].slice(-messageLimits.history);
    for (const listener of this.#listeners) listener(message);
  }

  /** Gives a function that stops the listener. */
  listen(listener: Listener): () => void {
    for (const message of this.#history) listener(message);
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }
}
