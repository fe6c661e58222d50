// Compiles each contender's workloads to a module that plain Node runs. No library is bundled.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import tagwright from '../../src/plugin/index.js';

export const BASELINE = 'template literal';
export const PLAIN = 'Tagwright';
export const PRECOMPILED = 'Tagwright, precompiled';
export const KITA = '@kitajs/html';

const source = (name: string) => join(import.meta.dirname, name);

function jsx(library: string): BuildOptions {
  let contents = readFileSync(source('jsx.jsx'), 'utf8');
  if (library !== KITA) contents = contents.replace(/\s+safe(?=\s*>)/g, '');
  if (library === 'react') {
    contents = contents.replaceAll(' class=', ' className=').replaceAll(' datetime=', ' dateTime=');
  } else {
    // Keys are for lists that are updated, and only React asks for them on a server.
    contents = contents.replace(/\s+key=\{[^}]*\}/g, '');
  }
  return { stdin: { contents, loader: 'jsx' }, jsx: 'automatic', jsxImportSource: library };
}

const WORKLOADS = {
  literal: { entryPoints: [source('literal.ts')] },
  precompiled: {
    entryPoints: [source('tagwright.ts')],
    plugins: [tagwright.esbuild({ precompile: true })],
  },
  plain: { entryPoints: [source('tagwright.ts')] },
  ghtml: { entryPoints: [source('ghtml.ts')] },
  kita: jsx(KITA),
  preact: jsx('preact'),
  react: jsx('react'),
  hono: jsx('hono/jsx'),
} satisfies Record<string, BuildOptions>;

/** By name: whose workloads it runs, and the code that exports what is done with their result. */
export type Contenders = Record<string, readonly [keyof typeof WORKLOADS, string]>;

const AS_IT_IS = 'export const render = (html) => html;';
const renderer = (name: string, module: string) => `export { ${name} as render } from '${module}';`;

export const RENDERERS: Contenders = {
  [BASELINE]: ['literal', AS_IT_IS],
  [PRECOMPILED]: ['precompiled', renderer('render', 'tagwright')],
  [PLAIN]: ['plain', renderer('render', 'tagwright')],
  ghtml: ['ghtml', AS_IT_IS],
  [KITA]: ['kita', AS_IT_IS],
  'preact-render-to-string': ['preact', renderer('render', 'preact-render-to-string')],
  'react-dom': ['react', renderer('renderToStaticMarkup', 'react-dom/server')],
  'hono/jsx': ['hono', 'export const render = (node) => node.toString();'],
};

export const ASYNC_RENDERERS: Contenders = {
  'renderToStream, plain': ['plain', renderer('renderToStream', 'tagwright/server')],
  'renderToStream, precompiled': ['precompiled', renderer('renderToStream', 'tagwright/server')],
  'renderAsync, plain': ['plain', renderer('renderAsync', 'tagwright/server')],
  'renderAsync, precompiled': ['precompiled', renderer('renderAsync', 'tagwright/server')],
};

const HTML_RESPONSE = `import { htmlResponse } from 'tagwright/server';
  export const respond = (c, page) => htmlResponse(page);`;
const C_HTML = 'export const respond = (c, page) => c.html(page);';

/** Each answers a Hono request in the way that its own docs give. */
export const RESPONDERS: Contenders = {
  [PRECOMPILED]: ['precompiled', HTML_RESPONSE],
  [PLAIN]: ['plain', HTML_RESPONSE],
  'Tagwright, renderAsync': [
    'plain',
    `import { renderAsync } from 'tagwright/server';
    export const respond = (c, page) => c.html(renderAsync(page));`,
  ],
  [KITA]: ['kita', C_HTML],
  'hono/jsx': ['hono', C_HTML],
  'react-dom, streamed': [
    'react',
    `import { renderToReadableStream } from 'react-dom/server';
    export const respond = async (c, page) =>
      c.body(await renderToReadableStream(page), 200, { 'content-type': 'text/html' });`,
  ],
};

/** The compiled file of each contender, by its name. */
export async function compile(
  contenders: Contenders,
  folder: string,
): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  for (const [name, [workloads, code]] of Object.entries(contenders)) {
    const outfile = join(folder, `${workloads}.js`);
    await build({
      ...WORKLOADS[workloads],
      outfile,
      format: 'esm',
      target: 'node20',
      tsconfigRaw: {},
    });
    const file = join(folder, `contender-${name.replace(/\W+/g, '-')}.js`);
    writeFileSync(file, `export * from './${workloads}.js';\n${code}\n`);
    files.set(name, file);
  }
  return files;
}
