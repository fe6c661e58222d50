import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { resolveConfig } from 'prettier';
import type { Model } from '../src/model/types.js';
import { emit } from './emit/emit.js';

/** Emits everything before it writes anything, so that a failure leaves the folder as it was. */
export async function generate(model: Model, folder: string): Promise<string[]> {
  const files = await emit(model, (await resolveConfig(fileURLToPath(import.meta.url))) ?? {});
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return [...files.keys()];
}
