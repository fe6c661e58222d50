// A built copy of the package in a scratch folder, so that the figures are those of what ships.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export function execute(command: string, args: string[], cwd = root): SpawnSyncReturns<string> {
  const run = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (run.error) throw run.error;
  if (run.signal) throw new Error(`${command} ${args[0]} was ended by ${run.signal}`);
  return run;
}

const TSC = join(root, 'node_modules/typescript-7/bin/tsc');

export class Workspace {
  readonly folder: string;
  /** By a module's text, since `--loose` leaves most as they were. */
  readonly #verdicts = new Map<string, string | undefined>();

  constructor() {
    mkdirSync(join(root, '.tmp'), { recursive: true });
    this.folder = mkdtempSync(join(root, '.tmp', 'conformance-'));
  }

  /** With the manifest beside it, a converted module finds the build by the package's name. */
  build(): void {
    copyFileSync(join(root, 'package.json'), join(this.folder, 'package.json'));
    const args = ['-p', 'tsconfig.build.json', '--noCheck', '--outDir', join(this.folder, 'dist')];
    const run = execute(process.execPath, [TSC, ...args]);
    if (run.status !== 0) throw new Error(`The build failed:\n${run.stdout}${run.stderr}`);
  }

  tagwright(...args: string[]): SpawnSyncReturns<string> {
    return execute(process.execPath, [join(this.folder, 'dist/cli/main.js'), ...args], this.folder);
  }

  /** The first error of each file that has one, and the lines about files that were refused. */
  examine(
    command: 'check' | 'lint',
    folder: string,
  ): { errors: Map<string, string>; refusals: string[] } {
    const { stdout, stderr } = this.tagwright(command, '--format', 'json', folder);
    if (!stdout) throw new Error(`tagwright ${command} failed: ${stderr}`);
    const findings = JSON.parse(stdout) as Record<'file' | 'severity' | 'message', string>[];
    const errors = findings.filter(({ severity }) => severity === 'error').reverse();
    return {
      errors: new Map(errors.map(({ file, message }) => [file, message])),
      refusals: stderr.split('\n'),
    };
  }

  /** Compiles modules in one run. Returns the first error of each, if it has one. */
  compile(files: readonly string[]): Map<string, string | undefined> {
    const modules = files.map((file) => ({
      file,
      text: readFileSync(join(this.folder, file), 'utf8'),
    }));
    const fresh = modules.filter(({ text }) => !this.#verdicts.has(text));
    const errors = this.#runCompiler(fresh.map(({ file }) => file));
    for (const { file, text } of fresh) this.#verdicts.set(text, errors.get(file));
    return new Map(modules.map(({ file, text }) => [file, this.#verdicts.get(text)]));
  }

  #runCompiler(files: readonly string[]): Map<string, string> {
    const errors = new Map<string, string>();
    if (!files.length) return errors;
    const compilerOptions = {
      strict: true,
      noEmit: true,
      noUnusedLocals: true,
      skipLibCheck: true,
      module: 'nodenext',
      target: 'es2022',
      types: [],
    };
    writeFileSync(join(this.folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
    const run = execute(process.execPath, [TSC, '-p', '.', '--pretty', 'false'], this.folder);
    for (const entry of run.stdout.split(/\r?\n(?=\S)/).filter((each) => each.trim())) {
      const [, file, code, message] = /^(.+?)\(\d+,\d+\): error TS(\d+): ([^]*)/.exec(entry) ?? [];
      // After a syntax error the compiler checks no types, and every other file would pass.
      if (!file || Number(code) < 2000) throw new Error(`tsc could not check the types: ${entry}`);
      if (!errors.has(join(file))) errors.set(join(file), message!.trim().replace(/\s+/g, ' '));
    }
    if (run.status !== 0 && !errors.size) throw new Error(`tsc failed: ${run.stderr}`);
    return errors;
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
