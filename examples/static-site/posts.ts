import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';

export interface Post {
  readonly source: string;
  /** The page's path within the site. */
  readonly path: string;
  /** As `YYYY-MM-DD`. */
  readonly date: string;
  readonly title: string;
  /** Everything after the title, as HTML. */
  readonly html: string;
}

/** A mistake in the posts. Its message starts with the file. */
export class PostError extends Error {}

// The posts are the site's own, so they may hold HTML. Leave this off for text from visitors.
const markdown = new MarkdownIt({ html: true, typographer: true });

const exists = (date: string) => new Date(date).toJSON()?.startsWith(date);

function readPost(folder: string, name: string): Post {
  const source = join(folder, name);
  const date = name.slice(0, 10);
  if (!/^\d{4}-\d\d-\d\d(-[a-z\d]+)+\.md$/.test(name) || !exists(date)) {
    throw new PostError(`${source}: name a post like 2026-01-31-some-words.md`);
  }
  const text = new TextDecoder().decode(readFileSync(source));
  const references = {};
  const [opening, heading, , ...rest] = markdown.parse(text, references);
  const words = heading?.children?.filter(({ type }) => type !== 'html_inline');
  const title = opening?.tag === 'h1' && words?.map(({ content }) => content).join('');
  if (!title) throw new PostError(`${source}: start a post with "# Its title"`);
  return {
    source,
    path: name.replace(/md$/, 'html'),
    date,
    title,
    html: markdown.renderer.render(rest, markdown.options, references),
  };
}

/** Newest first. */
export function readPosts(folder: string): Post[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.md'));
  return names
    .sort()
    .reverse()
    .map((name) => readPost(folder, name));
}
