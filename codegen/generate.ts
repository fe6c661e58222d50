import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig, type Options } from 'prettier';
import type { Model } from '../src/model/types.js';
import { emit } from './emit/emit.js';
import { reference } from './reference/reference.js';

export async function prettierOptions(): Promise<Options> {
  return (await resolveConfig(fileURLToPath(import.meta.url))) ?? {};
}

/** The text of every file that comes from the model, by its path in the project. */
export async function generate(model: Model): Promise<Map<string, string>> {
  const prettier = await prettierOptions();
  const code = [...(await emit(model, prettier))];
  return new Map([
    ...code.map(([path, text]): [string, string] => [join('src/generated', path), text]),
    ['docs/elements.md', await format(reference(model), { ...prettier, parser: 'markdown' })],
  ]);
}
