// Everything that reaches the registry goes through npm, and so follows its configuration.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from 'tar';
import { at, stop } from '../errors.js';
import type { Pin, SourceName } from '../read/sources.js';

export interface Package extends Pin {
  readonly name: SourceName;
  readonly folder: string;
}

function npm(...args: string[]): string {
  // npm tells its scripts where it is, which spares a shell on Windows.
  const cli = process.env['npm_execpath'];
  const [command, ...first] = cli?.endsWith('npm-cli.js') ? [process.execPath, cli] : ['npm'];
  const flags = ['--ignore-scripts', '--dry-run=false', '--loglevel=error'];
  const { status, stdout, stderr, error } = spawnSync(command, [...first, ...args, ...flags], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) {
    stop(`npm ${args[0]} failed:\n${error?.message ?? (stderr.trim() || 'it was interrupted')}`);
  }
  return stdout;
}

/** Downloads and unpacks a package without installing it, as not every source can be installed. */
export function fetchPackage(name: SourceName, wanted: string, workspace: string): Package {
  return at(`${name}@${wanted}`, () => {
    const output = npm('pack', `${name}@${wanted}`, '--json', '--pack-destination', workspace);
    const { version, integrity, filename } = Object.values<Pin & { filename: string }>(
      JSON.parse(output),
    )[0]!;
    const folder = join(workspace, `${name}@${version}`);
    mkdirSync(folder, { recursive: true });
    try {
      extract({ file: join(workspace, filename), cwd: folder, strip: 1, strict: true, sync: true });
    } catch (error) {
      stop(`${filename} cannot be unpacked: ${(error as Error).message}`);
    }
    return { name, version, integrity, folder };
  });
}

export function install(packages: readonly Package[]): void {
  const specs = packages.map(({ name, version }) => `${name}@${version}`);
  const flags = ['--save-dev', '--save-exact', '--include=dev', '--no-audit', '--no-fund'];
  at(specs.join(', '), () => npm('install', ...specs, ...flags));
}
