import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { validateHtml } from 'tagwright/validate';
import { expect, onTestFinished, test } from 'vitest';
import { nuErrors } from '../../harness/nu.js';
import { root, scratch } from '../../harness/scratch.js';
import { run } from '../support/programs.js';

test('npm start writes a valid dashboard, and says where', () => {
  const { dir, remove } = scratch();
  onTestFinished(remove);
  const said = run('npm', ['start', '--silent', '--', dir], { cwd: root });
  expect(said).toBe(`Wrote ${join(dir, 'index.html')}\n`);

  const page = readFileSync(join(dir, 'index.html'), 'utf8');
  expect(page).toContain('#482 Escape &lt;/script&gt; in embedded JSON');
  for (const tag of ['<nav', '<table', '<form', '<picture']) expect(page).toContain(tag);
  expect(existsSync(join(dir, 'logo-light.svg'))).toBe(true);
  expect(nuErrors([page])).toEqual([[]]);
  expect(validateHtml(page)).toEqual([]);
});
