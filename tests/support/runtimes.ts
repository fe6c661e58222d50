// Bun, Deno and workerd, from their npm packages, with or without their install scripts.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../harness/scratch.js';

export type Runtime = 'bun' | 'deno' | 'workerd';

export function binaryOf(runtime: Runtime): string {
  const modules = join(root, 'node_modules');
  const manifest = JSON.parse(readFileSync(join(modules, runtime, 'package.json'), 'utf8'));
  const file = process.platform === 'win32' ? `${runtime}.exe` : runtime;
  const inPlatformPackages = Object.keys(manifest.optionalDependencies).flatMap((name) => [
    join(modules, name, 'bin', file),
    join(modules, name, file),
  ]);
  // Bun's install script moves its binary, and gives it this name on every system.
  const moved = join(modules, runtime, 'bin', `${runtime}.exe`);
  const found = [...inPlatformPackages, moved].find((path) => existsSync(path));
  if (!found) throw new Error(`${runtime} has no binary for this platform; run npm ci`);
  return found;
}

/** The command and environment that run a script with no network, and keep caches inside `dir`. */
export function launchOf(runtime: 'bun' | 'deno', dir: string) {
  const flags = {
    bun: ['--no-install'],
    deno: ['run', '--cached-only', '--no-lock', '--no-prompt', '--allow-read', '--allow-env'],
  };
  const env = {
    ...process.env,
    NODE_OPTIONS: '',
    NO_COLOR: '1',
    DO_NOT_TRACK: '1',
    BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0',
    DENO_NO_UPDATE_CHECK: '1',
    DENO_DIR: join(dir, '.deno'),
  };
  return { command: binaryOf(runtime), args: flags[runtime], env };
}
