import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** Bytes of `div`, `p`, `a` and `render`, minified and gzipped, as imported from `folder`. */
export function bundleSize(folder: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents: "export { a, div, p, render } from 'tagwright';", resolveDir: folder },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0]!.contents).length;
}

/** Milliseconds on the clock that a new process takes to import the package, in rising order. */
export function importTimes(folder: string, runs: number): number[] {
  const file = join(folder, 'import.js');
  writeFileSync(
    file,
    `const start = performance.now();
    await import('tagwright');
    const time = performance.now() - start;
    console.log(time);`,
  );
  const run = () => Number(execFileSync(process.execPath, [file], { env: {}, encoding: 'utf8' }));
  return Array.from({ length: runs }, run).sort((one, other) => one - other);
}
