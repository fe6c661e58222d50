import {
  a,
  body,
  button,
  component,
  form,
  h1,
  head,
  header,
  html,
  img,
  input,
  label,
  li,
  main,
  meta,
  nav,
  option,
  picture,
  search,
  select,
  source,
  style,
  title,
  ul,
} from 'tagwright';
import type { PullRequest } from './data.js';
import { baseStyles, pageStyles, tableStyles } from './styles.js';
import { PullRequestTable } from './table.js';

const Masthead = component('Masthead', () =>
  header(
    picture(
      source({ srcset: 'logo-dark.svg', media: '(prefers-color-scheme: dark)' }),
      img({ src: 'logo-light.svg', alt: 'Sample project', width: 32, height: 32 }),
    ),
    nav(
      { 'aria-label': 'Main' },
      ul(
        li(a({ href: '#pulls', 'aria-current': 'page' }, 'Pull requests')),
        li(a({ href: '#filter' }, 'Filter')),
      ),
    ),
  ),
);

const Filter = component('Filter', (teams: readonly string[]) =>
  search(
    form(
      { id: 'filter' },
      label('Title', input({ type: 'search', name: 'q' })),
      label(
        'Team',
        select(
          { name: 'team' },
          option({ value: '' }, 'Any'),
          teams.map((team) => option(team)),
        ),
      ),
      button('Filter'),
    ),
  ),
);

export const Dashboard = component('Dashboard', (pulls: readonly PullRequest[]) =>
  html(
    { lang: 'en' },
    head(
      meta({ charset: 'utf-8' }),
      meta({ name: 'viewport', content: 'width=device-width, initial-scale=1' }),
      title('Pull requests'),
      style(baseStyles, pageStyles, tableStyles),
    ),
    body(
      Masthead(),
      main(
        { id: 'pulls' },
        h1('Pull requests'),
        Filter([...new Set(pulls.map((pull) => pull.team))].sort()),
        PullRequestTable(pulls),
      ),
    ),
  ),
);
