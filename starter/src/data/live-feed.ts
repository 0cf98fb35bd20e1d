import { reactive, type GolymerElement } from 'golymer';
import { messageLimits, type Message } from '../../model/message.ts';

type Connection = EventSource | WebSocket;

export interface FeedState {
  status: 'connecting' | 'live' | 'offline';
  messages: Message[];
}

const retryDelay = 2000;

/** Collects the messages of a stream or a socket while its host is in the page, and reconnects when it breaks. */
export class LiveFeed {
  readonly state = reactive<FeedState>({ status: 'connecting', messages: [] });

  #open: () => Connection;
  #connection?: Connection;
  #listening?: AbortController;
  #retry?: number;

  constructor(host: Pick<GolymerElement, 'addController'>, open: () => Connection) {
    this.#open = open;
    host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.#listening = new AbortController());
    const connection: EventTarget = (this.#connection = this.#open());
    connection.addEventListener('open', () => (this.state.status = 'live'), { signal });
    connection.addEventListener('message', (event) => this.#append(event as MessageEvent<string>), {
      signal,
    });
    connection.addEventListener('error', () => this.#reconnect(), { signal });
    connection.addEventListener('close', () => this.#reconnect(), { signal });
  }

  hostDisconnected(): void {
    clearTimeout(this.#retry);
    this.#listening?.abort();
    this.#connection?.close();
  }

  /** Tells whether the message went out, which takes an open socket. */
  send(message: Pick<Message, 'name' | 'text'>): boolean {
    const socket = this.#connection;
    if (!(socket instanceof WebSocket) || socket.readyState !== WebSocket.OPEN) return false;
    socket.send(JSON.stringify(message));
    return true;
  }

  #append({ data }: MessageEvent<string>): void {
    const message: Message = JSON.parse(data);
    const { messages } = this.state;
    // The server repeats its history to each new connection.
    if (messages.some(({ id }) => id === message.id)) return;
    messages.push(message);
    if (messages.length > messageLimits.history) messages.shift();
  }

  #reconnect(): void {
    this.hostDisconnected();
    this.state.status = 'offline';
    this.#retry = window.setTimeout(() => this.hostConnected(), retryDelay);
  }
}
