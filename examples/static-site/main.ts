// Builds a site from Markdown. The arguments are the folder to write and the folder of posts.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { render } from 'tagwright';
import { validateHtml } from 'tagwright/validate';
import { Index, NotFound, PostPage } from './pages.js';
import { PostError, readPosts } from './posts.js';

function build(from: string, to: string): void {
  const posts = readPosts(from);
  const pages = [
    ...posts.map((post) => ({
      source: post.source,
      path: post.path,
      text: render(PostPage(post)),
    })),
    { source: 'the index', path: 'index.html', text: render(Index(posts)) },
    { source: 'the 404 page', path: '404.html', text: render(NotFound()) },
  ];

  // The compiler cannot see what Markdown gives, so every page is checked before any is written.
  const errors = pages.flatMap(({ source, text }) =>
    validateHtml(text)
      .filter(({ severity }) => severity === 'error')
      .map(({ message, code }) => `${source}: ${message} (${code})`),
  );
  if (errors.length > 0) throw new PostError(errors.join('\n'));

  mkdirSync(to, { recursive: true });
  for (const { path, text } of pages) writeFileSync(join(to, path), text);
  console.log(`Wrote ${pages.length} pages. Open ${resolve(to, 'index.html')}`);
}

const [to = 'out/static-site', from = 'examples/static-site/posts'] = process.argv.slice(2);
try {
  build(from, to);
} catch (error) {
  if (!(error instanceof PostError)) throw error;
  console.error(`${error.message}\nNothing was written.`);
  process.exitCode = 1;
}
