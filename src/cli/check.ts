import { readArguments } from './arguments.js';
import { examine, settingsFrom, SHARED_OPTIONS } from './examine.js';
import { extensionsOf } from './extensions.js';
import { findInputs } from './inputs.js';
import { Runner } from './isolation/runner.js';
import type { Terminal } from './terminal.js';

/** `tagwright check`. Returns the exit code. */
export async function check(args: string[], terminal: Terminal): Promise<number> {
  const { values, paths } = readArguments(args, SHARED_OPTIONS);
  const settings = settingsFrom(values);
  const options = {
    allowAttributes: settings.allowAttributes,
    extensions: await extensionsOf(settings),
  };
  const runner = new Runner('check');
  return examine(findInputs(paths, settings), settings, terminal, async (input, layout) =>
    runner.run(await input.open(), { options, layout }),
  ).finally(() => runner.close());
}
