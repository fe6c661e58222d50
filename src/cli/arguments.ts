import { parseArgs, type ParseArgsConfig } from 'node:util';
import { suggestion } from '../config/suggestion.js';
import { UsageError } from './errors.js';

type Options = NonNullable<ParseArgsConfig['options']>;
type Values<Known extends Options> = ReturnType<typeof parseArgs<{ options: Known }>>['values'];

/** Splits a command's arguments into its options and at least one path. */
export function readArguments<const Known extends Options>(
  args: string[],
  options: Known,
): { values: Values<Known>; paths: string[] } {
  const split = splitArguments(args, options);
  if (!split.paths.length) throw new UsageError('name a file, a folder, or - for standard input');
  return split;
}

/** The same, for a command that needs no path. */
export function splitArguments<const Known extends Options>(
  args: string[],
  options: Known,
): { values: Values<Known>; paths: string[] } {
  // Node's own messages for these faults are long, and speak to a programmer.
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      const known = Object.keys(options).map((option) => `--${option}`);
      throw new UsageError(`unknown option ${rawName}${suggestion(rawName, known)}`);
    }
    if (options[name]!.type === 'boolean') {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
    } else if (!value || (!inlineValue && value.startsWith('-'))) {
      throw new UsageError(`${rawName} needs a value`);
    }
  }
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  return { values: values as Values<Known>, paths: positionals };
}

/** The values of an option that may be repeated, or given a comma-separated list. */
export function listOf(values: readonly string[] = []): string[] {
  return values.flatMap((value) => value.split(/[\s,]+/)).filter(Boolean);
}
