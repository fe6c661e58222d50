import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { expect } from 'vitest';
import { compile, type CompileOptions } from '../../harness/tsc.js';
import { project } from '../cli/support.js';

/** A manifest with one module. */
export const manifest = (declarations: object[], exports: object[] = []): string =>
  JSON.stringify({ modules: [{ path: 'index.js', declarations, exports }] });

/** A class with a tag, and attributes given by their types. */
export function element(tagName: string, types: Record<string, string> = {}, rest: object = {}) {
  const attributes = Object.entries(types).map(([name, text]) => ({ name, type: { text } }));
  return { kind: 'class', name: tagName, tagName, attributes, ...rest };
}

/** Runs the command, which must succeed and write what Prettier would leave alone. */
export async function generated(files: Record<string, string>, ...sources: string[]) {
  const { dir, tagwright } = project(files);
  const named = sources.length ? sources : Object.keys(files).map((name) => `@/${name}`);
  const { code: exit, stdout, stderr } = await tagwright('generate', '--out', '@/out.ts', ...named);
  expect(exit, stderr).toBe(0);
  const code = readFileSync(join(dir, 'out.ts'), 'utf8');
  expect(code).toBe(
    await format(code, { parser: 'typescript', singleQuote: true, printWidth: 100 }),
  );
  return { code, stdout, stderr, dir, tagwright };
}

/**
 * Compiles lines against a generated module, imported as `x`, and the package, as `h`. A line that
 * ends in `// reason` must be refused with those words, and no other line may be.
 */
export function expectVerdicts(code: string, lines: string, options: CompileOptions = {}): void {
  const use = `import * as x from './out.js'; import * as h from 'tagwright'; void [x, h];\n${lines}`;
  const compilerOptions = {
    declaration: true,
    isolatedDeclarations: true,
    allowJs: false,
    noUnusedLocals: true,
    skipLibCheck: true,
  };
  const found = compile(
    { 'out.ts': code, 'use.ts': use },
    { published: true, compilerOptions, ...options },
  );
  const expected = use.split('\n').flatMap((line, index) => {
    const [, reason] = line.split(' // ');
    return reason
      ? { file: 'use.ts', line: index + 1, message: expect.stringContaining(reason) }
      : [];
  });
  expect(found.map(({ file, line, message }) => ({ file, line, message }))).toEqual(expected);
}
