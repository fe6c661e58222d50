// Uses the package as a newcomer would: installed into an empty project.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { blocksOf } from './support/samples.js';
import { root } from './support/scratch.js';
import { compilers } from './support/tsc.js';

// Outside the checkout, so that nothing resolves through its node_modules.
const work = mkdtempSync(join(tmpdir(), 'tagwright-'));
const example = blocksOf('README.md').find(({ language }) => language === 'ts')!.code;
let tarball: string;

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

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
});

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
  const convert = spawnSync(join(project, 'node_modules/.bin/tagwright'), ['convert', '-'], {
    input: '<p>Hi</p>',
    encoding: 'utf8',
  });
  expect(convert.stdout).toContain("p('Hi')");
});

test('publint and attw find nothing', () => {
  const tool = (name: string, ...args: string[]) => {
    const { status, stdout } = spawnSync(join(root, 'node_modules/.bin', name), args, {
      encoding: 'utf8',
    });
    return status === 0 ? 'clean' : stdout;
  };
  expect(tool('publint', 'run', '--strict', tarball)).toBe('clean');
  expect(tool('attw', '--profile', 'esm-only', tarball)).toBe('clean');
});
