// The declarations of Custom Elements Manifests, and the references between them.
import { dirname, join, posix } from 'node:path';
import { ElementsError } from './error.js';
import { nameOf, readJson, statOf } from './files.js';
import { entriesOf, fieldsOf, isFields, textOf, type Fields } from './json.js';
import { findInstalled, manifestIn } from './sources.js';

/** A class, a mixin or a variable, with where it stands. */
export interface Declaration {
  readonly fields: Fields;
  readonly module: Module;
}

export interface Module {
  readonly manifest: Manifest;
  /** As the manifest writes it. */
  readonly path: string;
  readonly declarations: Declaration[];
  readonly exports: readonly Fields[];
}

export interface Manifest {
  readonly path: string;
  readonly modules: Module[];
  readonly byName: Map<string, Declaration[]>;
}

/** Reads each manifest once, also those of the packages that others refer to. */
export class Manifests {
  readonly #read = new Map<string, Manifest>();
  readonly #ofPackage = new Map<string, Manifest | undefined>();

  read(path: string): Manifest {
    if (!this.#read.has(path)) this.#read.set(path, toManifest(path));
    return this.#read.get(path)!;
  }

  /** What a reference such as `superclass` stands for. */
  resolve(reference: unknown, from: Module): Declaration | undefined {
    const { name, module, package: specifier } = fieldsOf(reference);
    if (typeof name !== 'string') return undefined;
    const packageName = /^(?:@[^/]+\/)?[\w-][^/:]*(?=\/|$)/.exec(textOf(specifier) ?? '')?.[0];
    const manifest = packageName ? this.#installed(packageName, from.manifest) : from.manifest;
    const wanted = textOf(module);
    const stems = wanted ? [wanted, posix.join(posix.dirname(from.path), wanted)].map(stemOf) : [];
    const isWanted = (each: Module): boolean =>
      wanted ? stems.includes(stemOf(each.path)) : each === from;
    const named = manifest?.byName.get(name) ?? [];
    const exact = named.find((each) => isWanted(each.module));
    if (exact) return exact;
    // It may be exported under another name, such as `default`.
    const home = manifest?.modules.find(isWanted);
    const inner = fieldsOf(home?.exports.find((each) => each['name'] === name)?.['declaration']);
    const renamed = home?.declarations.find(({ fields }) => fields['name'] === inner['name']);
    // Tools often give the path of a built file, or of one that only passes the name on.
    return renamed ?? (named.length === 1 ? named[0] : undefined);
  }

  #installed(name: string, from: Manifest): Manifest | undefined {
    const key = `${from.path}\0${name}`;
    if (!this.#ofPackage.has(key)) this.#ofPackage.set(key, this.#readInstalled(name, from));
    return this.#ofPackage.get(key);
  }

  #readInstalled(name: string, from: Manifest): Manifest | undefined {
    try {
      const about = join(packageAround(from.path), 'package.json');
      if (statOf(about) && fieldsOf(readJson(about))['name'] === name) return from;
      const folder = findInstalled(name, dirname(from.path));
      const path = folder && manifestIn(folder);
      return path ? this.read(path) : undefined;
    } catch (error) {
      // The user did not name this one, and cannot mend it.
      if (error instanceof ElementsError) return undefined;
      throw error;
    }
  }
}

/** The folder of the nearest package.json, or else the file's own. */
export function packageAround(path: string): string {
  for (let at = dirname(path); at !== dirname(at); at = dirname(at)) {
    if (statOf(join(at, 'package.json'))) return at;
  }
  return dirname(path);
}

export const stemOf = (path: string): string =>
  path.replace(/^\.?\//, '').replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '');

function toManifest(path: string): Manifest {
  const manifest: Manifest = { path, modules: [], byName: new Map() };
  for (const { path: written, declarations, exports } of modulesIn(path)) {
    const module: Module = {
      manifest,
      path: textOf(written) ?? '',
      declarations: [],
      exports: entriesOf(exports),
    };
    manifest.modules.push(module);
    for (const fields of entriesOf(declarations)) {
      const declaration = { fields, module };
      module.declarations.push(declaration);
      const name = textOf(fields['name']);
      if (name) manifest.byName.set(name, [...(manifest.byName.get(name) ?? []), declaration]);
    }
  }
  return manifest;
}

function modulesIn(path: string): Fields[] {
  const { modules, tags } = fieldsOf(readJson(path));
  if (Array.isArray(modules)) return modules.filter(isFields);
  // The older form of web-component-analyzer, which is published under the same file name.
  if (Array.isArray(tags)) {
    return entriesOf(tags).map((tag) => ({
      path: tag['path'],
      declarations: [{ ...tag, tagName: tag['name'] }],
    }));
  }
  const fault = 'this is not a Custom Elements Manifest: it has no list of "modules"';
  throw new ElementsError(nameOf(path), fault);
}
