/** The places where the core lets development checks look. In production there are none. */
export interface Checks {
  /** `define` has registered a class. */
  defined?(Class: CustomElementConstructor, label: string): void;
  /** `define` has found that a constructor starts watches with no owner, with getters of these texts. */
  probed?(getters: string[]): void;
  /** A `watch` with no owner has run for the first time. */
  watched?(getter: () => unknown, followsAnything: boolean): void;
  /** A class instance is observed from now on. */
  observed?(instance: object): void;
  /** An element has been constructed. */
  constructed?(element: HTMLElement): void;
  /** Gives a fuller message for template text that was refused. */
  explain?(error: Error): string;
  /** Gives better advice for an unknown name, if there is any. */
  adviseOnName?(name: string): string | undefined;
  /** A template is about to be parsed. */
  markup?(label: string, markup: string): void;
  /** Gives the closure to use for `object.key`, in place of `read`. */
  member?(read: object, object: object, key: string): object;
  /** A plan's names are about to be checked against a host. */
  names?(label: string, plan: object, host: object, variables: readonly string[]): void;
  /** A view has been made of these nodes, and is not yet bound. */
  stamped?(view: object, nodes: Node): void;
  /** A binding has found where its value goes. */
  targeted?(binding: object): void;
  /** A two-way binding is about to write to its path. */
  assigning?(binding: object): void;
  /** Hot replacement: gives the nodes of a new view, a copy of `root` in which it may put elements of an old one. */
  cloneView?(root: Node, parts: readonly { node: Node; source?: string }[], host: object): Node | undefined;
  /** Hot replacement: gives the page that a router had before it was stamped again. */
  sparePage?(tag: string): HTMLElement | undefined;
}

export const checks: Checks = {};
