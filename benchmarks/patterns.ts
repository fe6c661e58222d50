// Prints the minified and gzipped size of each pattern's behaviour, bundled and inlined.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { render } from 'tagwright';
import { patternScript, type PatternName } from 'tagwright/aria';
import * as client from 'tagwright/aria/client';

const resolveDir = fileURLToPath(new URL('..', import.meta.url));

function sizesOf(enhancer: string) {
  const contents = `import { ${enhancer} } from 'tagwright/aria/client'; ${enhancer}();`;
  const options = { bundle: true, minify: true, format: 'esm', write: false } as const;
  const bundle = buildSync({ stdin: { contents, resolveDir }, ...options }).outputFiles[0]!.text;
  const name = enhancer.slice('enhance'.length) as PatternName | '';
  const inlined = render(patternScript({ patterns: name ? [name] : undefined }));
  return [name || 'all', { bundled: gzipSync(bundle).length, inlined: gzipSync(inlined).length }];
}

console.table(Object.fromEntries(Object.keys(client).map(sizesOf)));
