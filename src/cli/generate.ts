import { readFileSync } from 'node:fs';
import { loadConfig } from '../config/config.js';
import { statOf } from '../elements/files.js';
import { readElements, type Read } from '../elements/read.js';
import { generateModule } from '../generate/module.js';
import { usualName } from '../generate/names.js';
import { splitArguments } from './arguments.js';
import { describeFailure, EXIT, FileError, UsageError } from './errors.js';
import { expandGlob, isGlob } from './globs.js';
import { count, printable, type Terminal } from './terminal.js';
import { writeWhole } from './write-file.js';

/** How many unresolved types the report names, and how much of each. */
const MOST_TYPES = 5;
const LONGEST_TYPE = 40;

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

function summaryOf({ elements, attributes, files }: Read): string {
  const own = [...elements.values()].flatMap((each) => [...each.attributes.values()]);
  const added = new Set([...attributes.values()].flatMap((each) => [...each.values()]));
  const unresolved = [
    ...own.filter(({ accepts }) => accepts.unresolved).map(({ type }) => type),
    ...[...added].flatMap((each) => each.unresolved ?? []),
  ];
  const parts = [
    elements.size &&
      `${count(elements.size, 'custom element')} with ${count(own.length, 'attribute')}`,
    added.size && `${count(added.size, 'attribute')} from IDL`,
  ].filter(Boolean);
  const nothing = files.some((file) => /\.json$/i.test(file))
    ? 'it is empty, as no element has a tag name'
    : 'the sources add nothing to what is built in';
  const total = `${parts.join(', and ') || nothing}.`;
  if (!unresolved.length) return total;
  return `${total}\n${count(unresolved.length, 'unresolved type')} became text: ${commonest(unresolved)}.`;
}

/** Names the types that most attributes have, each with how many do. */
function commonest(types: readonly (string | undefined)[]): string {
  const counts = new Map<string, number>();
  for (const type of types) {
    const line = type?.trim().replace(/\s+/g, ' ') ?? 'no type';
    const name = printable(line.length > LONGEST_TYPE ? `${line.slice(0, LONGEST_TYPE)}...` : line);
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const named = [...counts]
    .sort(([, one], [, other]) => other - one)
    .slice(0, MOST_TYPES)
    .map(([name, times]) => (times > 1 ? `${name} (${times})` : name));
  return [...named, ...(counts.size > MOST_TYPES ? ['and others'] : [])].join(', ');
}
