import type TS from 'typescript';
import { ts } from '../../shared/typescript.js';

/** The nodes of a file that may concern elements, going by their syntax alone. */
export interface Outline {
  classes: TS.ClassLikeDeclaration[];
  /** By the name under which the function is exported. */
  calls: Record<'define' | 'customElement' | 'registerControl' | 'stamp', TS.CallExpression[]>;
  /** Uses of `define` as a value, as in `classes.forEach(define)`. */
  passesDefine: boolean;
  literals: TS.TaggedTemplateExpression[];
  imports: TS.StringLiteralLike[];
}

/** An editor keeps the files that an edit leaves alone, and so their outlines. */
const outlines = new WeakMap<TS.SourceFile, Outline>();

function createOutline(file: TS.SourceFile): Outline {
  const calls: Outline['calls'] = { define: [], customElement: [], registerControl: [], stamp: [] };
  const outline: Outline = { classes: [], calls, passesDefine: false, literals: [], imports: [] };
  const importedAs = new Map<string, string>();
  const exportedName = (node: TS.Node): string => {
    if (ts.isPropertyAccessExpression(node)) return node.name.text;
    return ts.isIdentifier(node) ? (importedAs.get(node.text) ?? node.text) : '';
  };

  ts.forEachChild(file, function visit(node): void {
    if (ts.isImportSpecifier(node) && node.propertyName)
      importedAs.set(node.name.text, node.propertyName.text);
    else if (ts.isImportDeclaration(node)) outline.imports.push(node.moduleSpecifier as TS.StringLiteral);
    else if (ts.isClassLike(node) && node.heritageClauses) outline.classes.push(node);
    else if (ts.isTaggedTemplateExpression(node) && exportedName(node.tag) === 'html')
      outline.literals.push(node);
    else if (ts.isCallExpression(node) && node.arguments.length) {
      const [first] = node.arguments;
      const name = exportedName(node.expression);
      if (Object.hasOwn(calls, name)) calls[name as keyof typeof calls].push(node);
      if (exportedName(first) === 'define') outline.passesDefine = true;
      if (node.expression.kind === ts.SyntaxKind.ImportKeyword && ts.isStringLiteralLike(first))
        outline.imports.push(first);
    }
    ts.forEachChild(node, visit);
  });
  return outline;
}

export function outlineOf(file: TS.SourceFile): Outline {
  if (!outlines.has(file)) outlines.set(file, createOutline(file));
  return outlines.get(file)!;
}
