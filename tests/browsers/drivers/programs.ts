import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The programs behind one browser, with a home folder of their own that `stop` removes. */
function programs() {
  const home = mkdtempSync(join(tmpdir(), 'tagwright-browser-'));
  const running: { kill: () => void; ended: Promise<unknown> }[] = [];
  const killAll = () => running.forEach(({ kill }) => kill());
  process.once('exit', killAll);

  function start(file: string, args: string[], env: NodeJS.ProcessEnv = {}) {
    const child = spawn(file, args, {
      stdio: ['ignore', 'pipe', 'pipe'],
      env: {
        ...process.env,
        HOME: home,
        TMPDIR: home,
        XDG_CACHE_HOME: home,
        XDG_CONFIG_HOME: home,
        XDG_DATA_HOME: home,
        LC_ALL: 'C.UTF-8',
        ...env,
      },
    });
    let output = '';
    const streams = [child.stdout, child.stderr];
    for (const stream of streams) stream.on('data', (text) => (output += text));
    child.on('error', (error) => (output += error.message));
    // `close` waits for the pipes, and so for the program's own children, which inherit them.
    const ended = new Promise((resolve) => child.once('close', resolve));
    running.push({ kill: () => child.kill(), ended });

    /** Waits until the program prints a match, and gives its first group. */
    return (pattern: RegExp) =>
      new Promise<string>((resolve, reject) => {
        const look = () => {
          const found = pattern.exec(output)?.[1];
          if (found) resolve(found);
        };
        look();
        for (const stream of streams) stream.on('data', look);
        void ended.then(() => reject(new Error(`${file} ended before it was ready:\n${output}`)));
      });
  }

  async function stop() {
    process.off('exit', killAll);
    killAll();
    await Promise.all(running.map(({ ended }) => ended));
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  return { home, start, stop };
}

export type Programs = ReturnType<typeof programs>;

/** Runs `launch`, and leaves no program behind if it fails. */
export async function withPrograms<Result>(launch: (programs: Programs) => Promise<Result>) {
  const started = programs();
  try {
    return await launch(started);
  } catch (error) {
    await started.stop();
    throw error;
  }
}
