import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { create } from 'tar';
import { onTestFinished, vi } from 'vitest';
import { run } from '../../../codegen/update/run.js';
import { root, scratch } from '../../../harness/scratch.js';
import { markup, packages, projectFiles } from '../fixture.js';
import { contentsOf, modelIn } from '../support.js';

function write(file: string, text: string) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function registry() {
  const { dir, remove } = scratch();
  const index = {};
  onTestFinished(remove);
  vi.stubEnv('npm_execpath', fileURLToPath(new URL('npm-cli.js', import.meta.url)));
  vi.stubEnv('FAKE_REGISTRY', dir);

  function publish(name, version, changed = {}) {
    const files = { ...packages[name], ...changed, 'package.json': JSON.stringify({ version }) };
    const filename = `${name.replace(/\W/g, '')}-${version}.tgz`;
    const cwd = join(dir, `${filename}.files`);
    for (const [file, text] of Object.entries(files)) write(join(cwd, 'package', file), text);
    create({ file: join(dir, filename), cwd, gzip: true, sync: true }, ['package']);
    const hash = createHash('sha512').update(readFileSync(join(dir, filename)));
    const entry = { name, version, filename, files, integrity: `sha512-${hash.digest('base64')}` };
    index[`${name}@${version}`] = index[`${name}@latest`] = entry;
    write(join(dir, 'index.json'), JSON.stringify(index));
    return entry.integrity;
  }
  return publish;
}

/** A small project as the working directory, and a registry that has 1.0.0 of each source. */
export function project(files = {}) {
  const publish = registry();
  const { dir, remove } = scratch({ ...projectFiles((name) => publish(name, '1.0.0')), ...files });
  process.chdir(dir);
  onTestFinished(() => {
    process.chdir(root);
    vi.unstubAllEnvs();
    remove();
  });
  // All that an update reads of the generated code.
  write('src/generated/model/index.ts', `export const model = ${JSON.stringify(modelIn(dir))};`);

  return {
    dir,
    publish,
    /** Publishes the fixture's data after `edit`. */
    publishMarkup: (version, edit?) =>
      publish('@markuplint/html-spec', version, { 'index.json': JSON.stringify(markup(edit)) }),
    contents: () => contentsOf(dir),
    read: (file) => readFileSync(join(dir, file), 'utf8'),
    /** What `npm run generate` would build now. */
    model: () => modelIn(dir),
    async update(...args: string[]) {
      const [out, errors] = [[], []];
      const code = await run(args, {
        log: (text) => out.push(text),
        error: (text) => errors.push(text),
      });
      const text = out.join('\n');
      return { code, text, error: errors.join('\n'), report: sectionsOf(text) };
    },
  };
}

/** The lines of a report by heading, less those on the sources. */
function sectionsOf(text: string): Record<string, string[]> {
  const sections = text
    .replaceAll('\n    ', ' ')
    .split('\n\n')
    .map((each) => each.split('\n  - '));
  return Object.fromEntries(
    sections
      .filter(([title, first]) => first && first !== 'nothing' && title !== 'Sources')
      .map(([title, ...lines]) => [title, lines]),
  );
}

export const ADDED = 'Added';
export const KEPT = 'Removed upstream, and kept as deprecated';
export const CONTENT = 'Content models changed';
export const OTHER = 'Other changes';
export const BREAKING = 'Could stop existing code from compiling';
export const MARKUP = '@markuplint/html-spec';
