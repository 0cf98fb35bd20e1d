/** A part of an element that is loaded when it is first needed. */
export class OnDemand<Module> {
  /** Once it has loaded, later elements use it at once. */
  module: Module | undefined;
  #loading: Promise<void> | undefined;

  /** @param name What an error calls it, with the element's tag in front. */
  constructor(
    private readonly name: string,
    private readonly importModule: () => Promise<Module>,
  ) {}

  /** Settles when the attempt is over. After a failure, the next call tries again. */
  load(): Promise<void> {
    return (this.#loading ??= this.importModule().then(
      (module) => void (this.module = module),
      (cause) => {
        this.#loading = undefined;
        reportError(
          new Error(`${this.name} could not be loaded. Check the connection.`, {
            cause,
          }),
        );
      },
    ));
  }
}
