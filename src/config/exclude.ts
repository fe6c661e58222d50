import { createRequire } from 'node:module';
import { relative, resolve, sep } from 'node:path';
import type picomatch from 'picomatch';
import type { Config } from './config.js';

/** Makes a test of whether the config excludes a file, or a folder that it is in. */
export function exclusionOf({ exclude, folder }: Config): (path: string) => boolean {
  if (!exclude.length) return () => false;
  const match = createRequire(import.meta.url)('picomatch') as typeof picomatch;
  const tidy = (glob: string): string => glob.replace(/^!?\.?\/|^!|\/$/g, '');
  const matcherOf = (globs: readonly string[]) =>
    match(
      globs.map(tidy).flatMap((glob) => [glob, `${glob}/**`]),
      { dot: true },
    );
  const isExcluded = matcherOf(exclude.filter((glob) => !glob.startsWith('!')));
  const isKept = matcherOf(exclude.filter((glob) => glob.startsWith('!')));
  return (path) => {
    const name = relative(folder, resolve(path)).replaceAll(sep, '/');
    return name !== '' && isExcluded(name) && !isKept(name);
  };
}
