import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import type * as tinyglobby from 'tinyglobby';

/** A name that exists is never one, so that a route such as `app/[id]` can be named. */
export const isGlob = (path: string): boolean => /[*?{[]/.test(path) && !existsSync(path);

/** The files that a pattern matches, and the folder that they are all in. */
export function expandGlob(given: string): { base: string; matches: string[] } {
  // Most calls have no glob, and start faster without the library.
  const { globSync } = createRequire(import.meta.url)('tinyglobby') as typeof tinyglobby;
  const pattern = process.platform === 'win32' ? given.replaceAll('\\', '/') : given;
  // What is before the first wildcard is a path, whatever brackets it has: `app/(site)/[id]/*.tsx`.
  let [base, rest] = [isAbsolute(pattern) ? '' : './', pattern];
  for (let step; (step = /^[^/*?]*\//.exec(rest)?.[0]) && existsSync(base + step);) {
    [base, rest] = [base + step, rest.slice(step.length)];
  }
  const matches = globSync(rest, { cwd: base, ignore: ['**/node_modules'] });
  return { base, matches: matches.sort().map((match) => join(base, match)) };
}
