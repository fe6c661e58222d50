import { a, body, code, div, h1, h2, head, header, html, li, link, main, meta } from 'tagwright';
import { nav, p, pre, span, strong, title, ul, type Children } from 'tagwright';
import { patternScript, patternStyles } from 'tagwright/aria';
import { highlight } from './highlight.js';
import type { Reference } from './reference.js';
import { keysSection, propsSection } from './tables.js';

export interface Entry {
  slug: string;
  title: string;
  summary: string;
  code: string;
  reference: Reference;
  /** Those of the functions that render one item for it, as `FeedArticle` does for `Feed`. */
  companions: Reference[];
}

function page(name: string, entries: Entry[], current: Entry | undefined, ...content: Children[]) {
  const links = entries.map((entry) =>
    li(
      a(
        { href: `${entry.slug}.html`, 'aria-current': entry === current ? 'page' : undefined },
        entry.title,
      ),
    ),
  );
  return html(
    { lang: 'en' },
    head(
      meta({ charset: 'utf-8' }),
      meta({ name: 'viewport', content: 'width=device-width, initial-scale=1' }),
      title(`${name} · Tagwright`),
      link({ rel: 'icon', href: 'data:,' }),
      patternStyles(),
      link({ rel: 'stylesheet', href: 'site.css' }),
      patternScript(),
    ),
    body(
      header(a({ href: 'index.html' }, strong('Tagwright'), ' patterns')),
      main(h1(name), content),
      nav({ class: 'contents', 'aria-label': 'Patterns' }, ul(links)),
    ),
  );
}

export function homePage(entries: Entry[]) {
  const cards = entries.map((entry) =>
    li(a({ href: `${entry.slug}.html` }, strong(entry.title), span(entry.summary))),
  );
  return page(
    'Patterns',
    entries,
    undefined,
    p({ class: 'lead' }, 'Accessible widgets as plain HTML. Try them with JavaScript off too.'),
    ul({ class: 'cards' }, cards),
  );
}

export function patternPage(entries: Entry[], entry: Entry, demo: Children) {
  return page(
    entry.title,
    entries,
    entry,
    p({ class: 'lead' }, entry.summary),
    div({ class: 'demo' }, demo),
    h2({ class: 'section' }, 'Code'),
    pre({ tabindex: 0 }, code(highlight(entry.code))),
    keysSection(entry.reference),
    propsSection(entry.reference, true),
    entry.companions.map((each) => propsSection(each, false)),
  );
}
