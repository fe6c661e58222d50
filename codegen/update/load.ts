// The inputs of codegen as they would be with other versions of the sources.
import { join } from 'node:path';
import { at, SpecError, stop } from '../errors.js';
import { extractMarkup } from '../extract/markup.js';
import { extractStyles } from '../extract/styles.js';
import { extractSupport, type CompatTree } from '../extract/support.js';
import { readJson } from '../read/files.js';
import { readInputs, type Inputs } from '../read/inputs.js';
import {
  COMPAT_DATA,
  installedFolder,
  MARKUPLINT,
  readPins,
  WEB_FEATURES,
  type Pin,
  type SourceName,
} from '../read/sources.js';
import { fetchPackage, type Package } from './npm.js';
import type { Wanted } from './request.js';

export interface Loaded {
  readonly inputs: Inputs;
  readonly packages: readonly Package[];
}

export function isOlder(version: string, other: string): boolean {
  const compare = new Intl.Collator('en', { numeric: true }).compare;
  const [release, otherRelease] = [version, other].map((each) => each.replace(/[-+].*/, ''));
  if (release !== otherRelease) return compare(release!, otherRelease!) < 0;
  // A prerelease comes before its release.
  return version !== release && (other === release || compare(version, other) < 0);
}

function movePin(pin: Pin, { name, version, integrity }: Package): Pin {
  if (version === pin.version && integrity !== pin.integrity) {
    stop(
      `specs/sources.json: ${name}@${version} has the hash ${pin.integrity}, but npm gave ${integrity}`,
    );
  }
  const newest = pin.rolledBackFrom ?? pin.version;
  return { version, integrity, ...(isOlder(version, newest) && { rolledBackFrom: newest }) };
}

/** Extraction trusts the outline of a file, so a new outline shows as a TypeError. */
function extractFrom<T>(place: string, extract: () => T): T {
  return at(place, () => {
    try {
      return extract();
    } catch (error) {
      if (error instanceof SpecError || !(error instanceof TypeError)) throw error;
      stop(`its form is not understood (${error.message})`);
    }
  });
}

export function load(wanted: Wanted, workspace: string): Loaded {
  const pins = { ...readPins('specs') };
  // The support facts come from two packages together.
  const support: SourceName[] = [COMPAT_DATA, WEB_FEATURES];
  const partners = support.some((name) => wanted.has(name)) ? support : [];
  const versions = new Map([
    ...partners.map((name) => [name, pins[name].version] as const),
    ...wanted,
  ]);
  const packages = [...versions].map(([name, version]) => fetchPackage(name, version, workspace));
  for (const each of packages) pins[each.name] = movePin(pins[each.name], each);
  const folderOf = (name: SourceName): string =>
    packages.find((each) => each.name === name)?.folder ?? installedFolder('.', name, pins);

  let inputs: Inputs = {
    ...readInputs({
      specs: 'specs',
      idl: folderOf('@webref/idl'),
      elements: folderOf('@webref/elements'),
      events: folderOf('@webref/events'),
      css: folderOf('@webref/css'),
    }),
    pins,
  };
  if (versions.has(MARKUPLINT)) {
    const file = join(folderOf(MARKUPLINT), 'index.json');
    const data = readJson<Parameters<typeof extractMarkup>[0]>(file);
    inputs = { ...inputs, facts: extractFrom(file, () => extractMarkup(data)) };
  }
  if (partners.length) {
    const files = partners.map((name) => join(folderOf(name), 'data.json'));
    const compat = readJson<CompatTree>(files[0]!);
    const features = readJson<Parameters<typeof extractSupport>[1]>(files[1]!);
    const facts = extractFrom(files.join(' with '), () => extractSupport(compat, features));
    inputs = { ...inputs, support: facts, shippedStyles: extractStyles(compat) };
  }
  return { inputs, packages };
}
