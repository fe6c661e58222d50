import { readdirSync, readFileSync } from 'node:fs';
import { render, type Children } from 'tagwright';
import { declaredProps } from './declared.js';
import { docTables } from './docs.js';
import { homePage, patternPage, type Entry } from './pages.js';
import { referencesFrom, type Reference } from './reference.js';

/** What a file in ./patterns exports. Its opening comment describes the pattern. */
interface Example {
  default: Children;
  /** Further pages that the example links to, by file name. */
  pages?: Record<string, Children>;
}

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

const titleOf = (slug: string) =>
  slug.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());

function entryFor(slug: string, slugs: string[], references: Reference[]): Entry {
  const file = `${slug}.ts`;
  const title = titleOf(slug);
  const reference = references.find(({ pattern }) => pattern === title);
  if (!reference) throw new Error(`patterns/${file} is for ${title}, which is no pattern`);
  const [, comment = '', code = ''] = /^((?:\/\/.*\r?\n)*)([^]*)/.exec(read(`patterns/${file}`))!;
  return {
    slug,
    title,
    summary: comment.replace(/\s*^\/\//gm, '').trim(),
    code: code.trim(),
    reference,
    companions: references.filter(
      ({ pattern }) => pattern.startsWith(title) && !slugs.map(titleOf).includes(pattern),
    ),
  };
}

/** The text of every file of the site, by its name. */
export async function buildSite(): Promise<Map<string, string>> {
  const references = referencesFrom(declaredProps(), docTables());
  const slugs = readdirSync(new URL('patterns', import.meta.url)).map((file) => file.slice(0, -3));
  const entries = slugs
    .map((slug) => entryFor(slug, slugs, references))
    .sort((a, b) => a.title.localeCompare(b.title, 'en'));
  const files = new Map([
    ['site.css', read('site.css')],
    ['index.html', render(homePage(entries))],
  ]);
  for (const entry of entries) {
    const example: Example = await import(`./patterns/${entry.slug}.ts`);
    const demos = { [`${entry.slug}.html`]: example.default, ...example.pages };
    for (const [name, demo] of Object.entries(demos)) {
      files.set(name, render(patternPage(entries, entry, demo)));
    }
  }
  return files;
}
