/** The places where the core lets development checks look. In production there are none. */
export interface Checks {
  /** `define` has registered a class. */
  defined?(Class: CustomElementConstructor, label: string): void;
  /** `watch` was called with no owner, while `define` ran the constructor of this class. */
  ownerlessWatch?(Class: CustomElementConstructor, getter: () => unknown): void;
  /** An element has been constructed. */
  constructed?(element: HTMLElement): void;
  /** Gives a fuller message for template text that was refused. */
  explain?(error: Error): string;
}

export const checks: Checks = {};
