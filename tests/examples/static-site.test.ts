import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readPosts } from '../../examples/static-site/posts.js';
import { nuErrors } from '../../harness/nu.js';
import { root, scratch } from '../../harness/scratch.js';
import { attempt } from '../support/programs.js';

function folder(files = {}) {
  const { dir, remove } = scratch(files);
  onTestFinished(remove);
  return dir;
}

const build = (...folders) =>
  attempt('npm', ['run', '--silent', 'example:static-site', '--', ...folders], { cwd: root });

test('writes a valid page for each post, an index and a 404 page', () => {
  const site = folder();
  expect(build(site)).toMatchObject({ status: 0, stderr: '' });
  const names = readdirSync(site).sort();
  const posts = readdirSync(join(root, 'examples/static-site/posts')).sort();
  const postPages = posts.map((name) => name.replace(/md$/, 'html'));
  expect(names).toEqual([...postPages, '404.html', 'index.html']);

  const read = (name) => readFileSync(join(site, name), 'utf8');
  const links = (name) => [...read(name).matchAll(/href="(.*?)"/g)].map(([, href]) => href);
  expect(nuErrors(names.map(read)).flat()).toEqual([]);
  expect(links('index.html').slice(1)).toEqual(postPages.toReversed());
  expect(names).toEqual(expect.arrayContaining(postPages.flatMap(links)));
  expect(links('404.html')).toEqual(['/', '/']);
  expect(read('index.html')).toContain('Markdown &amp; &lt;html&gt;</a>');
  expect(read('2026-11-20-markdown-and-html.html')).toContain('<kbd>Tab</kbd>');
});

test('names every invalid post, and writes nothing', () => {
  const dir = folder({
    'posts/2026-01-01-image.md': '# Image\n\n<img src="a.png">',
    'posts/2026-01-02-open.md': '# Open\n\n<div>\n\nText',
    'posts/2026-01-03-ids.md': '# Ids\n\n<b id="a">1</b><b id="a">2</b>',
    'posts/2026-01-04-fine.md': '# Fine\n\nText',
  });
  const { status, stderr } = build(join(dir, 'site'), join(dir, 'posts'));
  expect(status).toBe(1);
  expect(stderr).toMatch(/2026-01-01-image\.md: .*\(missing-alt\)/);
  expect(stderr).toMatch(/2026-01-02-open\.md: .*\(unclosed-element\)/);
  expect(stderr).toMatch(/2026-01-03-ids\.md: .*\(duplicate-id\)/);
  expect(stderr).not.toContain('fine.md');
  expect(existsSync(join(dir, 'site'))).toBe(false);
});

test.each([
  ['index.md', '# Index', 'name a post like'],
  ['2026-13-01-month.md', '# Month', 'name a post like'],
  ['2026-02-30-day.md', '# Day', 'name a post like'],
  ['2026-01-01-empty.md', '', 'start a post with'],
  ['2026-01-01-blank.md', '#\n\nText', 'start a post with'],
  ['2026-01-01-untitled.md', 'Text', 'start a post with'],
])('refuses %s', (name, text, message) => {
  expect(() => readPosts(folder({ [name]: text }))).toThrow(`${name}: ${message}`);
});

test('a title is plain text, also after a byte order mark', () => {
  const [post] = readPosts(folder({ '2026-01-01-a.md': '\ufeff# *A* &amp; <i>b</i>\r\nText' }));
  expect(post).toMatchObject({ title: 'A & b', html: '<p>Text</p>\n' });
});
