// Carries out a plan: all of it, or none.
import { join } from 'node:path';
import { format } from 'prettier';
import { generate, prettierOptions } from '../generate.js';
import { installedFolder, INSTALLED } from '../read/sources.js';
import { Journal } from './journal.js';
import { install } from './npm.js';
import type { Plan } from './plan.js';

const NPM_FILES = ['package.json', 'package-lock.json', 'node_modules/.package-lock.json'];

/** The text of every file that an update writes itself. */
export async function filesOf({ inputs, after }: Plan): Promise<Map<string, string>> {
  const files = await generate(after.model);
  const options = { ...(await prettierOptions()), parser: 'json' };
  const records = {
    'specs/facts/markup.json': JSON.stringify(inputs.facts),
    'specs/facts/styles.json': JSON.stringify(inputs.shippedStyles),
    'specs/facts/support.json': JSON.stringify(inputs.support),
    'specs/kept.json': JSON.stringify(after.kept),
    'specs/sources.json': JSON.stringify(after.pins, null, 2),
  };
  for (const [path, json] of Object.entries(records)) files.set(path, await format(json, options));
  return files;
}

/** Returns how many files it wrote. It is synchronous, so no signal is handled halfway. */
export function apply({ packages, before, after }: Plan, files: Map<string, string>): number {
  const moved = packages.filter(
    ({ name, version }) =>
      INSTALLED.some((each) => each === name) && version !== before.pins[name].version,
  );
  return Journal.run((journal) => {
    const written = journal.write('.', files);
    // npm goes last, as its work is the hardest to take back.
    if (moved.length) {
      for (const path of NPM_FILES) journal.watch(path);
      for (const { name } of moved) journal.watch(join('node_modules', name));
      install(moved);
      for (const { name } of moved) installedFolder('.', name, after.pins);
    }
    return written.length;
  });
}
