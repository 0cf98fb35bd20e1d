// One install serves all the checks.
import { after, before, describe } from 'node:test';
import { packedTarball } from '../support/packed.js';
import { browserBundleChecks } from './checks/browser-bundles.js';
import { bundlerChecks } from './checks/bundlers.js';
import { editorChecks } from './checks/editors.js';
import { installedChecks } from './checks/installed.js';
import { publishingChecks } from './checks/publishing.js';
import { serverChecks } from './checks/server.js';
import { typeChecks } from './checks/types.js';
import { closeBrowser } from './support/browser.js';
import { Project } from './support/project.js';

describe('the package, installed from npm pack', () => {
  const project = new Project();

  before(async () => project.run('npm', 'install', await packedTarball()));

  after(async () => {
    await closeBrowser();
    project.remove();
  });

  installedChecks(project);
  describe('as it would be published', () => publishingChecks(project));
  describe('on a server', () => serverChecks(project));
  describe('in a bundler', () => bundlerChecks(project));
  describe('with no build step', () => browserBundleChecks(project));
  describe('in an editor', () => editorChecks(project));
  describe('in a strict TypeScript project', () => typeChecks(project));
});
