import type TS from 'typescript';
import { ts } from '../shared/typescript.js';

/** A span of a file as its author wrote it. */
export interface Place {
  file: TS.SourceFile;
  start: number;
  end: number;
}

export interface Problem {
  place: Place;
  message: string;
  /** TypeScript's, for an error that it found. */
  code?: number;
}

/** Tools that read tsc's output expect a number. This one is far from TypeScript's own. */
export const TEMPLATE_ERROR = 95900;

export function placeOfNode(node: TS.Node): Place {
  return { file: node.getSourceFile(), start: node.getStart(), end: node.end };
}

export function toDiagnostic({ place, message, code = TEMPLATE_ERROR }: Problem): TS.Diagnostic {
  const { file, start, end } = place;
  const category = ts.DiagnosticCategory.Error;
  return { file, start, length: end - start, messageText: message, category, code, source: 'golymer' };
}
