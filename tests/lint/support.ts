import { join } from 'node:path';
import { readFileSync, realpathSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { scratch } from '../../harness/scratch.js';
import { Linter } from '../../src/lint/linter.js';

/** The findings in the first of these files, with paths cut down to the names given. */
export function lintFiles(files: Record<string, string>, options = {}) {
  const { dir, remove } = scratch({ 'package.json': '{}', 'tsconfig.json': '{}', ...files });
  onTestFinished(remove);
  const root = realpathSync(dir);
  const path = join(root, Object.keys(files)[0]!);
  return new Linter(options).lint(path, readFileSync(path, 'utf8')).map((finding) => ({
    ...finding,
    related: finding.related.map((step) => ({ ...step, file: step.file.slice(root.length + 1) })),
  }));
}

/** Lints a text that imports no file. */
export const lintText = (text: string, options = {}, name = 'a.tsx') =>
  new Linter(options).lint(join('/nowhere', name), text);

/** Such as `error div in p`: the severity, then the first two tags of the message, or its code. */
export const brief = (findings) =>
  findings.map(({ severity, code, message }) => {
    const [first, second] = [...message.matchAll(/<([\w-]+)>/g)].map((match) => match[1]);
    const isNesting = code === 'invalid-child' || code === 'invalid-descendant';
    if (!isNesting || message.startsWith('The text')) return `${severity} ${code}`;
    const inner = /(?:so|such as|allow) (?:the \w+ element )?<([\w-]+)>/.exec(message)?.[1];
    return / is inside | cannot be written /.test(message)
      ? `${severity} ${first} in ${second}`
      : `${severity} ${inner} in ${first}`;
  });

/** Reads cases, each a line `# title => finding, finding` and then its code. */
export function casesIn(name: string): [title: string, expected: string[], code: string][] {
  return readFileSync(join(import.meta.dirname, 'cases', name), 'utf8')
    .split(/^# /m)
    .slice(1)
    .map((text) => {
      const [, title, expected, code] = /^(.*) => (.*)\n([^]*)/.exec(text)!;
      return [title!, expected === 'nothing' ? [] : expected!.split(', '), code!];
    });
}
