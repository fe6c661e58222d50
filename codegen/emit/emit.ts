import type { Options } from 'prettier';
import type { Model } from '../../src/model/types.js';
import { builderFiles } from './builders.js';
import { print } from './file.js';
import { runTimeFiles } from './run-time.js';

/** The text of every generated file, by its path below src/generated. */
export async function emit(model: Model, prettier: Options): Promise<Map<string, string>> {
  const files = [...runTimeFiles(model), ...builderFiles(model)];
  const output = new Map<string, string>();
  for (const file of files) output.set(file.path, await print(file, prettier));
  return output;
}
