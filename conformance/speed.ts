import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findJava } from '../scripts/tools.js';
import { execute, root, type Workspace } from './workspace.js';

/**
 * Times each checker as a whole process on the same folders, with its report in JSON. Returns a
 * line for each: the median, and how that compares with `check`.
 */
export function speed(workspace: Workspace, folders: string[], runs: number): string[] {
  const java = findJava();
  if (!java) throw new Error('The Nu checker needs Java 17 or later; `npm test` sets it up.');
  const nu = join(root, 'node_modules/vnu-jar/build/dist/vnu.jar');
  const htmlValidate = join(root, 'node_modules/html-validate/bin/html-validate.mjs');
  // Only its rules of conformance: its default adds rules of style, and is slower.
  const config = join(workspace.folder, 'html-validate.json');
  writeFileSync(config, JSON.stringify({ root: true, extends: ['html-validate:standard'] }));

  const nuFlags = ['--skip-non-html', '--no-langdetect', '--stdout', '--format', 'json'];
  const tools = {
    'tagwright check': () => workspace.tagwright('check', '--format', 'json', ...folders),
    'Nu Html Checker': () => execute(java, ['-Xss8m', '-jar', nu, ...nuFlags, ...folders]),
    'html-validate': () =>
      execute(process.execPath, [htmlValidate, '--config', config, '-f', 'json', ...folders]),
  };
  const rows = Object.entries(tools).map(([name, run]) => ({ name, run, times: [] as number[] }));
  // In turns, so that a busy moment does not fall on one tool alone.
  for (let round = 0; round < runs; round++) {
    for (const { name, run, times } of rows) {
      const start = performance.now();
      const { stdout, stderr } = run();
      times.push((performance.now() - start) / 1000);
      if (!/^[[{]/.test(stdout)) throw new Error(`${name} gave no report: ${stderr}${stdout}`);
    }
  }
  const medians = rows.map(({ times }) => times.sort((a, b) => a - b)[times.length >> 1]!);
  return rows.map(({ name }, index) => {
    const ratio = medians[index]! / medians[0]!;
    const verdict = `  ${ratio.toFixed(1)} times as long  ${ratio > 1 ? 'ok' : 'MISSED (not enforced)'}`;
    return `  ${name.padEnd(42)}${medians[index]!.toFixed(2).padStart(8)} s${index ? verdict : ''}`;
  });
}
