import { Writable } from 'node:stream';
import { onTestFinished } from 'vitest';
import { scratch } from '../../harness/scratch.js';
import { run } from '../../src/cli/run.js';
import { Terminal } from '../../src/cli/terminal.js';

export function sink(isTTY = false) {
  const stream = new Writable({
    write(chunk, _, done) {
      stream.text += chunk;
      done();
    },
  }) as Writable & { text: string; isTTY: boolean };
  return Object.assign(stream, { text: '', isTTY });
}

/** A folder for one test, and a way to run the command on it. `@` stands for the folder. */
export function project(files: Parameters<typeof scratch>[0] = {}) {
  const { dir, remove } = scratch(files);
  onTestFinished(remove);
  async function tagwright(...args: string[]) {
    const [stdout, stderr] = [sink(), sink()];
    const paths = args.map((arg) => arg.replace(/^@(?=\/|$)/, dir));
    const code = await run(paths, new Terminal(stdout, stderr, () => 0));
    const shorten = (text: string) => text.replaceAll(`${dir}/`, '').replaceAll(dir, '@');
    return { code, stdout: shorten(stdout.text), stderr: shorten(stderr.text) };
  }
  return { dir, tagwright };
}
