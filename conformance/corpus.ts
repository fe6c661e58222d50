import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Case {
  /** `valid`, or the kind of fault. */
  readonly kind: string;
  /** Relative to the folder of cases. */
  readonly file: string;
}

export interface Corpus {
  readonly cases?: { readonly folder: string; readonly list: readonly Case[] };
  readonly pages?: { readonly folder: string; readonly list: readonly string[] };
}

/** Reads a folder that holds `nu/` and `pages/`, or that is one of the two. */
export function readCorpus(root: string): Corpus {
  const parts = ['nu', 'pages'].map((name) => join(root, name)).filter((part) => existsSync(part));
  return Object.assign({}, ...(parts.length ? parts : [root]).map(readPart)) as Corpus;
}

function readPart(folder: string): Corpus {
  const index = join(folder, 'index.tsv');
  const rows = (existsSync(index) ? readFileSync(index, 'utf8') : '')
    .split(/\r?\n/)
    .map((line) => line.trim().split('\t'))
    .filter(([, file]) => /\.x?html?$/i.test(file ?? ''));
  if (rows.length) {
    const list = rows.map(([kind, file]) => ({ kind: kind!, file: join(file!) }));
    const missing = list.find(({ file }) => !existsSync(join(folder, file)));
    if (missing) throw new Error(`${index} lists ${missing.file}, which is not there`);
    return { cases: { folder, list } };
  }
  const list = readdirSync(folder).filter((name) => /\.html?$/i.test(name));
  if (!list.length) throw new Error(`${folder} holds neither an index.tsv of cases nor pages`);
  return { pages: { folder, list: list.sort() } };
}
