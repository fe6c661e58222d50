// oxc-resolver reads tsconfig.json too, but resolves nothing once an `extends` is not installed.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readJson } from './folders.js';

export interface Tsconfig {
  /** A pattern, and the absolute paths that it may stand for. */
  readonly paths?: readonly (readonly [string, readonly string[]])[];
  readonly baseUrl?: string;
  readonly jsxImportSource?: string;
}

/** Finds the file that an `extends` names, from a folder. */
type FindBase = (specifier: string, folder: string) => string | undefined;

/** As they are written, with the folder that relative `paths` start from. */
interface Options {
  paths?: object;
  pathsFolder?: string;
  baseUrl?: string;
  jsxImportSource?: string;
}

export function readTsconfig(folder: string, findBase: FindBase): Tsconfig | undefined {
  const path = ['tsconfig.json', 'jsconfig.json']
    .map((name) => join(folder, name))
    .find(existsSync);
  if (!path) return undefined;
  const seen = new Set<string>();
  const from = (start: string, relative: unknown): string =>
    resolve(
      start,
      `${relative}`.replace('${configDir}', () => folder),
    );

  function read(file: string | undefined): Options {
    if (!file || seen.has(file)) return {};
    seen.add(file);
    const json = readJson(file) ?? {};
    const here = dirname(file);
    // A project such as Vite's keeps its options in the files that it refers to.
    const referred = [json.references ?? []].flat().flatMap((each) => {
      const target = from(here, Object(each).path);
      return dirname(target) === here ? target : [];
    });
    const bases = [json.extends ?? []].flat().map((base) => findBase(`${base}`, here));
    const { paths, baseUrl, jsxImportSource } = Object(json.compilerOptions);
    return Object.assign(
      {},
      ...[...referred.reverse(), ...bases].map(read),
      paths && { paths, pathsFolder: here },
      typeof baseUrl === 'string' && { baseUrl: from(here, baseUrl) },
      typeof jsxImportSource === 'string' && { jsxImportSource },
    );
  }

  const { paths = {}, pathsFolder = folder, ...options } = read(path);
  const start = options.baseUrl ?? pathsFolder;
  return {
    ...options,
    paths: Object.entries(paths)
      .map(
        ([pattern, targets]) => [pattern, [targets].flat().map((it) => from(start, it))] as const,
      )
      .sort(([a], [b]) => prefixLength(b) - prefixLength(a)),
  };
}

const prefixLength = (pattern: string): number =>
  pattern.includes('*') ? pattern.indexOf('*') : Number.MAX_SAFE_INTEGER;

/** What a specifier becomes under the first of these patterns that it matches. */
export function substitute(
  specifier: string,
  patterns: Iterable<readonly [string, readonly string[]]>,
): string[] {
  for (const [pattern, targets] of patterns) {
    const [before = '', after] = pattern.split('*');
    const isMatch =
      after === undefined
        ? specifier === pattern
        : specifier.startsWith(before) && specifier.slice(before.length).endsWith(after);
    const middle = specifier.slice(before.length, specifier.length - (after?.length ?? 0));
    if (isMatch) return targets.map((target) => target.replaceAll('*', () => middle));
  }
  return [];
}
