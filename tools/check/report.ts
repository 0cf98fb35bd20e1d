import { relative } from 'node:path';
import type TS from 'typescript';
import { ts } from '../shared/typescript.js';
import type { Result } from './check-program.js';
import type { Omission } from './project/project.js';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function formatDiagnostics(diagnostics: readonly TS.Diagnostic[]): string {
  const host = {
    getCanonicalFileName: String,
    getCurrentDirectory: () => process.cwd(),
    getNewLine: () => '\n',
  };
  return ts.formatDiagnostics(diagnostics, host);
}

function formatOmission({ place: { file, start }, reason }: Omission): string {
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const path = relative(process.cwd(), file.fileName).replaceAll('\\', '/');
  return `  ${path}:${line + 1}:${character + 1}: ${reason}\n`;
}

/** Each error as tsc prints it, then a summary that lists what could not be checked. */
export function formatResult({ diagnostics, templateCount, omissions }: Result, isWatching = false): string {
  // What reads the output of a watcher expects tsc's words, also when all is well.
  const verdict =
    diagnostics.length || isWatching ? `Found ${counted(diagnostics.length, 'error')}.` : 'Passed.';
  const skipped = omissions.length ? `, ${omissions.length} not checked in full:` : '.';
  const templates =
    templateCount === undefined
      ? 'Mend that for the templates to be checked.'
      : counted(templateCount, 'template') + skipped;
  return `${formatDiagnostics(diagnostics)}${verdict} ${templates}\n${omissions.map(formatOmission).join('')}`;
}
