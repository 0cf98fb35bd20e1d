/** One line of the activity stream or of the chat. */
export interface Message {
  id: string;
  /** Milliseconds since 1970. */
  time: number;
  /** Who wrote it, or whom it is about. */
  name: string;
  text: string;
}

export const messageLimits = Object.freeze({ name: 40, text: 500, history: 50 });
