// Reads specs/packages, and stops at anything that is not in the form of `PackageFacts`.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { model } from '../../src/generated/model/index.js';
import type { PackageFacts } from '../../src/lint/packages/facts.js';
import { at, expectKeys, stop } from '../errors.js';

const STEP = /^([a-z][a-z\d]*)(\[[a-z-]+(=[\w-]+)?\])*$/;
const NAME = /^\w+(\.\w+)*(\.\*)?$/;
const MODULE = /^[@\w][\w./-]*(#\w+)?$/;

type Test = [holds: (value: unknown) => boolean, description: string];

const isWord = (value: unknown) => typeof value === 'string' && /^\w+$/.test(value);
const word: Test = [isWord, 'a name'];
const words: Test = [(value) => Array.isArray(value) && value.every(isWord), 'a list of names'];

const OPTIONS: Record<string, Test> = {
  since: [Number.isInteger, 'a major version'],
  prefix: word,
  hasSubpaths: [(value) => typeof value === 'boolean', 'true or false'],
  slotProp: word,
  tagProps: words,
  opaqueProps: words,
};

export function readPackages(folder: string): PackageFacts[] {
  const seen = new Set<string>();
  return readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .sort()
    .flatMap((name) =>
      at(name, () =>
        listIn(readFileSync(join(folder, name), 'utf8')).map((entry, index) =>
          at(`entry ${index + 1}${titleOf(entry)}`, () => checkEntry(entry, seen)),
        ),
      ),
    );
}

function listIn(text: string): unknown[] {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    stop((error as Error).message);
  }
  return Array.isArray(value) ? value : stop('the file must be a list of entries');
}

function titleOf(entry: unknown): string {
  const module = (entry as Partial<PackageFacts> | null)?.modules?.[0];
  return module ? ` (${module})` : '';
}

function fieldsOf(value: unknown, what: string): Record<string, unknown> {
  if (typeof value !== 'object' || !value || Array.isArray(value))
    stop(`${what} must be an object`);
  return value as Record<string, unknown>;
}

function checkEntry(entry: unknown, seen: Set<string>): PackageFacts {
  const fields = fieldsOf(entry, 'an entry');
  expectKeys(fields, ['modules', 'components', ...Object.keys(OPTIONS)]);
  const { modules } = fields;
  if (!Array.isArray(modules) || modules.length === 0) stop('"modules" must list a module');
  for (const module of modules) {
    if (typeof module !== 'string' || !MODULE.test(module)) stop(`"${module}" is no module`);
    for (const name of Object.keys(Object(fields.components))) {
      if (seen.has(`${module} ${name}`)) stop(`"${module}" has an entry already for ${name}`);
      seen.add(`${module} ${name}`);
    }
  }
  for (const [key, [holds, description]] of Object.entries(OPTIONS))
    if (key in fields && !holds(fields[key])) stop(`"${key}" must be ${description}`);
  for (const [name, rendering] of Object.entries(fieldsOf(fields.components, '"components"'))) {
    if (!NAME.test(name)) stop(`"${name}" is no name of a component`);
    at(name, () => checkRendering(rendering, name.endsWith('.*')));
  }
  return entry as PackageFacts;
}

function checkRendering(rendering: unknown, isWildcard: boolean): void {
  if (rendering === null || rendering === '#children' || rendering === '#slot') return;
  if (rendering === '#tag') {
    if (!isWildcard) stop('"#tag" needs a name that ends in ".*"');
  } else if (typeof rendering === 'string') {
    for (const step of rendering.split(' > ')) {
      const tag = STEP.exec(step)?.[1] ?? stop(`"${rendering}" is no rendering`);
      if (!isTag(tag)) stop(`the tag "${tag}" is not known`);
    }
  } else {
    const fields = fieldsOf(rendering, 'a rendering that is no string or null');
    expectKeys(fields, ['by', 'cases', 'given', 'absent']);
    if (!isWord(fields.by)) stop('"by" must be the name of a prop');
    for (const key of ['given', 'absent']) if (!(key in fields)) stop(`"${key}" is missing`);
    const cases = Object.values(fieldsOf(fields.cases ?? {}, '"cases"'));
    for (const outcome of [...cases, fields.given, fields.absent])
      checkRendering(outcome, isWildcard);
  }
}

const isTag = (tag: string) => tag === 'svg' || Object.hasOwn(model.elements, tag);
