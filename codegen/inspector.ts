// Bundles src/dev/overlay into the script that `inspector()` inlines. An argument names another
// file to write.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { format, resolveConfig } from 'prettier';

const root = fileURLToPath(new URL('..', import.meta.url));
const filepath = join(root, 'src/generated/dev/overlay-script.ts');

const { outputFiles } = await build({
  entryPoints: [join(root, 'src/dev/overlay/main.ts')],
  bundle: true,
  minify: true,
  globalName: 'overlay',
  target: 'es2022',
  // Keeps the script on one line.
  supported: { 'template-literal': false },
  write: false,
});

const code = `// Generated from src/dev/overlay by \`npm run generate:inspector\`. Do not edit.

export const overlayScript: string = ${JSON.stringify(outputFiles[0]!.text.trim())};
`;
const target = process.argv[2] ?? filepath;
mkdirSync(dirname(target), { recursive: true });
writeFileSync(target, await format(code, { ...(await resolveConfig(filepath)), filepath }));
