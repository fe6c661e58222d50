// Compiles each contender's workloads to a module that plain Node runs. No library is bundled.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import tagwright from '../../../src/plugin/index.js';

export const BASELINE = 'template literal';
export const PLAIN = 'Tagwright';
export const PRECOMPILED = 'Tagwright, precompiled';
export const KITA = '@kitajs/html';

const source = (name: string) => join(import.meta.dirname, name);

function jsx(library: string, renderer: string): BuildOptions {
  let contents = readFileSync(source('jsx.jsx'), 'utf8');
  if (library !== KITA) contents = contents.replace(/\s+safe(?=\s*>)/g, '');
  if (library === 'react') contents = contents.replaceAll(' class=', ' className=');
  // Keys are for lists that are updated, and only React asks for them on a server.
  else contents = contents.replace(/\s+key=\{[^}]*\}/g, '');
  return {
    stdin: { contents: contents.replace(/^import .*/m, renderer), loader: 'jsx' },
    jsx: 'automatic',
    jsxImportSource: library,
  };
}

const CONTENDERS: Record<string, BuildOptions> = {
  [BASELINE]: { entryPoints: [source('literal.ts')] },
  [PRECOMPILED]: {
    entryPoints: [source('tagwright.ts')],
    plugins: [tagwright.esbuild({ precompile: true })],
  },
  [PLAIN]: { entryPoints: [source('tagwright.ts')] },
  ghtml: { entryPoints: [source('ghtml.ts')] },
  [KITA]: jsx(KITA, 'const render = (html) => html;'),
  'preact-render-to-string': jsx('preact', "import { render } from 'preact-render-to-string';"),
  'react-dom': jsx('react', "import { renderToStaticMarkup as render } from 'react-dom/server';"),
  'hono/jsx': jsx('hono/jsx', 'const render = (node) => node.toString();'),
};

/** The compiled file of each contender, by its name. */
export async function compileContenders(folder: string): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  for (const [name, options] of Object.entries(CONTENDERS)) {
    const outfile = join(folder, `${name.replace(/\W+/g, '-')}.js`);
    await build({ ...options, outfile, format: 'esm', target: 'node20', tsconfigRaw: {} });
    files.set(name, outfile);
  }
  return files;
}
