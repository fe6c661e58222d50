import { body, div, head, html, json, meta, script, title } from 'tagwright';
import type { PageData } from './pages.js';

export function Layout(page: PageData) {
  return html(
    { lang: 'en' },
    head(
      meta({ charset: 'utf-8' }),
      meta({ name: 'viewport', content: 'width=device-width' }),
      title('Bookshelf'),
      script({ type: 'module', src: '/client.js' }),
    ),
    body(div({ id: 'app', 'data-page': json(page) })),
  );
}
