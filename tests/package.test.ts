// Uses the package as a newcomer would: installed into an empty project.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { validateHtml } from 'tagwright/validate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from '../harness/scratch.js';
import { compilers } from '../harness/tsc.js';
import { attempt, run as runProgram } from './support/programs.js';
import { blocksOf, linksIn, namedBlocksOf, readPage } from './support/samples.js';
import { followTutorial } from './support/tutorial.js';

// Outside the checkout, so that nothing resolves through its node_modules.
const work = mkdtempSync(join(tmpdir(), 'tagwright-'));
const example = blocksOf('README.md').find(({ language }) => language === 'ts')!.code;
let tarball: string;

const run = (cwd: string, command: string, ...args: string[]) => runProgram(command, args, { cwd });

function install(name: string, from: string) {
  const project = join(work, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  run(project, 'npm', 'install', '--prefer-offline', from);
  return project;
}

function compileIn(project: string, compiler: string, files: Record<string, string>, options = {}) {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    types: [],
    declaration: true,
    ...options,
  };
  const tsconfig = JSON.stringify({ compilerOptions, files: Object.keys(files) });
  for (const [name, text] of Object.entries({ ...files, 'tsconfig.json': tsconfig })) {
    writeFileSync(join(project, name), text);
  }
  const tsc = join(root, 'node_modules', compiler, 'bin/tsc');
  return spawnSync(process.execPath, [tsc], { cwd: project, encoding: 'utf8' }).stdout;
}

function expectExampleToRun(project: string) {
  expect(compileIn(project, compilers[7], { 'main.ts': example })).toBe('');
  expect(run(project, process.execPath, 'main.js')).toBe(
    '<ol><li value="2">Tom &amp; Jerry</li><li value="1"><a href="/">Home</a></li></ol>\n',
  );
}

beforeAll(() => {
  const [{ filename }] = JSON.parse(run(root, 'npm', 'pack', '--json', '--pack-destination', work));
  tarball = join(work, filename);
  install('packed', tarball);
});

afterAll(() => rmSync(work, { recursive: true, force: true }));

test("the README's first example compiles and runs from a tarball", () => {
  expectExampleToRun(join(work, 'packed'));
});

test('and from a git URL', () => {
  const repository = join(work, 'repository');
  for (const file of run(
    root,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ).split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  }
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Copy',
  );
  expectExampleToRun(install('cloned', `git+${pathToFileURL(repository)}`));
  // To build the package, npm first installs all that the project's development needs.
}, 900_000);

test.each([compilers[6], compilers[7]])(
  'generic components get declarations that another project can use (%s)',
  (compiler) => {
    const project = join(work, 'packed');
    const library = readFileSync(join(root, 'tests/types/cases/ordinary.txt'), 'utf8');
    expect(
      compileIn(
        project,
        compiler,
        { 'library.ts': library },
        { skipLibCheck: true, lib: ['es2022'] },
      ),
    ).toBe('');
    expect(readFileSync(join(project, 'library.d.ts'), 'utf8')).not.toMatch(/\bany\b/);
    rmSync(join(project, 'library.ts'));
    const user =
      "import { form } from 'tagwright';\nimport { Card } from './library.js';\nform(Card(form()));";
    expect(compileIn(project, compiler, { 'user.ts': user }, { skipLibCheck: true })).toMatch(
      /^user.ts\(3,6\).*<form> cannot be inside <form>.*\n$/,
    );
  },
);

test('every entry loads, and the command runs', () => {
  const project = join(work, 'packed');
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const entries = Object.keys(exports).filter((entry) => exports[entry].default);
  const script = entries.map((entry) => `await import('tagwright${entry.slice(1)}');`).join('');
  expect(
    run(project, process.execPath, '--input-type=module', '-e', `${script} console.log('loaded')`),
  ).toBe('loaded\n');
  const convert = attempt(join(project, 'node_modules/.bin/tagwright'), ['convert', '-'], {
    input: '<p>Hi</p>',
  });
  expect(convert.stdout).toContain("p('Hi')");
});

