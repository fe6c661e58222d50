import { readFileSync } from 'node:fs';
import { loadConfig } from '../config/config.js';
import type { Extensions } from '../elements/definitions.js';
import { statOf } from '../elements/files.js';
import { readElements } from '../elements/read.js';
import { generateModule } from '../generate/module.js';
import { usualName } from '../generate/names.js';
import { splitArguments } from './arguments.js';
import { describeFailure, EXIT, FileError, UsageError } from './errors.js';
import { expandGlob, isGlob } from './globs.js';
import { count, printable, type Terminal } from './terminal.js';
import { writeWhole } from './write-file.js';

/** `tagwright generate`. Returns the exit code. */
export async function generate(args: string[], terminal: Terminal): Promise<number> {
  const { values, paths } = splitArguments(args, {
    out: { type: 'string' },
    check: { type: 'boolean' },
    config: { type: 'string' },
  });
  const { out, check } = values;
  if (!out) throw new UsageError('name the file to write with --out');
  if (!/\.(?:[cm]?ts|tsx)$/.test(out)) throw new UsageError(`--out takes a .ts file, not ${out}`);
  const config = loadConfig(process.cwd(), values.config);
  if (!paths.length && !config.elements.length) {
    throw new UsageError(
      'name an .idl file, a manifest or a package, or list them as "elements" in tagwright.config.json',
    );
  }
  const read = paths.length
    ? readElements(paths.flatMap(expanded), process.cwd())
    : readElements(config.elements, config.folder);
  if (read.elements.size && /\.d\.[cm]?ts$/.test(out)) {
    throw new UsageError(`builders are code, which ${out} cannot hold; name a .ts file`);
  }
  const { code, builders } = generateModule(read);
  for (const note of read.notes) terminal.say(note);
  for (const [tag, name] of builders) {
    if (name !== usualName(tag)) terminal.say(`<${tag}> is ${name}, as ${usualName(tag)} is taken`);
  }

  try {
    const old = statOf(out) && readFileSync(out, 'utf8');
    // Git may have changed the line ends.
    const isCurrent = old?.replaceAll('\r\n', '\n') === code;
    if (check && !isCurrent) {
      const state = old === undefined ? 'is missing' : 'is stale';
      terminal.say(`${out} ${state}; run this command without --check to write it`);
      return EXIT.findings;
    }
    if (!isCurrent) writeWhole(out, [code], true);
    const outcome = isCurrent ? `${out} is up to date` : `Wrote ${out}`;
    await terminal.print(`${printable(outcome)}: ${summaryOf(read)}\n`);
    return EXIT.clean;
  } catch (error) {
    terminal.say(error instanceof FileError ? error.message : describeFailure(out, error));
    return EXIT.trouble;
  }
}

/** A pattern that matches nothing stays, to be reported as missing. */
function expanded(source: string): string[] {
  const matches = isGlob(source) ? expandGlob(source).matches : [];
  return matches.length ? matches : [source];
}

function summaryOf({ elements, attributes }: Extensions): string {
  const own = [...elements.values()].flatMap((each) => [...each.attributes.values()]);
  const added = new Set([...attributes.values()].flatMap((each) => [...each.values()]));
  const unresolved =
    own.filter(({ accepts }) => accepts.unresolved).length +
    [...added].filter((each) => each.unresolved).length;
  const parts = [
    elements.size &&
      `${count(elements.size, 'custom element')} with ${count(own.length, 'attribute')}`,
    added.size && `${count(added.size, 'attribute')} from IDL`,
  ].filter(Boolean);
  const total = parts.join(', and ') || 'the sources add nothing to what is built in';
  return unresolved
    ? `${total}.\n${count(unresolved, 'unresolved type')} became text.`
    : `${total}.`;
}
