// Compiles src/ into dist/, or into the folder given as the argument.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundleCore } from './bundle-core.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const outDir = resolve(process.argv[2] ?? join(root, 'dist'));
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

if (!process.argv[2]) rmSync(outDir, { recursive: true, force: true });
// `npm run typecheck` does the checking; an install should not wait for it.
const args = [tsc, '-p', join(root, 'tsconfig.build.json'), '--noCheck', '--outDir', outDir];
const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
if (status === 0) bundleCore(outDir);
const cli = join(outDir, 'cli/main.js');
if (existsSync(cli)) chmodSync(cli, 0o755);
process.exit(status ?? 1);
