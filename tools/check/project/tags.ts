import type TS from 'typescript';
import { cached } from '../../../core/support/objects.js';
import { ts } from '../../shared/typescript.js';
import { chainOf, describeClass, type ElementClass } from './classes.js';
import type { Definition } from './definitions.js';
import { evaluateText } from './evaluate.js';
import { outlineOf } from './outline.js';

/** What is known of a tag. One that is declared with no usable type has neither a type nor a class. */
export interface Tag {
  type?: TS.Type;
  /** The interface that lists it, such as `HTMLElementTagNameMap`. */
  map?: string;
  Class?: ElementClass;
}

const HTML_MAPS = ['HTMLElementTagNameMap', 'HTMLElementDeprecatedTagNameMap'];
const FOREIGN_MAPS = ['SVGElementTagNameMap', 'MathMLElementTagNameMap'];

/** The members of a global interface. */
export function globalMembers(checker: TS.TypeChecker, name: string): TS.Symbol[] {
  const symbol = checker.resolveName(name, undefined, ts.SymbolFlags.Interface, false);
  return symbol ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [];
}

/** The tags of a program: those that it defines, and those that the tag name maps declare. */
export class Tags {
  readonly #maps = new Map<string, Map<string, TS.Symbol>>();
  readonly #declared = new Map<string, Tag | undefined>();
  #controlRules?: Set<string>;

  constructor(
    private checker: TS.TypeChecker,
    private files: TS.SourceFile[],
    private definitions: Definition[],
  ) {}

  #map(name: string): Map<string, TS.Symbol> {
    const read = (): [string, TS.Symbol][] => globalMembers(this.checker, name).map((tag) => [tag.name, tag]);
    return cached(this.#maps, name, () => new Map(read()));
  }

  get names(): string[] {
    const defined = this.definitions.flatMap(({ tag }) => tag ?? []);
    return [...new Set([...defined, ...this.#map(HTML_MAPS[0]).keys()])];
  }

  declared(name: string, isSvgOrMath = false): Tag | undefined {
    const maps = isSvgOrMath ? [...FOREIGN_MAPS, ...HTML_MAPS] : [...HTML_MAPS, ...FOREIGN_MAPS];
    const map = maps.find((candidate) => this.#map(candidate).has(name));
    if (!map) return undefined;
    return cached(this.#declared, `${map} ${name}`, () => {
      const type = this.checker.getTypeOfSymbol(this.#map(map).get(name)!);
      const [node] = chainOf(this.checker, type);
      return type.flags & ts.TypeFlags.Any
        ? {}
        : { type, map, Class: node && describeClass(this.checker, node) };
    });
  }

  /** The files that a file imports itself. */
  importsOf(file: TS.SourceFile): TS.SourceFile[] {
    return outlineOf(file).imports.flatMap(
      (path) => this.checker.getSymbolAtLocation(path)?.valueDeclaration?.getSourceFile() ?? [],
    );
  }

  /** The pages of one project may each define a tag in their own way, so it matters which file asks. */
  find(name: string, from: TS.SourceFile, isSvgOrMath = false): Tag | undefined {
    let found = this.definitions.filter(({ tag }) => tag === name);
    if (found.length > 1) {
      const inFiles = (files: TS.SourceFile[]): Definition[] =>
        found.filter(({ tagNode }) => files.includes(tagNode.getSourceFile()));
      found = [inFiles([from]), inFiles(this.importsOf(from))].find(({ length }) => length) ?? found;
    }
    const declared = this.declared(name, isSvgOrMath);
    if (!found.length) return declared ?? (this.#isInPackageName(name) ? {} : undefined);
    const { Class } = found[0];
    if (!Class || found.some((other) => other.Class?.node !== Class.node)) return declared ?? {};
    return { type: Class.type, Class, map: declared?.Class?.node === Class.node ? declared.map : undefined };
  }

  /** A package with no types declares nothing, but its path usually names the tag. */
  #isInPackageName(tag: string): boolean {
    return this.files.some((file) =>
      outlineOf(file).imports.some(
        ({ text }) => !/^(\.|golymer\/)/.test(text) && text.split(/[/.]/).includes(tag),
      ),
    );
  }

  /** Whether the program calls `registerControl` for this binding, which then needs no property. */
  hasControlRule(tag: string, name: string): boolean {
    this.#controlRules ??= new Set(
      this.files
        .flatMap((file) => outlineOf(file).calls.registerControl)
        .map((call) => call.arguments.slice(0, 2).map((argument) => evaluateText(this.checker, argument)))
        .map((pair) => pair.join(' ')),
    );
    return this.#controlRules.has(`${tag} ${name}`);
  }
}
