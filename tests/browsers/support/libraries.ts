// The libraries that swap and morph server-rendered pages, each from its own package.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { div, type Children } from 'tagwright';
import { root } from '../../../harness/scratch.js';
import { documentOf } from '../../aria/support.js';
import type { Page } from './page.js';

const FILES = {
  'htmx 2': 'htmx-2/dist/htmx.min.js',
  'htmx 4': 'htmx-4/dist/htmx.min.js',
  idiomorph: 'idiomorph/dist/idiomorph.min.js',
  Turbo: '@hotwired/turbo/dist/turbo.es2017-umd.js',
};
export type Library = keyof typeof FILES;

/** A page with the library, and `content` in `#slot`. */
export const pageWith = (content: Children) =>
  documentOf(div({ id: 'slot' }, content)).replace(
    '</head>',
    '<meta name="turbo-refresh-method" content="morph"><meta name="turbo-refresh-scroll" content="preserve">' +
      '<script src="/library.js"></script></head>',
  );

export const scriptOf = (library: Library) => ({
  '/library.js': readFileSync(join(root, 'node_modules', FILES[library]), 'utf8'),
});

const after = (event: string, action: string) =>
  `new Promise((done) => { document.addEventListener('${event}', () => done(), { once: true }); ${action} })`;

const htmx = (settled: string, swap: string) => {
  const select = swap.startsWith('inner') ? '#slot > *' : '#slot';
  const options = JSON.stringify({ target: '#slot', select, swap });
  return after(settled, `htmx.ajax('GET', '/', ${options})`);
};

export interface Way {
  library: Library;
  how: string;
  /** Whether the elements on the page stay. */
  morphs: boolean;
  /** Fetches `/` again, puts it into the page, and settles when the library has finished. */
  script: string;
}

const way = (library: Library, how: string, script: string): Way => ({
  library,
  how,
  morphs: /morph/i.test(how),
  script,
});

export const WAYS = [
  ...['innerHTML', 'outerHTML'].map((swap) => way('htmx 2', swap, htmx('htmx:afterSettle', swap))),
  ...['innerHTML', 'outerHTML', 'outerMorph'].map((swap) =>
    way('htmx 4', swap, htmx('htmx:after:settle', swap)),
  ),
  way(
    'idiomorph',
    'morph',
    `fetch('/').then((response) => response.text()).then((html) => {
      const page = new DOMParser().parseFromString(html, 'text/html');
      Idiomorph.morph(document.getElementById('slot'), page.getElementById('slot'));
    })`,
  ),
  way('Turbo', 'morph', after('turbo:load', `Turbo.visit('/', { action: 'replace' })`)),
];

export const runIn = (page: Page, script: string) =>
  page.evaluate(async (script) => void (await (0, eval)(script)), script);

/** Scripts that go to `/next` and come back, for the libraries that keep a history. */
export const HISTORIES: { library: Library; leave: string; back: string }[] = [
  ...(['htmx 2', 'htmx 4'] as const).map((library) => ({
    library,
    leave: `{
      document.body.insertAdjacentHTML('beforeend', '<a hx-get="/next" hx-target="#slot" hx-select="#slot > *" hx-push-url="true"></a>');
      const link = document.body.lastElementChild;
      htmx.process(link);
      link.click();
    }`,
    back: 'history.back()',
  })),
  // A visit that starts before the last has ended aborts it, which Firefox reports as an error.
  {
    library: 'Turbo',
    leave: after('turbo:load', `Turbo.visit('/next')`),
    back: after('turbo:load', 'history.back()'),
  },
];
