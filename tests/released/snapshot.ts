// Records what a release promised: `npx tsx tests/released/snapshot.ts <commit>`.
// The result is committed, so that the test needs no history.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Project, ts } from 'ts-morph';
import { root, scratch } from '../../harness/scratch.js';
import { blocksIn } from '../support/samples.js';

export interface Snapshot {
  /** The doc samples and the examples, by path. */
  readonly programs: Record<string, string>;
  /** By entry point. */
  readonly exports: Record<string, { values: string[]; types: string[] }>;
}

const commit = process.argv[2];
if (!commit) throw new Error('Name the commit of the release.');

const git = (...args: string[]) =>
  execFileSync('git', args, { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 28 });
const read = (path: string) => git('show', `${commit}:${path}`);
const filesIn = (extension: string, ...paths: string[]) =>
  git('ls-tree', '-r', '--name-only', commit, ...paths)
    .split('\n')
    .filter((path) => path.endsWith(extension));
const textsIn = (folder: string) =>
  Object.fromEntries(filesIn('.ts', folder).map((path) => [path, read(path)]));

function samples(): Record<string, string> {
  return Object.fromEntries(
    filesIn('.md', 'README.md', 'docs').flatMap((page) =>
      blocksIn(read(page))
        .filter(({ language }) => language === 'ts')
        .map(({ line, code }) => [`${page}-${line}.ts`, code]),
    ),
  );
}

function exportsByEntry(): Snapshot['exports'] {
  const { dir, remove } = scratch(textsIn('src'));
  try {
    const project = new Project({ compilerOptions: { module: ts.ModuleKind.Preserve } });
    const { paths } = JSON.parse(read('tsconfig.json')).compilerOptions;
    const entries = Object.entries<string[]>(paths).filter(([name]) => !name.endsWith('/internal'));
    return Object.fromEntries(
      entries.map(([entry, [file]]) => {
        const names = { values: [] as string[], types: [] as string[] };
        for (const symbol of project.addSourceFileAtPath(join(dir, file!)).getExportSymbols()) {
          const flags = (symbol.getAliasedSymbol() ?? symbol).getFlags();
          names[flags & ts.SymbolFlags.Value ? 'values' : 'types'].push(symbol.getName());
        }
        return [entry, names];
      }),
    );
  } finally {
    remove();
  }
}

const snapshot: Snapshot = {
  programs: { ...samples(), ...textsIn('examples') },
  exports: exportsByEntry(),
};
const file = join(import.meta.dirname, `${commit}.json`);
writeFileSync(file, `${JSON.stringify(snapshot, null, 2)}\n`);
console.log(`Wrote ${file}`);
