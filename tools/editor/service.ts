// The editor's language service stays as it is, on the files as they are. Templates are added to its answers.
import type TS from 'typescript';
import { INSTALL_TYPESCRIPT, isUsableVersion, ts, useTypeScript } from '../shared/typescript.js';
import { choicesIn } from './completion.js';
import { definitionAt, hoverAt, referencesAt, renameInfoAt, renameLocationsAt } from './navigation.js';
import { Session } from './session.js';

type Service = TS.LanguageService;
type FindRenameLocations = (
  fileName: string,
  position: number,
  ...options: unknown[]
) => readonly TS.RenameLocation[] | undefined;

function additions({
  languageService: base,
  languageServiceHost,
  project,
}: TS.server.PluginCreateInfo): Partial<Service> {
  let session: Session | undefined;

  /** A fault in the plugin must not take TypeScript's own answer with it. */
  function attempt<Answer>(
    fileName: string,
    own: () => Answer,
    answer: (session: Session, file: TS.SourceFile) => Answer,
  ): Answer {
    const program = base.getProgram();
    const file = program?.getSourceFile(fileName);
    if (!program || !file) return own();
    if (session?.program !== program) session = new Session(program, languageServiceHost);
    try {
      return answer(session, file);
    } catch (error) {
      if (error instanceof ts.OperationCanceledException) throw error;
      project.projectService.logger.info(`golymer/typescript-plugin failed: ${(error as Error).stack}`);
      return own();
    }
  }

  function inTemplate<Answer>(
    fileName: string,
    position: number,
    own: () => Answer,
    answer: (session: Session, file: TS.SourceFile) => Answer,
  ): Answer {
    return attempt(fileName, own, (current, file) =>
      current.isInTemplate(file, position) ? answer(current, file) : own(),
    );
  }

  function findReferences(fileName: string, position: number): TS.ReferencedSymbol[] | undefined {
    const own = (): TS.ReferencedSymbol[] | undefined => base.findReferences(fileName, position);
    return attempt(fileName, own, (current, file) =>
      referencesAt(current, current.isInTemplate(file, position) ? undefined : own(), file, position),
    );
  }

  return {
    getSemanticDiagnostics(fileName) {
      const own = base.getSemanticDiagnostics(fileName);
      return attempt(
        fileName,
        () => own,
        (current, file) => {
          const findings = current.findingsOf(file);
          if (!findings) return own;
          const kept = own.filter((diagnostic) => !findings.isUsedAfterAll(diagnostic));
          return [...kept, ...findings.beyond(kept).filter((diagnostic) => diagnostic.file === file)];
        },
      );
    },

    getSuggestionDiagnostics(fileName) {
      const own = base.getSuggestionDiagnostics(fileName);
      return attempt(
        fileName,
        () => own,
        (current, file) => own.filter((diagnostic) => !current.findingsOf(file)?.isUsedAfterAll(diagnostic)),
      );
    },

    getCompletionsAtPosition: (fileName, position, ...rest) =>
      inTemplate(
        fileName,
        position,
        () => base.getCompletionsAtPosition(fileName, position, ...rest),
        (current, file) => {
          const entries = choicesIn(current, file, position).map(({ entry }) => entry);
          if (!entries.length) return undefined;
          return {
            entries,
            isGlobalCompletion: false,
            isMemberCompletion: false,
            isNewIdentifierLocation: false,
            defaultCommitCharacters: [],
          };
        },
      ),

    getCompletionEntryDetails: (fileName, position, name, ...rest) =>
      inTemplate(
        fileName,
        position,
        () => base.getCompletionEntryDetails(fileName, position, name, ...rest),
        (current, file) =>
          choicesIn(current, file, position)
            .find(({ entry }) => entry.name === name)
            ?.details(),
      ),

    getQuickInfoAtPosition: (fileName, position, ...rest) =>
      inTemplate(
        fileName,
        position,
        () => base.getQuickInfoAtPosition(fileName, position, ...rest),
        (current, file) => hoverAt(current, base, file, position),
      ),

    getDefinitionAndBoundSpan: (fileName, position) =>
      inTemplate(
        fileName,
        position,
        () => base.getDefinitionAndBoundSpan(fileName, position),
        (current, file) => definitionAt(current, base, file, position),
      ),

    getDefinitionAtPosition: (fileName: string, position: number, ...rest: []) =>
      inTemplate(
        fileName,
        position,
        () => base.getDefinitionAtPosition(fileName, position, ...rest),
        (current, file) => definitionAt(current, base, file, position)?.definitions,
      ),

    findReferences,
    getReferencesAtPosition: (fileName, position) =>
      findReferences(fileName, position)?.flatMap(({ references }) => references),

    getRenameInfo: (fileName, position, preferences = {}) =>
      inTemplate(
        fileName,
        position,
        () => base.getRenameInfo(fileName, position, preferences),
        (current, file) => renameInfoAt(current, file, position, preferences),
      ),

    findRenameLocations(fileName: string, position: number, ...options: unknown[]) {
      const find = (service: Service, name: string, at: number): ReturnType<FindRenameLocations> =>
        (service.findRenameLocations as FindRenameLocations)(name, at, ...options);
      const own = (): ReturnType<FindRenameLocations> => find(base, fileName, position);
      return attempt(fileName, own, (current, file) =>
        renameLocationsAt(
          current,
          current.isInTemplate(file, position) ? undefined : own(),
          find,
          file,
          position,
        ),
      );
    },
  };
}

export function createPlugin({ typescript }: { typescript: typeof TS }): TS.server.PluginModule {
  return {
    create(info) {
      if (isUsableVersion(typescript.version)) {
        useTypeScript(typescript);
        return { ...info.languageService, ...additions(info) };
      }
      const advice = `Use the project's own, after: ${INSTALL_TYPESCRIPT}`;
      info.project.projectService.logger.info(
        `golymer/typescript-plugin cannot use TypeScript ${typescript.version}. ${advice}`,
      );
      return info.languageService;
    },
  };
}
