// The browser's side of `golymer/vite`. The plugin rewrites each module that uses golymer so that it can run
// again, and calls this from the code that it adds. A new version keeps whatever has not changed: stores, timers
// and the identity of classes and functions.
import { CSSResult } from '@lit/reactive-element';
import { definitions } from '../element/definition.js';
import { HtmlLiteral } from '../plan/markup.js';
import { cached, is } from '../support/objects.js';
import { ClassVersion, HotClass, type Constructor } from './hot-class.js';
import { compare, findObstacle, type Difference, type Outline, type Piece } from './pieces.js';
import { privateKey } from './privates.js';
import type { ClassEdit } from './redefine.js';
import { offer, reload, showFault, type Channel } from './update.js';

/** Access to a version's imports, which have no setter, and to its functions and the variables that it assigns. */
type Bindings = Record<string, [get: () => unknown, set?: (value: unknown) => void]>;

/** What the versions of one module share. */
interface History {
  readonly versions: ModuleVersion[];
  readonly classes: Map<string, HotClass>;
  /** The version that is in force. */
  current?: ModuleVersion;
  /** The exports that importers have yet to hear of. */
  changedExports: string[];
}

const histories = new Map<string, History>();

/** A binding cannot be read or written before its declaration has run. */
function attempt<T>(access: () => T): T | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}

function isText(value: unknown): boolean {
  if (Array.isArray(value)) return !!value.length && value.every(isText);
  return typeof value === 'string' || value instanceof CSSResult || value instanceof HtmlLiteral;
}

export class ModuleVersion {
  readonly #channel: Channel;
  readonly #outline: Outline;
  readonly #bindings: Bindings;
  readonly #history: History;
  readonly #previous?: ModuleVersion;
  readonly #difference?: Difference;
  readonly #values = new Map<string, unknown>();
  readonly #edits: ClassEdit[] = [];
  readonly #assignments: (() => void)[] = [];
  /** The page is about to reload, so this version runs as little as it can. */
  #isAbandoned = false;

  constructor(channel: Channel, outline: Outline, bindings: Bindings) {
    this.#channel = channel;
    this.#outline = outline;
    this.#bindings = bindings;
    const history = cached(histories, outline.file, (): History => ({
      versions: [],
      classes: new Map(),
      changedExports: [],
    }));
    this.#history = history;
    const previous = (this.#previous = history.current);
    if (history.versions.push(this) > 1 && !previous) this.#abandon('the module had failed to start');
    if (!previous) return;

    const changedImports = Object.entries(bindings).flatMap(([name, [get, set]]) => {
      const old = previous.#bindings[name];
      return !set && old && !is(attempt(get), attempt(old[0])) ? name : [];
    });
    const { pieces } = previous.#outline;
    this.#difference = compare(pieces, outline.pieces, changedImports);
    const obstacle = findObstacle(pieces, this.#difference, ({ key }) => isText(previous.#values.get(key)));
    if (obstacle) this.#abandon(obstacle);
  }

  #abandon(reason: string): void {
    this.#isAbandoned = true;
    reload(this.#channel, this.#outline.file, reason);
  }

  #isUnchanged(key: string): boolean {
    return !!this.#difference && ![...this.#difference.changed].some((piece) => piece.key === key);
  }

  /** Whether a top-level statement is to run. */
  runs(key: string): boolean {
    return !this.#isAbandoned && !this.#isUnchanged(key);
  }

  /** Whether a declaration takes `kept(key)` in place of its initialiser. */
  keeps(key: string): boolean {
    const previous = this.#previous;
    return !!previous && previous.#values.has(key) && !this.runs(key);
  }

  kept(key: string): unknown {
    return this.save(key, this.#previous!.#values.get(key));
  }

  save(key: string, value: unknown): unknown {
    this.#values.set(key, value);
    return value;
  }

  /** Gives functions and variables that have not changed the values that they have in the version before. */
  restore(...names: string[]): void {
    const previous = this.#previous;
    for (const name of names) {
      const old = previous && previous.#bindings[name];
      if (old && !this.#difference!.names.has(name)) this.#bindings[name][1]!(old[0]());
    }
  }

  /** Follows an assignment. Code of older versions lives on in listeners and timers, and shares the variables. */
  wrote<T>(result: T, ...names: string[]): T {
    for (const version of this.#history.versions) {
      if (version === this) continue;
      for (const name of names) attempt(() => version.#bindings[name]?.[1]?.(this.#bindings[name][0]()));
    }
    return result;
  }

  /** Runs a statement such as `Card.styles = …` as part of the update, so that it can be undone. */
  assigns(key: string, assign: () => void): void {
    if (!this.#previous) assign();
    else if (this.runs(key)) this.#assignments.push(assign);
  }

  /** Runs what may find a template faulty, such as `define`. */
  guard<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (this.#isAbandoned) return;
      showFault(this.#channel, this.#outline.file, error);
      throw error;
    }
  }

  private(owner: string, name: string): symbol {
    return privateKey(this.#outline.file, owner, name);
  }

  construct(owner: string, instance: object): void {
    this.#history.classes.get(owner)!.construct(instance);
  }

  /**
   * Gives the class that the module is to use: this one at first, and the same again in later versions.
   * @param bind Sets the name by which the class's own code knows it.
   */
  class(owner: string, Class: Constructor, bind?: (Class: Constructor) => void): Constructor {
    const isMember = (piece: Piece): boolean => piece.owner === owner;
    const version = new ClassVersion(Class, this.#outline.pieces.filter(isMember));
    const { classes } = this.#history;
    const known = classes.get(owner);
    // A class that came with a failed update starts anew, unless the browser has registered it.
    const wasInForce = this.#previous && this.#previous.#outline.pieces.some(({ key }) => key === owner);
    if (known && this.#difference && (wasInForce || definitions.has(known.Class))) {
      const { changed, removed } = this.#difference;
      this.#edits.push({
        hot: known,
        version,
        changed: [...changed].filter(isMember),
        removed: removed.filter(isMember),
      });
      bind?.(known.Class);
      return known.Class;
    }
    const hot = new HotClass(Class, this.#outline.file, version);
    classes.set(owner, hot);
    this.guard(() => version.withRole('static', 'block').forEach((piece) => hot.setStatic(piece)));
    return Class;
  }

  /** The module has run to its end. */
  end(): void {
    const history = this.#history;
    const previous = this.#previous;
    if (this.#isAbandoned) return;
    if (!previous) return void (history.current = this);
    const exported = new Set([...previous.#outline.exported, ...this.#outline.exported]);
    history.changedExports.push(...[...this.#difference!.names].filter((name) => exported.has(name)));
    offer({
      file: this.#outline.file,
      channel: this.#channel,
      edits: this.#edits,
      assignments: this.#assignments,
      applied: () => (history.current = this),
    });
  }

  /** Vite has loaded a newer version. Modules that import something that changed have to run again too. */
  accepted(): void {
    const names = this.#history.changedExports.splice(0);
    if (names.length) this.#channel.invalidate('passes the change on to its importers');
  }
}
