import { readdirSync, readFileSync } from 'node:fs';
import { render, type Children } from 'tagwright';
import { homePage, patternPage, type Entry } from './pages.js';

/** What a file in ./patterns exports. Its opening comment describes the pattern. */
interface Example {
  default: Children;
  /** Further pages that the example links to, by file name. */
  pages?: Record<string, Children>;
}

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

function entryFor(file: string): Entry {
  const slug = file.replace(/\.ts$/, '');
  const [, comment = '', code = ''] = /^((?:\/\/.*\r?\n)*)([^]*)/.exec(read(`patterns/${file}`))!;
  return {
    slug,
    title: slug.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase()),
    summary: comment.replace(/\s*^\/\//gm, '').trim(),
    code: code.trim(),
  };
}

/** The text of every file of the site, by its name. */
export async function buildSite(): Promise<Map<string, string>> {
  const entries = readdirSync(new URL('patterns', import.meta.url))
    .map(entryFor)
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
