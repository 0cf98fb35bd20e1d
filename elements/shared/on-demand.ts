/** A part of the table that is loaded when a table first needs it. */
export class OnDemand<Module> {
  /** Once it has loaded, later tables use it at once. */
  module: Module | undefined;
  #loading: Promise<void> | undefined;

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
          new Error(`<md-data-table>: its ${this.name} could not be loaded. Check the connection.`, {
            cause,
          }),
        );
      },
    ));
  }
}
