import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import spawn from 'cross-spawn';
import { onTestFinished } from 'vitest';
import { run } from './programs.js';
import { blocksOf, fileNameOf } from './samples.js';

/** Writes each file and runs each command of the tutorial. Gives the address of its server. */
export async function followTutorial(cwd: string): Promise<string> {
  const env = { ...process.env, PORT: '0', npm_config_prefer_offline: 'true' };
  for (const { language, code } of blocksOf('docs/tutorial.md')) {
    if (language === 'ts') writeFileSync(join(cwd, fileNameOf(code)!), code);
    if (language === 'json') writeFileSync(join(cwd, 'tsconfig.json'), code);
    if (language !== 'sh') continue;
    for (const line of code.trim().split('\n')) {
      const [command, ...args] = line.split(' ');
      if (line.endsWith('server.ts')) return serve(args, cwd, env);
      run(command!, args, { cwd, env });
    }
  }
  throw new Error('The tutorial starts no server.');
}

/** Starts what `npx` would, without it: `npx` passes no signal on, so the server would stay. */
async function serve([program, ...args]: string[], cwd: string, env: NodeJS.ProcessEnv) {
  const server = spawn(join(cwd, 'node_modules/.bin', program!), args, {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(server, 'close');
  onTestFinished(async () => void (server.kill(), await closed));
  for await (const line of createInterface(server.stdout!)) return line.replace('Open ', '');
  throw new Error('The server did not start.');
}
