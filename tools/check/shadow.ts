// A second program beside the author's, in which each element's class has the code for its template.
import type TS from 'typescript';
import { cached } from '../../core/support/objects.js';
import { ts } from '../shared/typescript.js';
import { writeHost, type HostCode } from './generate/host.js';
import { References } from './generate/references.js';
import { GeneratedFile, type Insertion } from './generated-file.js';
import { isInJavaScript } from './project/classes.js';
import type { Host, Project } from './project/project.js';

/** How the first program reads its files. */
export type Disk = Pick<
  TS.LanguageServiceHost,
  'readFile' | 'fileExists' | 'directoryExists' | 'realpath' | 'getDirectories'
> & {
  useSourceOfProjectReferenceRedirect?(): boolean;
};

/** Members of TypeScript's that it does not declare, and has kept through all the versions that we take. */
interface ProgramInternals {
  getResolvedModule(
    file: TS.SourceFile,
    name: string,
    mode: TS.ResolutionMode,
  ): TS.ResolvedModuleWithFailedLookupLocations | undefined;
}
interface FileInternals {
  scriptKind: TS.ScriptKind;
  redirectInfo?: { unredirected: TS.SourceFile };
}

export interface PlacedHost extends HostCode {
  generated: GeneratedFile;
  /** Of its code, in that file. */
  start: number;
}

/**
 * The files that gain no code are the first program's own, parsed and bound already, and imports lead where they
 * led there. That makes a second program cheap enough to make anew after each edit.
 */
function createService(
  program: TS.Program,
  disk: Disk,
  files: Map<string, GeneratedFile>,
): TS.LanguageService {
  const options = program.getCompilerOptions();
  const textOf = (name: string): string | undefined =>
    files.get(name)?.text ?? program.getSourceFile(name)?.text;
  const parsed = new Map<string, TS.SourceFile>();
  const acquire: TS.DocumentRegistry['acquireDocumentWithKey'] = (
    name,
    _path,
    _host,
    _key,
    snapshot,
    version,
    _kind,
    language,
  ) => {
    const original = program.getSourceFile(name) as TS.SourceFile & FileInternals;
    if (!files.has(name)) return original.redirectInfo?.unredirected ?? original;
    return cached(parsed, name, () =>
      ts.createLanguageServiceSourceFile(name, snapshot, language!, version, true, original.scriptKind),
    );
  };
  const registry = {
    acquireDocumentWithKey: acquire,
    updateDocumentWithKey: acquire,
    releaseDocumentWithKey() {},
    getKeyForCompilationSettings: () => '',
  };

  const host: TS.LanguageServiceHost & Disk = {
    readFile: (name) => disk.readFile(name),
    fileExists: (name) => disk.fileExists(name),
    directoryExists: disk.directoryExists?.bind(disk),
    getDirectories: disk.getDirectories?.bind(disk),
    realpath: disk.realpath?.bind(disk),
    useSourceOfProjectReferenceRedirect: disk.useSourceOfProjectReferenceRedirect?.bind(disk),
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCurrentDirectory: () => program.getCurrentDirectory(),
    getCompilationSettings: () => options,
    getDefaultLibFileName: () => ts.getDefaultLibFilePath(options),
    getProjectReferences: () => program.getProjectReferences(),
    getScriptFileNames: () => [...program.getRootFileNames()],
    getProjectVersion: () => '1',
    getScriptVersion: () => '1',
    getScriptSnapshot(name) {
      const text = textOf(name);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    resolveModuleNameLiterals: (literals, name, _reference, _options, file) =>
      literals.map((literal) => {
        const mode = program.getModeForUsageLocation(file, literal);
        const resolution = (program as unknown as ProgramInternals).getResolvedModule(
          program.getSourceFile(name) ?? file,
          literal.text,
          mode,
        );
        return resolution ?? { resolvedModule: undefined };
      }),
  };
  return ts.createLanguageService(host, registry as unknown as TS.DocumentRegistry);
}

export class Shadow {
  readonly files = new Map<string, GeneratedFile>();
  readonly hosts: PlacedHost[];
  readonly service: TS.LanguageService;

  /** @param hosts Those to write code for. An editor needs only the ones of the file at hand. */
  constructor(
    readonly project: Project,
    disk: Disk,
    hosts: Host[] = project.hosts,
  ) {
    const references = new References();
    const insertions = new Map<TS.SourceFile, Insertion[]>();
    const insert = (file: TS.SourceFile, insertion: Insertion): Insertion => {
      cached(insertions, file, (): Insertion[] => []).push(insertion);
      return insertion;
    };

    const written = hosts.map((host) => {
      const hostCode = writeHost(project, references, host);
      const { position, code } = hostCode;
      return { hostCode, insertion: insert(host.file, { position, text: code.text, marks: code.marks }) };
    });
    // A template is checked even where the JavaScript around it is not.
    for (const file of [...insertions.keys()].filter(isInJavaScript))
      insert(file, { position: /^#!.*\n/.exec(file.text)?.[0].length ?? 0, text: '// @ts-check\n' });
    for (const [file, text] of references.appendices()) insert(file, { position: file.end, text });

    for (const [file, list] of insertions) this.files.set(file.fileName, new GeneratedFile(file, list));
    this.hosts = written.map(({ hostCode, insertion }) => {
      const generated = this.files.get(hostCode.host.file.fileName)!;
      return { ...hostCode, generated, start: generated.starts.get(insertion)! };
    });
    this.service = createService(project.program, disk, this.files);
  }

  get program(): TS.Program {
    return this.service.getProgram()!;
  }
}
