import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { bundleSize } from '../../benchmarks/render/footprint.js';
import { bundleCore } from '../../scripts/bundle-core.js';
import { project } from '../dev/project.js';

const { dir, node, remove } = project({
  'entries.js': `import 'tagwright/dev';
import { div, render } from 'tagwright';
import { Alert } from 'tagwright/aria';
import { renderAsync } from 'tagwright/server';
import { g } from 'tagwright/svg';
import { mi } from 'tagwright/mathml';
console.log(await renderAsync(div(g(), mi()), { sourceMap: true }));
console.log(render(Alert({ id: 'a', content: 'b' }), { sourceMap: true }));`,
});
afterAll(remove);
const dist = join(dir, 'node_modules/tagwright/dist');
bundleCore(dist);

test('div, p, a and render take at most 5.5 kB, minified and gzipped', () => {
  expect(bundleSize(dir)).toBeLessThanOrEqual(5500);
});

test('the main entry is two files', () => {
  const imports = (file) =>
    readFileSync(join(dist, file), 'utf8').match(/(?<= from ['"])[.\w/:]+/g);
  expect([imports('index.js'), imports('core.js')]).toEqual([['./core.js'], null]);
});

test('all entries share its nodes, and its frames are known as the library’s', () => {
  const [mixed, pattern] = node(['entries.js']).split('\n');
  const at = (place) => `data-tagwright-source="entries.js:${place}"`;
  expect(mixed).toBe(`<div ${at('7:31')}><g ${at('7:35')}/><mi ${at('7:40')}/></div>`);
  expect(pattern).toContain(at('8:20'));
});
