// Read, model, emit: `tsx codegen/main.ts [specs folder] [folder to write src/ and docs/ in]`.
import { buildModel } from './build.js';
import { SpecError } from './errors.js';
import { generate } from './generate.js';
import { installedSources, readInputs } from './read/inputs.js';
import { Journal } from './update/journal.js';

const [specs = 'specs', output = '.'] = process.argv.slice(2);

try {
  const files = await generate(buildModel(readInputs(installedSources(specs))));
  const written = Journal.run((journal) => journal.write(output, files));
  console.log(`Generated ${files.size} files, of which ${written.length} changed.`);
} catch (error) {
  if (!(error instanceof SpecError)) throw error;
  console.error(`generate: ${error.message}`);
  process.exitCode = 1;
}
