// Writes the gallery into out/gallery, or into the folder given as the argument.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSite } from './site.js';

const folder = process.argv[2] ?? fileURLToPath(new URL('../../out/gallery', import.meta.url));
const files = await buildSite();
mkdirSync(folder, { recursive: true });
for (const [name, text] of files) writeFileSync(join(folder, name), text);
console.log(`Wrote ${files.size} files. To look at them, run:`);
console.log(`npx vite preview --outDir ${relative('.', folder)}`);
