import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './scratch.js';

const inDocs = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' });

export const pages = [
  'README.md',
  ...inDocs.filter((name) => name.endsWith('.md')).map((name) => `docs/${name}`),
];

export const readPage = (page: string) => readFileSync(join(root, page), 'utf8');

/** The fenced blocks of a page, with the line on which each starts. */
export function blocksOf(page: string) {
  const text = readPage(page);
  return [...text.matchAll(/^( *)```(\w*)\n([^]*?)^\1```$/gm)].map((match) => ({
    language: match[2]!,
    code: match[3]!,
    line: text.slice(0, match.index).split('\n').length,
  }));
}
