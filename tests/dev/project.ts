import { execFileSync } from 'node:child_process';
import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root, scratch } from '../../harness/scratch.js';

/** A user's project, with the library compiled and installed in its own node_modules. */
export function project(files: Record<string, string>) {
  const made = scratch({ 'package.json': '{ "type": "module" }', 'tsconfig.json': '{}', ...files });
  const installed = join(made.dir, 'node_modules/tagwright');
  const sources = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' });
  buildSync({
    entryPoints: sources.filter((name) => name.endsWith('.ts')).map((n) => join(root, 'src', n)),
    outdir: join(installed, 'dist'),
    target: 'es2022',
    supported: { 'import-attributes': true },
  });
  copyFileSync(join(root, 'package.json'), join(installed, 'package.json'));
  const node = (args: string[], options: { cwd?: string; env?: object } = {}) =>
    execFileSync(process.execPath, args, {
      cwd: options.cwd ?? made.dir,
      env: { ...process.env, NODE_OPTIONS: '', ...options.env },
      encoding: 'utf8',
      stdio: 'pipe',
    });
  return { ...made, node };
}

/** `file:line:column` of the one place where `snippet` stands in `text`. */
export function positionOf(file: string, text: string, snippet: string): string {
  const [before, ...rest] = text.split(snippet);
  if (rest.length !== 1) throw new Error(`${snippet} occurs ${rest.length} times`);
  const lines = before!.split('\n');
  return `${file}:${lines.length}:${lines.at(-1)!.length + 1}`;
}

/** One of the two attributes, for each element with an id. */
export function byId(html: string, attribute: 'source' | 'component') {
  const pattern = new RegExp(` id="([^"]*)"[^>]* data-tagwright-${attribute}="([^"]*)"`, 'g');
  return Object.fromEntries([...html.matchAll(pattern)].map(([, id, value]) => [id, value]));
}

export const withoutAttributes = (html: string) =>
  html.replace(/ data-tagwright-(?:source|component)="[^"]*"/g, '');
