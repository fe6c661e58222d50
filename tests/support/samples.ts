import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../harness/scratch.js';
import { compile, type CompileOptions } from '../../harness/tsc.js';

const inDocs = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' });

export const pages = [
  'README.md',
  'ARCHITECTURE.md',
  'CONTRIBUTING.md',
  ...inDocs.filter((name) => name.endsWith('.md')).map((name) => `docs/${name}`),
];

export const readPage = (page: string) => readFileSync(join(root, page), 'utf8');

/** The fenced blocks of a page, with the line on which each starts. */
export const blocksOf = (page: string) => blocksIn(readPage(page));

export function blocksIn(text: string) {
  return [...text.matchAll(/^( *)```(\w*)\n([^]*?)^\1```$/gm)].map((match) => ({
    language: match[2]!,
    code: match[3]!,
    line: text.slice(0, match.index).split('\n').length,
  }));
}

/** The file that a sample stands for, if its first line names one: `// page.ts`. */
export const fileNameOf = (code: string) => /^\/\/ ([\w-]+\.c?tsx?)\n/.exec(code)?.[1];

/** The samples of a page that name their file, by that name. */
export function namedBlocksOf(page: string): Record<string, string> {
  const named = blocksOf(page).filter(({ code }) => fileNameOf(code));
  return Object.fromEntries(named.map(({ code }) => [fileNameOf(code), code]));
}

/** The links of a page that stay in the project. */
export function linksIn(text: string) {
  const prose = text.replace(/```[^]*?```|`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    path: path!,
    anchor,
  }));
}

/** An augmentation reaches the whole program, and must not be what lets another sample pass. */
export function compileApart(files: Record<string, string>, options?: CompileOptions) {
  return [true, false].flatMap((augments) => {
    const part = Object.entries(files).filter(
      ([, code]) => code.includes('declare module') === augments,
    );
    return compile(Object.fromEntries(part), options);
  });
}
