import {
  a,
  article,
  body,
  css,
  h1,
  head,
  header,
  html,
  li,
  main,
  meta,
  p,
  style,
  time,
  title,
  ul,
  unsafeHtml,
  type Children,
} from 'tagwright';
import { baseStyles } from '../dashboard/styles.js';
import type { Post } from './posts.js';

const SITE = 'Field notes';

const styles = css`
  body { max-width: 40rem; overflow-wrap: break-word; }
  h1 { margin-bottom: 0.25rem; line-height: 1.2; }
  time { color: var(--muted); font-size: 0.875rem; }
  pre { padding: 0.75rem 1rem; border: 1px solid var(--line); border-radius: 0.5rem; white-space: pre-wrap; }
  code { font-family: ui-monospace, monospace; font-size: 0.875em; }
  table { width: 100%; border-collapse: collapse; }
  th, td { padding: 0.4rem 1rem 0.4rem 0; border-bottom: 1px solid var(--line); text-align: start; }
  .posts { padding: 0; list-style: none; }
  .posts li { display: grid; justify-items: start; margin-block: 1rem; }
`;

const day = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
const Day = (date: string) => time({ datetime: date }, day.format(new Date(date)));

const Layout = (name: string, home: string, ...content: Children[]) =>
  html(
    { lang: 'en' },
    head(
      meta({ charset: 'utf-8' }),
      meta({ name: 'viewport', content: 'width=device-width, initial-scale=1' }),
      title(`${name} · ${SITE}`),
      style(baseStyles, styles),
    ),
    body(header(a({ href: home }, SITE)), main(content)),
  );

export const PostPage = (post: Post) =>
  Layout(post.title, 'index.html', article(h1(post.title), Day(post.date), unsafeHtml(post.html)));

export const Index = (posts: readonly Post[]) =>
  Layout(
    'Posts',
    'index.html',
    h1('Posts'),
    ul(
      { class: 'posts' },
      posts.map((post) => li(a({ href: post.path }, post.title), Day(post.date))),
    ),
  );

/** Hosts serve this page at any depth, so its links start from the root. */
export const NotFound = () =>
  Layout(
    'Page not found',
    '/',
    h1('Page not found'),
    p('There is nothing at this address. ', a({ href: '/' }, 'See all posts'), '.'),
  );
