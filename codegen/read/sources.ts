// specs/sources.json: the version of each package that the specs come from.
import { join } from 'node:path';
import { at, expectKeys, stop } from '../errors.js';
import { readJson } from './files.js';

export const MARKUPLINT = '@markuplint/html-spec';
export const COMPAT_DATA = '@mdn/browser-compat-data';
export const WEB_FEATURES = 'web-features';

/** These are devDependencies, and read in place. Of the others, only the facts are committed. */
export const INSTALLED = [
  '@webref/css',
  '@webref/elements',
  '@webref/events',
  '@webref/idl',
] as const;

export const SOURCES = [MARKUPLINT, COMPAT_DATA, ...INSTALLED, WEB_FEATURES] as const;

export type SourceName = (typeof SOURCES)[number];

export interface Pin {
  readonly version: string;
  readonly integrity: string;
  /** The newer version that the patches were written for. */
  readonly rolledBackFrom?: string;
}

export type Pins = Readonly<Record<SourceName, Pin>>;

export const isRolledBack = (pins: Pins): boolean =>
  Object.values(pins).some((pin) => pin.rolledBackFrom);

export function readPins(specs: string): Pins {
  const file = join(specs, 'sources.json');
  const pins = readJson<Pins>(file);
  at(file, () => {
    expectKeys(pins, SOURCES);
    const missing = SOURCES.find((name) => !pins[name]?.version || !pins[name].integrity);
    if (missing) stop(`${missing} needs a version and an integrity hash`);
  });
  return pins;
}

/** The folder of an installed source, which must hold the version that is on record. */
export function installedFolder(root: string, name: SourceName, pins: Pins): string {
  const folder = join(root, 'node_modules', name);
  const { version } = readJson<{ version: string }>(join(folder, 'package.json'));
  const pinned = pins[name].version;
  if (version !== pinned) {
    stop(
      `${name} ${version} is installed, but specs/sources.json has ${pinned}. Run \`npm install\`` +
        ` to get that, or \`npm run specs:update -- ${name}@${version}\` to move on.`,
    );
  }
  return folder;
}
