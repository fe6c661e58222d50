// The tables of the docs that stand under a comment such as `<!-- gallery: Tabs -->`.
import { readdirSync, readFileSync } from 'node:fs';

export interface DocTable {
  /** The page that has it, for errors. */
  file: string;
  /** The patterns that its comment names. Empty for `all`. */
  patterns: string[];
  /** Cells are Markdown. */
  header: string[];
  rows: string[][];
}

const ROOT = new URL('../../', import.meta.url);
const MARKED = /^<!-- gallery: ([\w ]+) -->\s+((?:^\|.*\r?\n)*)/gm;

const cellsOf = (line: string) =>
  line
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim().replaceAll('\\|', '|'));

export function tablesIn(file: string, markdown: string): DocTable[] {
  return [...markdown.matchAll(MARKED)].map(([, names, lines]) => {
    const [header = [], , ...rows] = lines!.trim().split(/\r?\n/).map(cellsOf);
    if (!rows.length) throw new Error(`${file} has no table under "gallery: ${names}"`);
    return { file, patterns: names === 'all' ? [] : names!.split(' '), header, rows };
  });
}

export function docTables(): DocTable[] {
  const pages = readdirSync(new URL('docs/patterns', ROOT)).map((name) => `docs/patterns/${name}`);
  return ['docs/patterns.md', ...pages].flatMap((file) =>
    tablesIn(file, readFileSync(new URL(file, ROOT), 'utf8')),
  );
}
