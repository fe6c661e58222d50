import { randomUUID } from 'node:crypto';
import {
  closeSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf, FileError } from './errors.js';

/** Writes all of a file or none of it. */
export function writeWhole(path: string, pieces: Iterable<string>, overwrite: boolean): void {
  const draft = join(dirname(path), `.tagwright-${randomUUID()}.tmp`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    try {
      create(draft, pieces);
      if (overwrite) renameSync(draft, path);
      else claim(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw error instanceof FileError
      ? error
      : new FileError(`cannot write ${path}: ${causeOf(error)}`);
  }
}

function create(path: string, pieces: Iterable<string>): void {
  const file = openSync(path, 'wx');
  try {
    for (const piece of pieces) writeFileSync(file, piece);
  } finally {
    closeSync(file);
  }
}

/** Unlike a rename, a link fails if the name is taken, even by a file made a moment ago. */
function claim(draft: string, path: string): void {
  try {
    linkSync(draft, path);
  } catch {
    if (lstatSync(path, { throwIfNoEntry: false })) {
      throw new FileError(`${path} already exists; pass --force to overwrite it`);
    }
    // Some file systems have no links.
    renameSync(draft, path);
  }
}
