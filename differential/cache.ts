// Verdicts on disk, by the text of the case and a digest of whatever gave them.
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../harness/scratch.js';

export type Judge<Item> = (items: readonly Item[]) => string[][];

/** A digest of these files and folders of the project. */
export function digestOf(...paths: string[]): string {
  const hash = createHash('sha256');
  for (const path of paths.map((each) => join(root, each))) {
    const files = /\.\w+$/.test(path)
      ? [path]
      : readdirSync(path, { recursive: true, encoding: 'utf8' })
          .filter((name) => name.endsWith('.ts'))
          .sort()
          .map((name) => join(path, name));
    for (const file of files) hash.update(readFileSync(file));
  }
  return hash.digest('hex').slice(0, 16);
}

/** Asks `judge` only about what the cache of this name has not seen. */
export function remembering<Item>(
  name: string,
  keyOf: (item: Item) => string,
  judge: Judge<Item>,
): Judge<Item> {
  const file = join(root, '.tmp', 'differential', `${name}.jsonl`);
  mkdirSync(dirname(file), { recursive: true });
  // A line that an interrupted run left unfinished is passed over.
  const lines = existsSync(file) ? (readFileSync(file, 'utf8').match(/^\[".*\]\]$/gm) ?? []) : [];
  const known = new Map(lines.map((line) => JSON.parse(line) as [string, string[]]));
  return (items) => {
    const keys = items.map(keyOf);
    const fresh = [
      ...new Map(keys.flatMap((key, at) => (known.has(key) ? [] : [[key, items[at]!] as const]))),
    ];
    const verdicts = fresh.length ? judge(fresh.map(([, item]) => item)) : [];
    const entries = fresh.map(([key], index) => [key, verdicts[index]!] as const);
    for (const [key, errors] of entries) known.set(key, errors);
    if (entries.length)
      appendFileSync(file, `\n${entries.map((each) => JSON.stringify(each)).join('\n')}`);
    return keys.map((key) => known.get(key)!);
  };
}
