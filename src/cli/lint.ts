import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { canLint, Linter, SourceError } from '../lint/linter.js';
import { readArguments } from './arguments.js';
import { decodeSource } from './decode.js';
import { FileError } from './errors.js';
import { examine, settingsFrom, SHARED_OPTIONS } from './examine.js';
import { extensionsOf } from './extensions.js';
import { findInputs, STDIN, type FileKind } from './inputs.js';
import { reportOn } from './report.js';
import { bytesOf } from './source.js';
import type { Terminal } from './terminal.js';

const SOURCE: FileKind = {
  pattern: /(?<!\.d|\.min)\.(?:[cm]?[jt]s|[jt]sx)$/,
  words: '.ts, .tsx, .js or .jsx',
  // Elsewhere a folder of such a name may well be a route.
  isSkipped: (folder) =>
    /[/\\](?:dist|build|out|coverage)$/.test(resolve(folder)) &&
    existsSync(join(dirname(folder), 'package.json')),
};

/** `tagwright lint`. Returns the exit code. */
export async function lint(args: string[], terminal: Terminal): Promise<number> {
  const { values, paths } = readArguments(args, { ...SHARED_OPTIONS, strict: { type: 'boolean' } });
  const settings = settingsFrom(values);
  const { allowAttributes, components } = settings;
  const extensions = await extensionsOf(settings);
  const linter = new Linter({ allowAttributes, extensions, components, strict: values.strict });
  return examine(findInputs(paths, settings, SOURCE), settings, terminal, async (input, layout) => {
    const { name } = input;
    const { text } = await decodeSource(bytesOf(await input.open()));
    if (name !== STDIN && !canLint(name)) {
      const advice = /\.html?$/i.test(name) ? '; `tagwright check` reads HTML' : '';
      throw new FileError(`lint reads ${SOURCE.words} files${advice}`);
    }
    const path = name === STDIN ? resolve('stdin.tsx') : realpathSync.native(name);
    // The trail names files as the user named this one.
    const nameOf = (file: string): string =>
      file === path ? name : isAbsolute(name) ? file : relative(realpathSync.native('.'), file);
    try {
      const findings = linter.lint(path, text).map((finding) => ({
        ...finding,
        related: finding.related.map((step) => ({ ...step, file: nameOf(step.file) })),
      }));
      return reportOn(text, findings, layout);
    } catch (error) {
      throw error instanceof SourceError ? new FileError(error.message, error.place) : error;
    }
  });
}
