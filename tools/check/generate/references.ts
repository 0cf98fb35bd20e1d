// Generated code needs the types of other files' classes, exported or not. Each such file adds them to one interface.
import type TS from 'typescript';
import { ts } from '../../shared/typescript.js';
import { documentedEvents, nameOf } from '../project/classes.js';
import type { Tag } from '../project/tags.js';

const REGISTRY = '__GolymerClasses';

/** The name by which the end of its file can refer to a class. */
function topLevelName(node: TS.ClassLikeDeclaration): string | undefined {
  const isHolder = (holder: TS.Node): boolean | 'quit' =>
    ts.isFunctionLike(holder) ? 'quit' : ts.isVariableDeclaration(holder) || ts.isClassDeclaration(holder);
  const holder = ts.findAncestor(node, isHolder) as TS.NamedDeclaration | undefined;
  return holder && ts.isSourceFile(ts.findAncestor(holder, ts.isStatement)!.parent)
    ? nameOf(holder)
    : undefined;
}

function keyOf(node: TS.ClassLikeDeclaration): string {
  return JSON.stringify(`${node.getSourceFile().fileName}:${node.pos}`);
}

/** A template gives a child no type arguments, so each is `any`. */
function entryOf(node: TS.ClassLikeDeclaration): string {
  const name = topLevelName(node);
  const parameters = ts.getEffectiveTypeParameterDeclarations(node).map((parameter) => parameter.name.text);
  const withArguments = parameters.length ? `${name}<${parameters.map(() => 'any')}>` : name;
  const element = ts.isClassDeclaration(node) ? withArguments : `InstanceType<typeof ${name}>`;
  const events = [...documentedEvents(node)].map(([event, written]) => {
    const type = written.replace(/[\w$]+/g, (word) => (parameters.includes(word) ? 'any' : word));
    return `${JSON.stringify(event)}: ${isType(type) ? type : 'any'};`;
  });
  const own = name ? `element: ${element}; statics: typeof ${name};` : 'element: any; statics: any;';
  return `${keyOf(node)}: { ${own} events: { ${events.join(' ')} } };\n`;
}

function isType(text: string): boolean {
  const file = ts.createSourceFile('type.ts', `type T = ${text};`, ts.ScriptTarget.Latest);
  return file.statements.length === 1 && !(file as { parseDiagnostics?: unknown[] }).parseDiagnostics?.length;
}

export class References {
  readonly #used = new Set<TS.ClassLikeDeclaration>();

  #member(node: TS.ClassLikeDeclaration, member: string): string {
    this.#used.add(node);
    return `${REGISTRY}[${keyOf(node)}]['${member}']`;
  }

  element(name: string, tag: Tag | undefined): string {
    const node = tag?.Class?.node;
    const isGeneric = node && ts.getEffectiveTypeParameterDeclarations(node).length;
    if (tag?.map && !isGeneric) return `${tag.map}[${JSON.stringify(name)}]`;
    return node ? this.#member(node, 'element') : 'any';
  }

  statics(node: TS.ClassLikeDeclaration): string {
    return this.#member(node, 'statics');
  }

  event(node: TS.ClassLikeDeclaration, name: string): string {
    return `${this.#member(node, 'events')}[${JSON.stringify(name)}]`;
  }

  /** The code to append to each file whose classes were referred to. */
  *appendices(): Generator<[TS.SourceFile, string]> {
    const used = [...this.#used];
    for (const file of new Set(used.map((node) => node.getSourceFile()))) {
      const entries = used.filter((node) => node.getSourceFile() === file).map(entryOf);
      const declaration = `interface ${REGISTRY} {\n${entries.join('')}}`;
      yield [file, `\n;${ts.isExternalModule(file) ? `declare global { ${declaration} }` : declaration}\n`];
    }
  }
}
