/** Template text that cannot be used. Whoever catches it knows, and adds, whose template it is. */
export class TemplateError extends Error {
  /** @param offset Where in the text, or the attribute's value, reading stopped. Without it the name is at fault. */
  constructor(
    message: string,
    readonly offset?: number,
  ) {
    super(message);
  }
}

/** A binding or handler that the grammar does not take. */
export class GrammarError extends TemplateError {
  /**
   * @param problem The message without its advice, for those who have better: see advice.ts.
   * @param start Where in `text` the binding or handler starts.
   */
  constructor(
    readonly problem: string,
    advice: string,
    readonly text: string,
    readonly start: number,
    offset: number,
  ) {
    super(`${problem} ${advice}`, offset);
  }
}

export function refuse(message: string, offset?: number): never {
  throw new TemplateError(message, offset);
}
