import {
  a,
  article,
  body,
  button,
  details,
  div,
  footer,
  form,
  h1,
  h2,
  h3,
  head,
  header,
  html,
  img,
  input,
  label,
  li,
  link,
  main,
  meta,
  nav,
  p,
  section,
  small,
  span,
  strong,
  summary,
  table as table_,
  tbody,
  td,
  th,
  thead,
  time,
  title,
  tr,
  ul,
  type Html,
} from 'tagwright';
import type { Post, Product, Row, Snippet, Visit } from './data.js';

export const table = (rows: Row[]) =>
  table_(
    { class: 'accounts' },
    thead(tr(th('Id'), th('Name'), th('Email'), th('Status'), th('Score'))),
    tbody(
      rows.map((row) =>
        tr(
          { class: row.status },
          td(row.id),
          td(a({ href: row.url }, row.name)),
          td(row.email),
          td(span({ class: 'badge' }, row.status)),
          td({ class: 'number' }, row.score),
        ),
      ),
    ),
  );

export const page = (visit: Visit) =>
  html(
    { lang: 'en' },
    head(
      meta({ name: 'viewport', content: 'width=device-width, initial-scale=1' }),
      title(visit.title),
      link({ rel: 'stylesheet', href: '/assets/site.css' }),
    ),
    body(
      header(
        { class: 'masthead' },
        a({ class: 'brand', href: '/' }, 'Ledger'),
        nav(
          { 'aria-label': 'Main' },
          ul(
            li(a({ href: '/features' }, 'Features')),
            li(a({ href: '/prices' }, 'Prices')),
            li(a({ href: '/guides' }, 'Guides')),
            li(a({ href: '/support' }, 'Support')),
          ),
        ),
        a({ class: 'account', href: visit.profile }, visit.user),
        span({ class: 'badge' }, visit.unread),
      ),
      main(
        { id: 'content' },
        h1(visit.title),
        p(
          { class: 'lead' },
          'Keep the books of a small firm in one place, and close each month in an afternoon.',
        ),
        div(
          { class: 'grid' },
          article(
            { class: 'card' },
            h3('Invoices'),
            p('Send an invoice in a minute, and see when it has been opened and paid.'),
            a({ class: 'more', href: '/features/invoices' }, 'Read more'),
          ),
          article(
            { class: 'card' },
            h3('Banking'),
            p('Statements arrive each night and are matched to what you have billed.'),
            a({ class: 'more', href: '/features/banking' }, 'Read more'),
          ),
          article(
            { class: 'card' },
            h3('Reports'),
            p('Profit, cash and tax are always up to date, for any period that you pick.'),
            a({ class: 'more', href: '/features/reports' }, 'Read more'),
          ),
        ),
        h2('Plans'),
        div(
          { class: 'plans' },
          section(
            { class: 'plan' },
            h3('Solo'),
            p({ class: 'price' }, strong('$9'), ' a month'),
            ul(li('One user'), li('Twenty invoices a month'), li('Help by email')),
            button({ type: 'button', class: 'button primary' }, 'Choose Solo'),
          ),
          section(
            { class: 'plan' },
            h3('Team'),
            p({ class: 'price' }, strong('$29'), ' a month'),
            ul(li('Ten users'), li('Any number of invoices'), li('Help by phone')),
            button({ type: 'button', class: 'button primary' }, 'Choose Team'),
          ),
        ),
        h2('Questions'),
        details(
          summary('Can I leave at any time?'),
          p('Yes. You can take all of your records with you, in open formats.'),
        ),
        details(
          summary('Where is my data kept?'),
          p('In the region that you choose when you open the account.'),
        ),
        form(
          { action: '/subscribe', method: 'post' },
          label('Email address', input({ type: 'email', name: 'email' })),
          button({ type: 'submit', class: 'button' }, 'Subscribe'),
        ),
      ),
      footer(
        { class: 'footer' },
        ul(
          li(a({ href: '/about' }, 'About')),
          li(a({ href: '/privacy' }, 'Privacy')),
          li(a({ href: '/terms' }, 'Terms')),
        ),
        p(small('Prices do not include tax.')),
      ),
    ),
  );

const Author = (name: string) => span({ class: 'author' }, name);
const Body = (post: Post) => div({ class: 'body' }, Author(post.author), p(post.text));
const Replies = (posts: Post[]) =>
  ul(
    { class: 'replies' },
    posts.map((post) => li(Thread(post))),
  );
const Thread = (post: Post): Html<'div'> =>
  div({ class: 'post' }, Body(post), post.replies.length > 0 && Replies(post.replies));

export const tree = (post: Post) => Thread(post);

export const escaping = (snippets: Snippet[]) =>
  div(snippets.map((snippet) => p({ title: snippet.title }, snippet.text)));

export const cards = (products: Product[]) =>
  ul(
    { class: 'cards' },
    products.map((item) =>
      li(
        { id: item.id, class: item.kind, 'data-price': item.price },
        a(
          { href: item.url, title: item.summary },
          img({
            src: item.image,
            alt: item.name,
            width: item.width,
            height: item.height,
            loading: 'lazy',
          }),
        ),
        time({ datetime: item.added }, 'New'),
        input({ type: 'number', max: item.stock, 'aria-label': item.name, name: item.field }),
      ),
    ),
  );

type Load = () => Promise<Row[]>;

const Part = async (heading: string, load: Load) => section(h2(heading), table(await load()));

export const parts = (load: Load) =>
  html(
    { lang: 'en' },
    head(title('Accounts')),
    body(main(h1('Accounts'), Part('New', load), Part('Due', load), Part('Closed', load))),
  );
