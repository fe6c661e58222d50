import { join } from 'node:path';
import { asPrefix, loadConfig } from '../config/config.js';
import { listOf, readArguments } from './arguments.js';
import { describeFailure, EXIT, FileError, UsageError } from './errors.js';
import { extensionsOf } from './extensions.js';
import { findInputs, type Input } from './inputs.js';
import { Runner } from './isolation/runner.js';
import { count, printable, type Terminal } from './terminal.js';
import { writeWhole } from './write-file.js';

/** `tagwright convert`. Returns the exit code. */
export async function convert(args: string[], terminal: Terminal): Promise<number> {
  const { values, paths } = readArguments(args, {
    config: { type: 'string' },
    'allow-attributes': { type: 'string', multiple: true },
    'out-dir': { type: 'string' },
    force: { type: 'boolean' },
    loose: { type: 'boolean' },
    'keep-whitespace': { type: 'boolean' },
  });
  const { 'out-dir': outDir, force = false, loose, 'keep-whitespace': keepWhitespace } = values;
  if (force && !outDir) throw new UsageError('--force only has a meaning with --out-dir');
  const config = loadConfig(process.cwd(), values.config);
  const prefixes = [...config.allowAttributes, ...listOf(values['allow-attributes'])];
  const options = {
    loose,
    keepWhitespace,
    allowAttributes: prefixes.map(asPrefix),
    extensions: await extensionsOf(config),
  };
  const inputs = findInputs(paths, config);
  const rivalOf = outDir ? findRivals(inputs) : undefined;
  const runner = new Runner('convert');
  let converted = 0;

  async function convertOne(input: Input): Promise<void> {
    const source = await input.open();
    const target = outDir && join(outDir, moduleName(input));
    const rival = rivalOf?.get(input);
    if (rival) {
      const isSameName = moduleName(rival) === moduleName(input);
      const why = isSameName ? '' : ' (on macOS and Windows, which ignore letter case)';
      const remedy = isSameName ? 'name a folder that holds both' : 'rename one';
      throw new FileError(
        `not converted, as ${rival.name} would also become ${target}${why}; convert them into different folders, or ${remedy}`,
      );
    }
    const { output, messages } = await runner.run(source, { name: input.name, options });
    if (target) {
      writeWhole(target, output, force);
    } else {
      if (inputs.length > 1)
        await terminal.print(`${converted ? '\n' : ''}// ${printable(input.name)}\n`);
      for (const piece of output) await terminal.print(piece);
    }
    for (const message of messages) terminal.say(message);
    converted++;
  }

  for (const [index, input] of inputs.entries()) {
    terminal.progress('Converted', index, inputs.length);
    await convertOne(input).catch((error) => terminal.say(describeFailure(input.name, error)));
  }
  runner.close();
  if (outDir && converted) {
    await terminal.print(`Wrote ${count(converted, 'file')} to ${printable(outDir)}.\n`);
  }
  return converted === inputs.length ? EXIT.clean : EXIT.trouble;
}

function moduleName({ shortName }: Input): string {
  // TypeScript would take `a.d.ts` or `a.d.en.ts` for declarations.
  return `${shortName.replace(/(?<=[^/\\])\.\w+$/, '')}.ts`.replace(/\.d\.(?=[^/\\]*$)/g, '-d.');
}

/** For each input whose module would have another's name, also where letter case is ignored. */
function findRivals(inputs: readonly Input[]): Map<Input, Input> {
  const owners = new Map<string, Input>();
  const rivals = new Map<Input, Input>();
  for (const input of inputs) {
    const name = moduleName(input).normalize().toLowerCase();
    const owner = owners.get(name);
    if (owner) rivals.set(input, owner).set(owner, input);
    else owners.set(name, input);
  }
  return rivals;
}
