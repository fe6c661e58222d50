import { a, h1, li, main, p, ul } from 'tagwright';
import { toDom } from 'tagwright/dom';
import type { PageData } from './pages.js';

const app = document.getElementById('app')!;

function Link(href: string, text: string) {
  return a({ href, onclick: (event) => visit(event, href) }, text);
}

function View({ component, props }: PageData) {
  if (component === 'Book') {
    return main(h1(props.book.title), p(props.book.note), p(Link('/', 'All books')));
  }
  return main(
    h1('Bookshelf'),
    ul(props.books.map(({ id, title }) => li(Link(`/books/${id}`, title)))),
  );
}

function show(page: PageData): void {
  app.replaceChildren(toDom(View(page)));
}

async function visit(event: MouseEvent, url: string): Promise<void> {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const response = await fetch(url, { headers: { 'x-inertia': 'true' } }).catch(() => undefined);
  if (!response?.ok) return location.assign(url);
  const page = (await response.json()) as PageData;
  history.pushState(page, '', page.url);
  show(page);
}

const first = JSON.parse(app.dataset.page!) as PageData;
history.replaceState(first, '');
addEventListener('popstate', (event) => show(event.state as PageData));
show(first);
