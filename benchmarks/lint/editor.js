// Lints edited texts one at a time, as an editor does, and prints how long each takes.
import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';

const { default: tagwright } = await import(pathToFileURL(process.argv[2]).href);
const parsing = { files: ['**/*.tsx'], languageOptions: { parser: typescript.parser } };
const eslint = new ESLint({
  overrideConfigFile: true,
  overrideConfig: [parsing, tagwright.configs.recommended],
});

const files = readdirSync('.', { recursive: true }).filter((name) => name.endsWith('.tsx'));
const times = [];
// Far apart, so that most of what each imports has not been read yet.
for (const filePath of files.filter((_, index) => index % 10 === 0).reverse()) {
  const text = `${readFileSync(filePath, 'utf8')}// edited\n`;
  const start = performance.now();
  await eslint.lintText(text, { filePath });
  times.push(performance.now() - start);
}
const first = times.shift();
times.sort((a, b) => a - b);
const at = (share) => times[Math.ceil(share * times.length) - 1].toFixed(0);
console.log(
  `ESLint with the plugin, in ms: the first file ${first.toFixed(0)}; of ${times.length} more, median ${at(0.5)}, 95th percentile ${at(0.95)}, slowest ${at(1)}`,
);
