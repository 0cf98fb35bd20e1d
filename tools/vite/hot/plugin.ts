import { existsSync, readdirSync } from 'node:fs';
import { relative } from 'node:path';
import type { DevEnvironment, EnvironmentModuleNode, Plugin, UserConfig } from 'vite';
import { isAppFile, packageRoot } from '../own-files.js';
import { Sources, locate, type Fault } from './overlay.js';
import { CLIENT, rewriteModule } from './rewrite.js';

/**
 * Vite reloads the page when it has to bundle a dependency that it had not seen, as when an edit imports one more
 * tag. A linked golymer is not bundled at all.
 */
function entriesToBundle({ optimizeDeps }: UserConfig): string[] {
  const folder = `${packageRoot}/dist/elements`;
  if (
    !packageRoot.includes('/node_modules/') ||
    !existsSync(folder) ||
    optimizeDeps?.exclude?.includes('golymer')
  )
    return [];
  const tags = readdirSync(folder).filter((name) => /^(dom|md)-.*\.js$/.test(name));
  return [
    'golymer',
    'golymer/spa',
    'golymer/elements',
    CLIENT,
    ...tags.map((name) => `golymer/elements/${name}`),
  ];
}

/** The app's own files that a file imports, the nearest first. */
function filesBehind({ moduleGraph }: DevEnvironment, file: string): string[] {
  const modules = new Set(moduleGraph.getModulesByFile(file));
  for (const { importedModules } of modules) {
    for (const imported of importedModules) if (imported.id && isAppFile(imported.id)) modules.add(imported);
  }
  return [...new Set([...modules].flatMap((module) => module.file ?? []))];
}

/** An entry that an update of these modules would reach with nothing on the way to take it. */
function unpreparedEntry(changed: EnvironmentModuleNode[]): EnvironmentModuleNode | undefined {
  const modules = new Set(changed);
  for (const module of modules) {
    if (module.isSelfAccepting !== false) continue;
    if (!module.importers.size) return module;
    for (const importer of module.importers) if (!importer.acceptedHmrDeps.has(module)) modules.add(importer);
  }
}

export function hotReplacement(): Plugin {
  const sources = new Sources();

  function sayWhy({ logger, config }: DevEnvironment, file: string, reason: string): void {
    logger.info(`[golymer] Reloading the page for ${relative(config.root, file)}: ${reason}.`, {
      timestamp: true,
    });
  }

  return {
    name: 'golymer:hot',
    // Vitest runs a dev server too, with no page to update.
    apply: ({ server }, { command }) => command === 'serve' && server?.hmr !== false && !process.env.VITEST,
    applyToEnvironment: ({ config }) => config.consumer === 'client',

    config: (config) => ({ optimizeDeps: { include: entriesToBundle(config) } }),

    configureServer({ environments: { client: environment } }) {
      environment.hot.on('golymer:reload', ({ file, reason }: { file: string; reason: string }, page) => {
        sayWhy(environment, String(file), String(reason));
        page.send({ type: 'full-reload' });
      });
      environment.hot.on('golymer:fault', (fault: Fault, page) => {
        const err = locate(
          { ...fault, message: String(fault.message) },
          filesBehind(environment, fault.file),
          sources,
        );
        const place = err.loc ? `${err.id}:${err.loc.line}:${err.loc.column}\n${err.frame}` : err.id;
        environment.logger.error(`[golymer] ${err.message}\n${place}`, { timestamp: true });
        page.send({ type: 'error', err });
      });
    },

    transform(code, id) {
      if (!isAppFile(id)) return;
      if (/\.[cm]?[jt]s$|\?raw$/.test(id)) sources.note(id.replace(/\?raw$/, ''));
      if (/^[^?]+\.m?[jt]s$/.test(id)) return rewriteModule(id, code);
    },

    hotUpdate({ file, modules }) {
      const entry = unpreparedEntry(modules)?.file;
      if (!entry || entry.endsWith('.html')) return;
      const name = entry === file ? 'it' : `${relative(this.environment.config.root, entry)} imports it, and`;
      sayWhy(this.environment, file, `${name} is an entry that does not import golymer`);
    },
  };
}
