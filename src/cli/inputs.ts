import { createReadStream, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import type { Config } from '../config/config.js';
import { exclusionOf } from '../config/exclude.js';
import { FileError } from './errors.js';
import { expandGlob, isGlob } from './globs.js';
import type { Source } from './source.js';

export interface Input {
  /** As the user would write it. */
  readonly name: string;
  /** Its path inside the folder that was given, or its base name. */
  readonly shortName: string;
  /** Throws whatever stands in the way, also what was met while looking for files. */
  open(): Promise<Source>;
}

const MAX_MEGABYTES = 50;
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;

export const STDIN = '<stdin>';

/** The files that a command looks for in a folder. */
export interface FileKind {
  readonly pattern: RegExp;
  /** Their extensions, for a message. */
  readonly words: string;
  /** Whether a folder is passed over, unless it is named. */
  readonly isSkipped?: (folder: string) => boolean;
}

const HTML: FileKind = { pattern: /\.html?$/i, words: '.html or .htm' };

/** Expands files, folders, globs and `-`. A file that is reached twice is listed once. */
export function findInputs(
  paths: readonly string[],
  config: Config,
  kind: FileKind = HTML,
): Input[] {
  const isExcluded = exclusionOf(config);
  const inputs: Input[] = [];
  const seen = new Set<string>();
  const isNew = (key: string): boolean => seen.size < seen.add(key).size;

  function add(name: string, shortName: string, open: Input['open']): void {
    inputs.push({ name, shortName, open });
  }

  function addFailure(name: string, error: unknown): void {
    inputs.push({ name, shortName: '', open: () => Promise.reject(error) });
  }

  /** Returns whether there was anything at or below `path`, new or not. */
  function visit(path: string, root: string | undefined): boolean {
    try {
      const stats = statSync(path);
      const shortName = root === undefined ? basename(path) : relative(root, path);
      if (root !== undefined && stats.isDirectory() && kind.isSkipped?.(path)) return false;
      if (stats.isDirectory()) return !isNew(realpathSync.native(path)) || walk(path, root ?? path);
      if (root !== undefined && !(stats.isFile() && kind.pattern.test(path))) return false;
      if (isExcluded(path)) return true;
      // A pipe, such as a shell's `<(...)`, has no size to ask for.
      if (!stats.isFile()) add(path, shortName, () => readStream(createReadStream(path)));
      else if (isNew(realpathSync.native(path)))
        add(path, shortName, () => openFile(path, stats.size));
    } catch (error) {
      const isFolder = (error as NodeJS.ErrnoException).syscall === 'scandir';
      // A broken link matters only if it is named like a page.
      if (root !== undefined && !isFolder && !kind.pattern.test(path)) return false;
      if (!isExcluded(path)) addFailure(path, error);
    }
    return true;
  }

  function walk(folder: string, root: string): boolean {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
      .filter((entry) => !entry.isFile() || kind.pattern.test(entry.name))
      .sort((a, b) => +a.isSymbolicLink() - +b.isSymbolicLink() || (a.name < b.name ? -1 : 1))
      .map(({ name }) => visit(join(folder, name), root))
      .includes(true);
  }

  for (const path of paths) {
    if (path === '-') {
      if (isNew(path)) add(STDIN, 'stdin', () => readStream(process.stdin));
    } else if (isGlob(path)) {
      const { base, matches } = expandGlob(path);
      if (!matches.map((match) => visit(match, base)).includes(true)) {
        addFailure(path, new FileError(`the pattern matches no ${kind.words} file`));
      }
    } else if (!visit(path, undefined)) {
      addFailure(path, new FileError(`the folder holds no ${kind.words} file`));
    }
  }
  return inputs;
}

async function openFile(path: string, size: number): Promise<Source> {
  checkSize(size);
  return { path, size };
}

async function readStream(stream: AsyncIterable<Buffer>): Promise<Source> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return { bytes: Buffer.concat(chunks), size };
}

function checkSize(size: number): void {
  if (size > MAX_BYTES) {
    throw new FileError(`the file is too large: the limit is ${MAX_MEGABYTES} MB`);
  }
}
