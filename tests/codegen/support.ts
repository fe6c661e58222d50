import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { buildModel } from '../../codegen/build.js';
import { installedSources, readInputs } from '../../codegen/read/inputs.js';
import { root } from '../../harness/scratch.js';

/** The text of every file below a folder, by its path. */
export function contentsOf(dir: string): Record<string, string> {
  const files = readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(files.map((file) => [relative(dir, file), readFileSync(file, 'utf8')]));
}

export function modelIn(dir: string) {
  return buildModel(readInputs(installedSources(join(dir, 'specs'), dir)));
}

export function runScript(script: string, cwd: string, ...args: string[]) {
  const command = ['--import', 'tsx', join(root, script), ...args];
  return spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
}
