// A git dependency has no dist/: npm clones it, installs its tools and runs `prepare`. This tests the last commit.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/project.js';
import { installedChecks } from './checks/installed.js';
import { closeBrowser } from './support/browser.js';
import { Project } from './support/project.js';

const skip = !existsSync(`${root}.git`) && 'this copy is not a git repository';

after(closeBrowser);

// Node 20 and 22 come with npm 10, and Node 24 with npm 11.
for (const version of ['10.9.11', '11.19.1']) {
  describe(`the package, installed from a git URL by npm ${version}`, { skip }, () => {
    if (skip) return;
    const tools = new Project();
    const project = new Project(tools.path('node_modules/.bin'));

    before(async () => {
      await tools.run('npm', 'install', `npm@${version}`);
      assert.equal((await project.run('npm', '--version')).stdout.trim(), version);
      const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: root, encoding: 'utf8' }).trim();
      await project.run('npm', 'install', `git+${pathToFileURL(root.slice(0, -1))}#${commit}`);
    });

    after(() => [tools, project].forEach((each) => each.remove()));

    installedChecks(project);

    it('makes a new app that carries the package with it', async () => {
      await project.run('npx', '--no', 'golymer', 'new', 'my-app');
      assert.match(readdirSync(project.path('my-app/vendor')).join(), /^golymer-[^,]+\.tgz$/);
    });
  });
}
