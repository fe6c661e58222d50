import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import project from '../tsconfig.json' with { type: 'json' };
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

const PUBLISHED_PATHS = Object.fromEntries(
  Object.entries(project.compilerOptions.paths).map(([name, [source]]) => [
    name,
    [source!.replace('src', 'dist').replace(/ts$/, 'd.ts')],
  ]),
);

let emitted: Record<string, string> | undefined;

/** The package's declaration files, by path. They are made once. */
function declarations(): Record<string, string> {
  if (emitted) return emitted;
  const { dir, remove } = scratch();
  try {
    const flags = ['--noCheck', '--emitDeclarationOnly', '--outDir', join(dir, 'dist')];
    execFileSync(process.execPath, [tscOf('7'), '-p', join(root, 'tsconfig.build.json'), ...flags]);
    const paths = readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter((path) =>
      path.endsWith('.ts'),
    );
    return (emitted = Object.fromEntries(
      paths.map((path) => [path, readFileSync(join(dir, path), 'utf8')]),
    ));
  } finally {
    remove();
  }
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
      ...(options.published && { types: [], paths: PUBLISHED_PATHS }),
      ...options.compilerOptions,
    },
    include: [],
    files: Object.keys(files).filter((name) => /\.c?tsx?$/.test(name)),
  };
  const { dir, remove } = scratch({
    ...(options.published && declarations()),
    ...files,
    'tsconfig.json': JSON.stringify(tsconfig),
  });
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
