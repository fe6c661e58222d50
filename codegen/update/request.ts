import { parseArgs } from 'node:util';
import { stop } from '../errors.js';
import { SOURCES, type SourceName } from '../read/sources.js';

export const USAGE = `Usage: npm run specs:update -- [name[@version] ...] [--dry-run] [--from name@version]

Moves the named sources, or all of them, to the given or the newest version.

  --dry-run            Print the report, and change nothing.
  --from name@version  Compare from this version, not the one in use. It implies --dry-run, and
                       sources that are not named stay where they are. May be repeated.

Sources: ${SOURCES.join(', ')}`;

/** A version, range or tag for each source that is named. */
export type Wanted = ReadonlyMap<SourceName, string>;

export interface Request {
  readonly to: Wanted;
  readonly from: Wanted;
  readonly dryRun: boolean;
  readonly help: boolean;
}

function toWanted(specs: readonly string[], fallback?: string): Wanted {
  const wanted = new Map<SourceName, string>();
  for (const spec of specs) {
    const [, given, version = fallback] = /^(.+?)(?:@(.*))?$/s.exec(spec) ?? [];
    const name = SOURCES.find((each) => each === given) ?? stop(`"${given ?? ''}" is not a source`);
    // A path or URL would put a version on record that nobody else can get.
    if (!version || !/^[\w^~<>=*][\w.^~<>=*+ -]*$/.test(version) || /\.(tgz|tar|gz)$/.test(version))
      stop(`"${spec}" needs a version, as in ${name}@1.2.3`);
    if (wanted.has(name)) stop(`${name} is named twice`);
    wanted.set(name, version);
  }
  return wanted;
}

export function parseRequest(args: string[]): Request {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      'dry-run': { type: 'boolean', default: false },
      from: { type: 'string', multiple: true, default: [] },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  // Without `--`, npm takes an option for its own, and only the environment tells of it.
  if (process.env['npm_config_from']) stop('put -- before the options, or npm takes them');
  const from = toWanted(values.from);
  return {
    to: toWanted(positionals.length || from.size ? positionals : SOURCES, 'latest'),
    from,
    dryRun: values['dry-run'] || from.size > 0 || process.env['npm_config_dry_run'] === 'true',
    help: values.help,
  };
}