test.each([
  [{}, ['tagwright', 'tagwright/internal']],
  [{ exclude: ['tagwright'] }, []],
  [{ noDiscovery: true }, []],
])('with %j, Vite bundles %j for its first load', async (optimizeDeps, expected) => {
  const project = join(work, 'packed');
  const page = `<script type="module">import { p } from 'tagwright'; p();</script>`;
  writeFileSync(join(project, 'index.html'), page);
  const script = `
    import tagwright from 'tagwright/plugin';
    import { createServer } from '${pathToFileURL(join(root, 'node_modules/vite/dist/node/index.js'))}';
    const server = await createServer({
      logLevel: 'silent',
      plugins: [tagwright.vite({ precompile: true })],
      optimizeDeps: { force: true, entries: 'index.html', ...${JSON.stringify(optimizeDeps)} },
      server: { middlewareMode: true, ws: false, watch: null },
    });
    const optimizer = server.environments.client.depsOptimizer;
    await optimizer?.scanProcessing;
    console.log(JSON.stringify(optimizer?.metadata.depInfoList.map(({ id }) => id) ?? []));
    await server.close();`;
  const found = JSON.parse(run(project, process.execPath, '--input-type=module', '-e', script));
  expect([...new Set(found)].sort()).toEqual(expected);
});

test('the tutorial leads from an empty folder to a served page', async () => {
  const folder = join(work, 'tutorial');
  mkdirSync(folder);
  cpSync(tarball, join(folder, basename(tarball)));
  const url = await followTutorial(folder);

  const post = (title) => fetch(url, { method: 'POST', body: new URLSearchParams({ title }) });
  const added = await (await post('<Emma>')).text();
  expect(added).toContain('<cite>&lt;Emma&gt;</cite>');
  expect(added).toContain('role="tablist"');
  const refused = await post('');
  expect(refused.status).toBe(422);
  const withError = await refused.text();
  expect(withError).toContain('Enter a title.');
  expect([added, withError].flatMap((page) => validateHtml(page))).toEqual([]);

  const [, right, wrong] = /change `(.*)` to `(.*)`/.exec(readPage('docs/tutorial.md'))!;
  const page = join(folder, 'page.ts');
  writeFileSync(page, readFileSync(page, 'utf8').replace(right!, wrong!));
  const rule = blocksOf('docs/tutorial.md').find(({ language }) => language === 'text')!.code;
  expect(attempt('npx', ['tsc'], { cwd: folder }).stdout).toContain(rule.trim());
});

test('the recipes compile and run', () => {
  const project = join(work, 'packed');
  const files = namedBlocksOf('docs/recipes.md');
  const typeRoots = [join(root, 'node_modules/@types')];
  const options = { types: ['node'], typeRoots, skipLibCheck: true };
  expect(compileIn(project, compilers[7], files, options)).toBe('');
  writeFileSync(join(project, 'site.css'), 'a > b { content: "</style>" }');
  const outputOf = (file) => run(project, process.execPath, file);
  expect(outputOf('page.cjs')).toBe('<p>Hello</p>\n');
  expect(outputOf('styles.js')).toMatch(/^<style>a > b { content: "[^/]*\\\/?[^<]*" }<\/style>\n$/);
  const mail = outputOf('mail.js');
  expect(mail).toContain('<!--[if mso]><style>td { font-family: Arial }</style><![endif]-->');
  expect(mail).toMatch(/<center><table [^>]*cellpadding="0".*align="left">Hello, Tom &amp; Jerry/);
});

test('the package has the notices of its data, and every file that its pages link to', () => {
  const installed = join(work, 'packed/node_modules/tagwright');
  const read = (name) => readFileSync(join(installed, name), 'utf8');
  const sources = JSON.parse(readFileSync(join(root, 'specs/sources.json'), 'utf8'));
  for (const name of Object.keys(sources)) expect(read('NOTICES.md')).toContain(name);

  const pages = readdirSync(installed, { recursive: true, encoding: 'utf8' }).filter(
    (name) => name.endsWith('.md') && !/^(node_modules|examples)/.test(name),
  );
  expect(pages).toContain('README.md');
  const broken = pages.flatMap((page) =>
    linksIn(read(page))
      .filter(({ path }) => !existsSync(join(installed, dirname(page), path)))
      .map(({ path }) => `${page}: ${path}`),
  );
  expect(broken).toEqual([]);
});

test('publint and attw find nothing', () => {
  const tool = (name: string, ...args: string[]) => {
    const { status, stdout } = attempt(join(root, 'node_modules/.bin', name), args);
    return status === 0 ? 'clean' : stdout;
  };
  expect(tool('publint', 'run', '--strict', tarball)).toBe('clean');
  expect(tool('attw', '--profile', 'esm-only', tarball)).toBe('clean');
});
