import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stop } from '../errors.js';

export function readText(file: string): string {
  try {
    return readFileSync(file, 'utf8').replace(/^\ufeff/, '');
  } catch (error) {
    stop(`${file}: cannot be read (${(error as NodeJS.ErrnoException).code})`);
  }
}

export function readJson<T>(file: string): T {
  const text = readText(file);
  try {
    return JSON.parse(text) as T;
  } catch (error) {
    stop(`${file}: ${(error as Error).message}`);
  }
}

/** In a fixed order, whatever the file system's. */
export function listFiles(folder: string, extension: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names
    .filter((name) => name.endsWith(extension))
    .sort()
    .map((name) => join(folder, name));
}
