// Writes src/generated/aria from the folders of src/aria: each behaviour, helper and style sheet
// as a minified string, and the lists of what each pattern needs.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import { format, resolveConfig } from 'prettier';

const source = fileURLToPath(new URL('../src/aria', import.meta.url));
export const output = fileURLToPath(new URL('../src/generated/aria', import.meta.url));

const HEADER = '// Generated from src/aria by `npm run generate:patterns`. Do not edit.\n';
const THEME = 'shared/style.css';

const read = (path: string) => readFileSync(join(source, path), 'utf8');
const exists = (path: string) => existsSync(join(source, path));
const nameOf = (path: string) =>
  path.replace(/\.\w+$/, '').replace(/\W(\w)/g, (_, letter: string) => letter.toUpperCase());

interface Module {
  /** A block that takes its imports from `$$`, and puts its exports there. */
  block: string;
  imports: string[];
  exports: string[];
}

const modules = new Map<string, Module>();

/** Minifies one module on its own, so that a change to it changes no other's text. */
function moduleAt(path: string): Module {
  if (modules.has(path)) return modules.get(path)!;
  const imports: string[] = [];
  const imported: string[] = [];
  const exports: string[] = [];
  const bindings = (list: string) => list.split(',').map((binding) => binding.split(' as '));
  const { code } = transformSync(read(path), {
    loader: 'ts',
    format: 'esm',
    target: 'es2022',
    minify: true,
    sourcefile: path,
  });
  const body = code
    .trim()
    .replace(/import\{([^}]*)\}from"(\.[^"]*)\.js";/g, (_, list: string, from: string) => {
      imports.push(posix.join(posix.dirname(path), `${from}.ts`));
      imported.push(...bindings(list).map((names) => names.join(':')));
      return '';
    })
    .replace(/export\{([^}]*)\};$/, (_, list: string) =>
      bindings(list)
        .map(([local, name = local]) => {
          exports.push(name!);
          const isEnhancer = path.endsWith('/behaviour.ts') && name!.startsWith('enhance');
          return isEnhancer ? `${local}();` : `$$.${name}=${local};`;
        })
        .join(''),
    );
  const opening = imported.length ? `let{${imported}}=$$;` : '';
  const module = { block: `{${opening}${body.replace(/;$/, '')}}`, imports, exports };
  modules.set(path, module);
  return module;
}

/** The modules that `path` needs, each after its own imports, and then `path`. */
function withImports(path: string, importers: string[] = []): string[] {
  if (importers.includes(path)) throw new Error(`src/aria/${path} imports itself in a cycle`);
  return [
    ...moduleAt(path).imports.flatMap((next) => withImports(next, [...importers, path])),
    path,
  ];
}

/** A pattern's folder, after those of the patterns whose markup it renders. */
function withRendered(folder: string): string[] {
  const used = moduleAt(`${folder}/markup.ts`).imports.filter((path) =>
    path.endsWith('/markup.ts'),
  );
  return [...used.flatMap((path) => withRendered(posix.dirname(path))), folder];
}

function textOf(path: string): string {
  if (path.endsWith('.css')) {
    // Nesting is flattened for browsers that have the rest of what the look needs.
    const options = { loader: 'css', minify: true, supported: { nesting: false } } as const;
    return transformSync(read(path), { ...options, sourcefile: path }).code.trim();
  }
  const { block } = moduleAt(path);
  if (/\b(import|export)[{*" ]/.test(block)) {
    throw new Error(`src/aria/${path} may only import and export by name, within src/aria`);
  }
  return block;
}

function checkExportsDiffer(paths: string[]): void {
  const owners = new Map<string, string>();
  for (const path of paths.filter((path) => path.endsWith('.ts'))) {
    for (const name of moduleAt(path).exports) {
      if (owners.has(name)) throw new Error(`${owners.get(name)} and ${path} both export ${name}`);
      owners.set(name, path);
    }
  }
}

/** The text of every generated file, by its name. */
export async function generate(): Promise<Record<string, string>> {
  const folders = readdirSync(source)
    .filter((folder) => exists(`${folder}/markup.ts`))
    .sort();
  const needs = folders.map((folder) => {
    const present = (file: string) =>
      withRendered(folder)
        .map((each) => `${each}/${file}`)
        .filter(exists);
    return {
      names: moduleAt(`${folder}/markup.ts`).exports.filter((name) => /^[A-Z][a-z]/.test(name)),
      script: [...new Set(present('behaviour.ts').flatMap((path) => withImports(path)))],
      styles: [...new Set([THEME, ...present('style.css')])],
    };
  });
  const pieces = [...new Set(needs.flatMap(({ script, styles }) => [...script, ...styles]))].sort();
  checkExportsDiffer(pieces);

  const listOf = (paths: string[]) => `[${paths.map((path) => `pieces.${nameOf(path)}`)}]`;
  const rows = needs.flatMap(({ names, script, styles }) =>
    names.map((name) => `${name}: { script: ${listOf(script)}, styles: ${listOf(styles)} },`),
  );
  const names = needs.flatMap(({ names }) => names.map((name) => `'${name}'`));
  const files = {
    'pieces.ts': pieces
      .map((path) => `export const ${nameOf(path)}: string = ${JSON.stringify(textOf(path))};`)
      .join('\n'),
    'patterns.ts': `import * as pieces from './pieces.js';

      export type PatternName = ${names.join('|')};

      export const patterns: Record<PatternName, { script: string[]; styles: string[] }> = {
        ${rows.join('\n')}
      };`,
    'enhancers.ts': folders
      .filter((folder) => exists(`${folder}/behaviour.ts`))
      .map((folder) => {
        const { exports } = moduleAt(`${folder}/behaviour.ts`);
        const enhancers = exports.filter((name) => name.startsWith('enhance'));
        return `export { ${enhancers} } from '../../aria/${folder}/behaviour.js';`;
      })
      .join('\n'),
  };

  const options = { ...(await resolveConfig(join(output, 'pieces.ts'))), parser: 'typescript' };
  const formatted: Record<string, string> = {};
  for (const [name, text] of Object.entries(files)) {
    formatted[name] = await format(HEADER + text, options);
  }
  return formatted;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const files = await generate();
  mkdirSync(output, { recursive: true });
  for (const name of readdirSync(output)) if (!(name in files)) rmSync(join(output, name));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(output, name), text);
}
