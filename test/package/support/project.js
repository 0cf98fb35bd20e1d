import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { shellEnv } from '../../support/packed.js';

/** A user's project, in a temporary folder from which nothing of the checkout can be resolved. */
export class Project {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'golymer-user-')));

  /** @param tools A folder of programs to put first on the PATH. */
  constructor(tools) {
    this.env = shellEnv();
    if (tools) this.env.PATH = tools + delimiter + this.env.PATH;
    this.write({ 'package.json': JSON.stringify({ name: 'user', private: true, type: 'module' }) });
  }

  path(path) {
    return join(this.folder, path);
  }

  read(path) {
    return readFileSync(this.path(path), 'utf8');
  }

  readJson(path) {
    return JSON.parse(this.read(path));
  }

  write(files) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(path)), { recursive: true });
      writeFileSync(this.path(path), text);
    }
  }

  /** Gives what the program printed. It rejects, with that, if the program fails. */
  async run(program, ...args) {
    try {
      return await promisify(execFile)(program, args, { cwd: this.folder, env: this.env, maxBuffer: 1e8 });
    } catch (error) {
      throw new Error(`${program} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`, {
        cause: error,
      });
    }
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
