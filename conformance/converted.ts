import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Workspace } from './workspace.js';

export interface Converted {
  /** The module of a file, relative to the workspace, if it was converted. */
  moduleOf(file: string): string | undefined;
  /** Why a file has no module or its module does not compile. */
  errorOf(file: string): string | undefined;
}

/** Converts a folder into `outDir`, and compiles the modules of `files` in one run. */
export function convertAndCompile(
  workspace: Workspace,
  outDir: string,
  args: readonly string[],
  files: readonly string[],
): Converted {
  workspace.tagwright('convert', '--out-dir', join(workspace.folder, outDir), ...args);
  const moduleOf = (file: string): string | undefined => {
    const path = join(outDir, file.replace(/\.\w+$/, '.ts'));
    return existsSync(join(workspace.folder, path)) ? path : undefined;
  };
  const errors = workspace.compile(files.flatMap((file) => moduleOf(file) ?? []));
  return {
    moduleOf,
    errorOf: (file) => (moduleOf(file) ? errors.get(moduleOf(file)!) : 'it was not converted'),
  };
}
