import { ConfigError } from '../config/error.js';
import { suggestion } from '../config/suggestion.js';
import { EXIT, UsageError } from './errors.js';
import { HELP } from './help.js';
import type { Terminal } from './terminal.js';
import { version } from './version.js';

// Each command loads only what it needs.
const COMMANDS = {
  check: async () => (await import('./check.js')).check,
  lint: async () => (await import('./lint.js')).lint,
  convert: async () => (await import('./convert.js')).convert,
  generate: async () => (await import('./generate.js')).generate,
};

function isCommand(word: string | undefined): word is keyof typeof COMMANDS {
  return word !== undefined && Object.hasOwn(COMMANDS, word);
}

/** Runs the command line, and returns its exit code. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const [first, ...rest] = args;
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  try {
    if (first === 'help' || flags.includes('--help') || flags.includes('-h')) {
      await terminal.print(HELP[args.find(isCommand) ?? 'tagwright']);
    } else if (first === '--version' || first === '-v') {
      await terminal.print(`${version()}\n`);
    } else if (isCommand(first)) {
      return await (
        await COMMANDS[first]()
      )(rest, terminal);
    } else if (first === undefined) {
      terminal.stderr.write(HELP.tagwright);
      return EXIT.trouble;
    } else {
      throw new UsageError(`unknown command ${first}${suggestion(first, Object.keys(COMMANDS))}`);
    }
    return EXIT.clean;
  } catch (error) {
    if (error instanceof ConfigError) {
      terminal.say(error.message);
      return EXIT.trouble;
    }
    if (!(error instanceof UsageError)) throw error;
    const name = isCommand(first) ? `tagwright ${first}` : 'tagwright';
    terminal.say(`${name}: ${error.message}`);
    terminal.say(`Run \`${name} --help\` for usage.`);
    return EXIT.trouble;
  } finally {
    terminal.clearProgress();
    await terminal.flush();
  }
}
