import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import project from '../../tsconfig.json' with { type: 'json' };
import { root, scratch } from './scratch.js';

/** The package that holds each supported compiler. */
export const compilers = { '5.9': 'typescript-5', '6': 'typescript', '7': 'typescript-7' } as const;

export type Compiler = keyof typeof compilers;

export interface Diagnostic {
  file: string;
  line: number;
  column: number;
  code: number;
  /** Every line that the compiler prints for it. */
  message: string;
}

export interface CompileOptions {
  /** 7 is the default, as it is the fastest. */
  compiler?: Compiler;
  compilerOptions?: Record<string, unknown>;
  /** Compiles against declarations, as users do, which spares checking the package's source. */
  published?: boolean;
}

let published: Record<string, string[]> | undefined;

/** Writes the package's declarations, once, and gives the path of each entry. */
function declarations(): Record<string, string[]> {
  if (published) return published;
  const { dir, remove } = scratch();
  process.once('exit', remove);
  const flags = ['--noCheck', '--emitDeclarationOnly', '--outDir', dir];
  execFileSync(process.execPath, [tscOf('7'), '-p', join(root, 'tsconfig.build.json'), ...flags]);
  const entries = Object.entries(project.compilerOptions.paths).map(([name, [source]]) => [
    name,
    [source!.replace('./src', () => dir).replace(/ts$/, 'd.ts')],
  ]);
  return (published = Object.fromEntries(entries) as Record<string, string[]>);
}

const tscOf = (compiler: Compiler) => join(root, 'node_modules', compilers[compiler], 'bin/tsc');

/** Type-checks files that import `tagwright`, under `strict`, in one run of the real compiler. */
export function compile(files: Record<string, string>, options: CompileOptions = {}): Diagnostic[] {
  const tsconfig = {
    extends: join(root, 'tsconfig.json'),
    compilerOptions: {
      module: 'preserve',
      moduleDetection: 'force',
      verbatimModuleSyntax: false,
      noUncheckedIndexedAccess: false,
      ...(options.published && { types: [], paths: declarations() }),
      ...options.compilerOptions,
    },
    include: [],
    files: Object.keys(files).filter((name) => /\.tsx?$/.test(name)),
  };
  const { dir, remove } = scratch({ ...files, 'tsconfig.json': JSON.stringify(tsconfig) });
  try {
    const tsc = tscOf(options.compiler ?? '7');
    const run = spawnSync(process.execPath, [tsc, '-p', '.', '--pretty', 'false'], {
      cwd: dir,
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    });
    const entries = run.stdout.split(/\r?\n(?=\S)/).filter((entry) => entry.trim());
    if (run.status !== 0 && !entries.length) throw new Error(`tsc failed: ${run.stderr}`);
    return entries.map(parseDiagnostic);
  } finally {
    remove();
  }
}

function parseDiagnostic(entry: string): Diagnostic {
  const match = /^(.+?)\((\d+),(\d+)\): error TS(\d+): ([^]*)$/.exec(entry.trimEnd());
  if (!match) throw new Error(`tsc failed: ${entry}`);
  const [, file, line, column, code, message] = match;
  return { file: file!, line: +line!, column: +column!, code: +code!, message: message! };
}
