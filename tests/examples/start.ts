import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../harness/scratch.js';

/** Runs the file of the npm script `example:<name>` on a free port, until `stop` is called. */
export async function startExample(name: string) {
  const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const [, file] = /^tsx (\S+)$/.exec(scripts[`example:${name}`])!;
  const child = spawn(process.execPath, ['--import', 'tsx', file!], {
    cwd: root,
    env: { ...process.env, PORT: '0' },
  });
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr.on('data', (data) => (output += data));
    child.stdout.on('data', (data) => {
      const found = /http:\/\/[\d.]+:\d+(?=\s)/.exec((output += data));
      if (found) resolve(found[0]);
    });
    child.on('close', () => reject(new Error(`The example ended: ${output}`)));
  });
  return { url, stop: () => void child.kill() };
}
