import type TS from 'typescript';
import { ts } from '../shared/typescript.js';
import { Findings } from './findings.js';
import { isInJavaScript } from './project/classes.js';
import { Project, type Omission } from './project/project.js';
import { Shadow } from './shadow.js';

export interface Result {
  diagnostics: readonly TS.Diagnostic[];
  /** Absent if an error kept the check from starting. */
  templateCount?: number;
  omissions: Omission[];
}

/** The second program checks JavaScript files for their templates' sake, whether or not the author asks for it. */
function isCheckedAnyway(program: TS.Program, file: TS.SourceFile): boolean {
  const head = file.text.slice(0, file.statements[0]?.getStart());
  return !isInJavaScript(file) || !!program.getCompilerOptions().checkJs || /\/\/+\s*@ts-check\b/.test(head);
}

/** All that `tsc --noEmit` would say of a program, and the errors in its templates. */
export function checkProgram(program: TS.Program): Result {
  const ofConfig = program.getConfigFileParsingDiagnostics();
  // As tsc does, stop where the text or the options cannot be read: further errors would only follow from those.
  let early: readonly TS.Diagnostic[] = program.getSyntacticDiagnostics();
  if (!early.length) early = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
  if (early.length) return { diagnostics: [...ofConfig, ...early], omissions: [] };

  const project = new Project(program);
  const shadow = new Shadow(project, ts.sys);
  const findings = new Findings(shadow);
  const second = shadow.program;
  const ordinary = program.getSourceFiles().flatMap((file) => {
    if (shadow.files.has(file.fileName) && !isCheckedAnyway(program, file))
      return program.getSemanticDiagnostics(file);
    return second
      .getSemanticDiagnostics(second.getSourceFile(file.fileName))
      .flatMap((item) => findings.toOriginal(item));
  });
  const semantic = ordinary.filter((diagnostic) => !findings.isUsedAfterAll(diagnostic));
  const { declaration, composite } = program.getCompilerOptions();
  const ofDeclarations =
    (declaration || composite) && !semantic.length ? program.getDeclarationDiagnostics() : [];

  const own = findings.beyond(semantic);
  const omissions = [...project.omissions, ...shadow.hosts.flatMap((host) => host.omissions)];
  return {
    diagnostics: ts.sortAndDeduplicateDiagnostics([...ofConfig, ...semantic, ...ofDeclarations, ...own]),
    templateCount: project.templateCount,
    omissions: [
      ...new Map(omissions.map((item) => [`${item.place.file.fileName}:${item.place.start}`, item])).values(),
    ],
  };
}
