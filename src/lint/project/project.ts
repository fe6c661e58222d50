import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { ENTRIES } from '../../model/lookup.js';
import { Resolver } from './resolver.js';
import { SourceFile } from './source-file.js';

/** Whose JSX a file holds. */
export type Dialect = 'react' | 'preact' | 'solid' | 'hono' | 'kita';

const DIALECTS: readonly (readonly [packageName: string, Dialect])[] = [
  ['react', 'react'],
  ['next', 'react'],
  ['solid-js', 'solid'],
  ['preact', 'preact'],
  ['@kitajs/html', 'kita'],
  ['hono', 'hono'],
];

/** The entries whose functions make or hold elements. */
const ENTRY = /^tagwright(?:\/(?:svg|mathml|server))?$/;

/** A larger file is a bundle or data, and is not followed into. */
const LARGEST_IMPORT = 2 ** 21;

/** What takes many files to learn, such as the packages of a workspace, is trusted for this long. */
const FOLDERS_HOLD_MS = 5000;

/** The user's source files, read as they are needed. */
export class Project {
  #resolver = new Resolver();
  readonly #files = new Map<string, SourceFile | undefined>();
  /** The files whose text is taken to be as it was read. */
  readonly #current = new Set<string>();
  #foldersReadAt = Date.now();
  readonly #usesBuilders = new Map<string, boolean>();
  #dialects = new WeakMap<SourceFile, Dialect>();

  /** Takes `text` for the file's content, whatever is on disk. */
  open(path: string, text: string): SourceFile {
    const known = this.#files.get(path);
    this.#current.add(path);
    if (known?.text === text) return known;
    if (known) this.#usesBuilders.clear();
    const file = new SourceFile(path, text);
    this.#files.set(path, file);
    return file;
  }

  /** Nothing if the import is of a package, or its file cannot be read or parsed. */
  imported(specifier: string, importer: SourceFile): SourceFile | undefined {
    const path = this.#resolver.resolve(specifier, importer.path);
    const file = path === undefined ? undefined : this.#read(path);
    return file?.syntaxError ? undefined : file;
  }

  #read(path: string): SourceFile | undefined {
    if (!this.#current.has(path)) {
      this.#current.add(path);
      const text = readImport(path);
      if (text === undefined) this.#files.set(path, undefined);
      else this.open(path, text);
    }
    return this.#files.get(path);
  }

  /** How much text is held as syntax trees, which take some thirty times its room. */
  get parsedSize(): number {
    let size = 0;
    for (const file of this.#files.values()) if (file?.isParsed) size += file.text.length;
    return size;
  }

  release(): void {
    this.#files.clear();
    this.#current.clear();
  }

  /** From now on, each file is compared with the disk when it is first needed. */
  expectChanges(): void {
    this.#current.clear();
    this.#resolver.forgetFiles();
    if (Date.now() - this.#foldersReadAt < FOLDERS_HOLD_MS) return;
    this.#foldersReadAt = Date.now();
    this.#resolver = new Resolver();
    this.#dialects = new WeakMap();
    this.#usesBuilders.clear();
  }

  /** The entry of Tagwright that an import names, also by a path that leads to the same file. */
  entryOf(specifier: string, importer: SourceFile): string | undefined {
    if (ENTRY.test(specifier)) return specifier;
    const path = this.#resolver.resolve(specifier, importer.path);
    if (!path || this.#resolver.manifestAround(dirname(path))?.name !== 'tagwright')
      return undefined;
    return Object.values(ENTRIES).find(
      (entry) => this.#resolver.resolve(entry, importer.path) === path,
    );
  }

  /** Whether it imports builders, through any number of files. If so, any call may make markup. */
  usesBuilders(file: SourceFile): boolean {
    const known = this.#usesBuilders.get(file.path);
    if (known !== undefined) return known;
    /** Each file that was reached, and the one that led to it. */
    const importers = new Map<string, string | undefined>([[file.path, undefined]]);
    const waiting = [file];
    for (const next of waiting) {
      for (const specifier of next.specifiers) {
        const isEntry = this.entryOf(specifier, next) !== undefined;
        const path = isEntry ? undefined : this.#resolver.resolve(specifier, next.path);
        if (isEntry || (path && this.#usesBuilders.get(path))) {
          for (let at: string | undefined = next.path; at; at = importers.get(at)) {
            this.#usesBuilders.set(at, true);
          }
          return true;
        }
        if (!path || importers.has(path) || this.#usesBuilders.has(path)) continue;
        importers.set(path, next.path);
        const imported = this.#read(path);
        if (imported) waiting.push(imported);
      }
    }
    for (const path of importers.keys()) this.#usesBuilders.set(path, false);
    return false;
  }

  /** By its pragma, its tsconfig.json, its imports or its package's dependencies, in that order. */
  dialectOf(file: SourceFile): Dialect {
    if (!this.#dialects.has(file)) {
      const folder = dirname(file.path);
      const clues = [
        [/(?:\/\/|\*)\s*@jsxImportSource\s+([\w@/.-]+)/.exec(file.text)?.[1] ?? ''],
        [this.#resolver.tsconfigAround(folder)?.jsxImportSource ?? ''],
        file.specifiers,
        Object.keys(this.#resolver.manifestAround(folder)?.dependencies ?? {}),
      ];
      this.#dialects.set(file, clues.map(dialectAmong).find(Boolean) ?? 'react');
    }
    return this.#dialects.get(file)!;
  }

  /** The major version of a dependency, as the nearest package.json asks for it. */
  majorOf(packageName: string, importer: SourceFile): number | undefined {
    const range = this.#resolver.manifestAround(dirname(importer.path))?.dependencies[packageName];
    const major = /^[\^~=v]*(\d+)\b[^|]*$/.exec(`${range}`)?.[1];
    return major === undefined ? undefined : Number(major);
  }
}

function dialectAmong(specifiers: readonly string[]): Dialect | undefined {
  return DIALECTS.find(([name]) =>
    specifiers.some((specifier) => specifier === name || specifier.startsWith(`${name}/`)),
  )?.[1];
}

function readImport(path: string): string | undefined {
  try {
    if (statSync(path).size > LARGEST_IMPORT) return undefined;
    return readFileSync(path, 'utf8').replace(/^\ufeff/, '');
  } catch {
    return undefined;
  }
}
