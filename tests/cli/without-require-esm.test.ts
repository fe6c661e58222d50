// Node 22 before 22.12 cannot `require` an ES module, and neither can Yarn's Plug'n'Play on Node 20.
import { spawnSync } from 'node:child_process';
import { afterAll, expect, test } from 'vitest';
import { project } from '../dev/project.js';

const { dir, node, remove } = project({
  'tagwright.config.json': '{ "exclude": ["pages/old"], "elements": ["card.idl"] }',
  'card.idl': 'partial interface HTMLButtonElement { [Reflect] attribute boolean shiny; };',
  'pages/utf-8.html': '<button shiny>é</button>',
  'pages/legacy.html': Buffer.from(
    '<!doctype html><html lang="ja"><meta charset="shift_jis"><title>\x93\xfa</title>',
    'latin1',
  ),
  'pages/old/broken.html': '<ul><p>',
  'app.tsx': Buffer.from('\ufeffexport const App = () => <p><div>é</div></p>;', 'utf16le'),
});
afterAll(remove);

const FLAG = '--no-experimental-require-module';

test.each([
  [['check', 'pages/**/*.html'], 0, '0 errors and 1 warning in 1 of 2 files.'],
  [['convert', 'pages'], 0, "title('日')"],
  [['lint', '--format', 'sarif', 'app.tsx'], 1, 'invalid-child'],
  [['generate', '--out', 'elements.ts'], 0, 'elements.ts'],
])('%j runs', (args, code, output) => {
  const main = 'node_modules/tagwright/dist/cli/main.js';
  const { status, stdout, stderr } = spawnSync(process.execPath, [FLAG, main, ...args], {
    cwd: dir,
    encoding: 'utf8',
  });
  expect(stdout, stderr).toContain(output);
  expect(status).toBe(code);
});

test('every entry loads', () => {
  const script = `const { default: { exports } } = await import('tagwright/package.json', { with: { type: 'json' } });
    const entries = Object.keys(exports).filter((entry) => exports[entry].default);
    for (const entry of entries) await import('tagwright' + entry.slice(1));
    console.log(entries.join(' '));`;
  expect(node([FLAG, '--input-type=module', '-e', script])).toContain('./plugin ./eslint');
});
