/** The places where `golymer/polymer.js` steps in. Without that import there are none. */
export interface Bridge {
  /** The tags that golymer's elements take in place of those that Polymer needs. */
  tags?: Map<string, string>;
  /** A template is about to be planned. */
  planning?(content: DocumentFragment): void;
  /** A binding has given a child a value. */
  bound?(binding: object, value: unknown): void;
  /** A field has been assigned, perhaps with the value that it had. */
  assigned?(cell: object): void;
}

export const bridge: Bridge = {};
