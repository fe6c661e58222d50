import { spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { findJava } from '../scripts/tools.js';
import { root, scratch } from './scratch.js';

export interface NuError {
  message: string;
  firstLine?: number;
  firstColumn: number;
  lastLine: number;
  lastColumn: number;
}

export const nuJar = join(root, 'node_modules/vnu-jar/build/dist/vnu.jar');

/** The Nu checker's errors for each whole document. It starts slowly, so pass many at once. */
export function nuErrors(
  documents: readonly string[],
  syntax: 'html' | 'xhtml' = 'html',
): NuError[][] {
  const java = findJava();
  if (!java) throw new Error('The Nu checker needs Java 17 or later; `npm test` sets it up.');
  const { dir, remove } = scratch(
    Object.fromEntries(documents.map((html, index) => [`${index}.${syntax}`, `\ufeff${html}`])),
  );
  try {
    const flags = ['--errors-only', '--format', 'json', '--stdout', '--no-langdetect'];
    const args = ['-Xss8m', '-XX:TieredStopAtLevel=1', '-jar', nuJar, ...flags, dir];
    const run = spawnSync(java, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
    if (!run.stdout.startsWith('{')) throw new Error(`The Nu checker failed: ${run.stderr}`);
    const errors = documents.map((): NuError[] => []);
    for (const found of JSON.parse(run.stdout).messages) {
      errors[parseInt(basename(found.url))]!.push(found);
    }
    return errors;
  } finally {
    remove();
  }
}
