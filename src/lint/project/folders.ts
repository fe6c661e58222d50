// The files around a source file that say how to read it: package.json and tsconfig.json.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'jsonc-parser';

export interface Manifest {
  readonly folder: string;
  readonly name: string | undefined;
  readonly hasWorkspaces: boolean;
  /** By name, the range of every kind of dependency. */
  readonly dependencies: Readonly<Record<string, unknown>>;
  /** What it names as its way in, for a package that has not been built. */
  readonly entries: Readonly<Record<string, unknown>>;
}

/** JSON with comments. Of a broken file it gives what it can: other tools will say what is wrong. */
export function readJson(path: string): Record<string, unknown> | undefined {
  try {
    const text = readFileSync(path, 'utf8').replace(/^\ufeff/, '');
    return Object(parse(text));
  } catch {
    return undefined;
  }
}

/** Makes a search from a folder upward, which looks in each folder once. */
export function searchUpward<Found>(
  lookIn: (folder: string) => Found | undefined,
): (folder: string) => Found | undefined {
  const known = new Map<string, Found | undefined>();
  return function search(folder): Found | undefined {
    if (!known.has(folder)) {
      const parent = dirname(folder);
      known.set(folder, lookIn(folder) ?? (parent === folder ? undefined : search(parent)));
    }
    return known.get(folder);
  };
}

export function readManifest(folder: string): Manifest | undefined {
  const json = readJson(join(folder, 'package.json'));
  if (!json) return undefined;
  const { name, workspaces, dependencies, devDependencies, peerDependencies } = json;
  const { exports, source, module, main, types } = json;
  const hasSubpaths = Object.keys(Object(exports)).some((key) => key.startsWith('.'));
  return {
    folder,
    name: typeof name === 'string' ? name : undefined,
    hasWorkspaces: workspaces !== undefined,
    dependencies: Object.assign({}, peerDependencies, devDependencies, dependencies),
    entries: hasSubpaths ? Object(exports) : { '.': [source, exports, module, main, types] },
  };
}
