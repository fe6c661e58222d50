// On Windows, npm and all that it installs are batch files, which Node does not start by itself.
import type { SpawnSyncOptions } from 'node:child_process';
import spawn from 'cross-spawn';

export function attempt(command: string, args: string[], options: SpawnSyncOptions = {}) {
  const { error, status, stdout, stderr } = spawn.sync(command, args, {
    ...options,
    encoding: 'utf8',
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** What a program prints. It must succeed. */
export function run(command: string, args: string[], options?: SpawnSyncOptions): string {
  const { status, stdout, stderr } = attempt(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}
