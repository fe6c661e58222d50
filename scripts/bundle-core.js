// Joins the modules of the main entry into one file. Node then imports it several times as fast,
// and runs it faster too. Each of those modules stays, as a file that re-exports its part, so that
// every other entry shares the one copy of the node classes.
import { writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { buildSync } from 'esbuild';

const ENTRIES = ['index.js', 'plugin/runtime.js'];
const CORE = 'core.js';

/** @param {string} dist The folder of the compiled modules. */
export function bundleCore(dist) {
  /** @param {import('esbuild').BuildOptions} options */
  const build = (options) =>
    buildSync({
      absWorkingDir: dist,
      bundle: true,
      format: 'esm',
      target: 'es2022',
      tsconfigRaw: {},
      ...options,
      metafile: true,
    }).metafile;
  /** @param {string[]} entryPoints */
  const survey = (entryPoints) => build({ entryPoints, outdir: '.survey', write: false });

  const modules = Object.values(survey(Object.keys(survey(ENTRIES).inputs)).outputs).map(
    ({ entryPoint: file = '', exports }) => {
      const prefix = file.replace(/\.js$/, '').replace(/\W/g, '_');
      return { file, names: exports.map((name) => ({ name, alias: `${prefix}_${name}` })) };
    },
  );
  const contents = modules.map(({ file, names }) =>
    reexport(
      names.map(({ name, alias }) => `${name} as ${alias}`),
      file,
    ),
  );
  // `minifySyntax` writes the constants in place.
  build({
    stdin: { contents: contents.join(''), resolveDir: dist },
    outfile: CORE,
    minifySyntax: true,
  });
  for (const { file, names } of modules) {
    const list = names.map(({ name, alias }) => `${alias} as ${name}`);
    writeFileSync(join(dist, file), reexport(list, relative(dirname(file), CORE)));
  }
}

/** @param {string[]} list @param {string} file */
function reexport(list, file) {
  const path = file.replaceAll('\\', '/').replace(/^(?!\.\.\/)/, './');
  return `export {\n${list.map((item) => `  ${item},\n`).join('')}} from '${path}';\n`;
}
