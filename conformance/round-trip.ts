import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { decode } from '../src/cli/decode.js';
import { convertAndCompile } from './converted.js';
import type { Corpus } from './corpus.js';
import { figure, type Figure } from './figures.js';
import { firstDifference } from './same-document.js';
import { execute, type Workspace } from './workspace.js';

/** Whether each page converts, compiles, and renders to the document that it was. */
export async function roundTrip(
  workspace: Workspace,
  { folder, list }: Required<Corpus>['pages'],
): Promise<Figure[]> {
  const { errors } = workspace.examine('check', folder);
  const isValid = (file: string): boolean => !errors.has(join(folder, file));
  const [valid, others] = [list.filter(isValid), list.filter((file) => !isValid(file))];
  const strict = convertAndCompile(workspace, 'pages', [folder], valid);
  const loose = convertAndCompile(workspace, 'pages-loose', ['--loose', folder], others);
  const convertedAs = (file: string) => (isValid(file) ? strict : loose);
  const rendered = renderAll(
    workspace,
    list.map((file) => convertedAs(file).moduleOf(file)),
  );
  const sources = await Promise.all(list.map((file) => decode(readFileSync(join(folder, file)))));

  function faultOf(file: string): string | undefined {
    const { html, error } = rendered[list.indexOf(file)]!;
    const fault =
      convertedAs(file).errorOf(file) ??
      error ??
      firstDifference(sources[list.indexOf(file)]!.text, html!);
    return fault && `${file}: ${fault}`;
  }

  return [
    figure('pages compile and render the same', 100, list, faultOf),
    figure('  valid ones, without --loose', undefined, valid, faultOf),
    figure('  invalid ones, with --loose', undefined, others, faultOf),
  ];
}

const RENDER = `
import { render } from 'tagwright';
const results = [];
for (const url of process.argv.slice(2)) {
  try {
    results.push({ html: render((await import(url)).default) });
  } catch (error) {
    results.push({ error: error.message });
  }
}
console.log(JSON.stringify(results));
`;

/** Runs the modules in a plain Node process, where the package's name leads to the build. */
function renderAll(workspace: Workspace, modules: readonly (string | undefined)[]) {
  const urls = modules.map((module) => {
    if (!module) return '';
    const path = join(workspace.folder, module);
    writeFileSync(`${path}.js`, transformSync(readFileSync(path), { loader: 'ts' }).code);
    return pathToFileURL(`${path}.js`).href;
  });
  writeFileSync(join(workspace.folder, 'render.js'), RENDER);
  const run = execute(process.execPath, ['render.js', ...urls], workspace.folder);
  if (run.status !== 0) throw new Error(`Rendering failed: ${run.stderr}`);
  return JSON.parse(run.stdout) as { html?: string; error?: string }[];
}
