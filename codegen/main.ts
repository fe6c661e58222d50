// Read, model, emit: `tsx codegen/main.ts [specs folder] [output folder]`.
import { SpecError } from './errors.js';
import { generate } from './generate.js';
import { buildModel } from './model/model.js';
import { installedSources, readInputs } from './read/inputs.js';

const [specs = 'specs', folder = 'src/generated'] = process.argv.slice(2);

try {
  const model = buildModel(readInputs(installedSources(specs)));
  const files = await generate(model, folder);
  console.log(`Wrote ${files.length} files to ${folder}.`);
} catch (error) {
  if (!(error instanceof SpecError)) throw error;
  console.error(`generate: ${error.message}`);
  process.exitCode = 1;
}
