import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { buildSync } from 'esbuild';
import { root, scratch } from '../../harness/scratch.js';
import { binaryOf } from './runtimes.js';

// No `nodejs_compat`, so a `node:` import fails. The Worker can reach no network.
const configFor = (flags: readonly string[]) => `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2025-01-01",
      compatibilityFlags = ${JSON.stringify(flags)},
    )),
    (name = "internet", network = (allow = [])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`;

export interface RunningWorker {
  /** On loopback, with no slash at its end. */
  readonly url: string;
  /** All that workerd has printed so far. */
  log(): string;
  stop(): Promise<void>;
}

/**
 * Bundles the text of a Worker's module, in TypeScript, and serves it. Its imports are resolved
 * from `resolveDir`. In the project's own folder, `tagwright` is the source.
 */
export async function startWorker(
  source: string,
  { resolveDir = root, compatibilityFlags = [] as readonly string[] } = {},
): Promise<RunningWorker> {
  const { outputFiles } = buildSync({
    stdin: { contents: source, loader: 'ts', resolveDir },
    absWorkingDir: resolveDir,
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker'],
    write: false,
  });
  const { dir, remove } = scratch({
    'worker.js': outputFiles[0]!.contents,
    'config.capnp': configFor(compatibilityFlags),
  });
  const args = ['serve', join(dir, 'config.capnp'), '--control-fd=3', '--verbose'];
  const child = spawn(binaryOf('workerd'), args, {
    cwd: dir,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const closed = once(child, 'close');
  let log = '';
  for (const stream of [child.stdout!, child.stderr!]) stream.on('data', (text) => (log += text));

  async function stop(): Promise<void> {
    // A gentler signal would wait for open streams.
    child.kill('SIGKILL');
    await closed;
    remove();
  }

  for await (const line of createInterface(child.stdio[3] as Readable)) {
    const { event, port } = JSON.parse(line);
    if (event === 'listen') return { url: `http://127.0.0.1:${port}`, log: () => log, stop };
  }
  await stop();
  throw new Error(`workerd did not start:\n${log}`);
}
