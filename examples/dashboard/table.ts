import {
  a,
  caption,
  component,
  div,
  li,
  meter,
  span,
  table,
  tbody,
  td,
  th,
  thead,
  time,
  tr,
  ul,
} from 'tagwright';
import type { PullRequest } from './data.js';

const day = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });

const Row = component(
  'Row',
  ({ number, title, team, state, checks, labels, updated }: PullRequest) =>
    tr(
      { id: `pr-${number}` },
      th(
        { scope: 'row' },
        a({ href: `#pr-${number}` }, `#${number} ${title}`),
        labels.length > 0 &&
          ul(
            { class: 'labels', 'aria-label': 'Labels' },
            labels.map((label) => li(label)),
          ),
      ),
      td(team),
      td(span({ class: ['state', state] }, state)),
      td(
        meter({ value: checks.passed, max: checks.total, 'aria-label': 'Checks passed' }),
        ` ${checks.passed}/${checks.total}`,
      ),
      td(time({ datetime: updated }, day.format(new Date(updated)))),
    ),
);

export const PullRequestTable = component('PullRequestTable', (pulls: readonly PullRequest[]) =>
  div(
    { class: 'scroll', role: 'region', 'aria-label': 'Pull request table', tabindex: 0 },
    table(
      caption(`${pulls.length} pull requests, newest first`),
      thead(
        tr(
          ['Title', 'Team', 'State', 'Checks', 'Updated'].map((name) => th({ scope: 'col' }, name)),
        ),
      ),
      tbody(pulls.map(Row)),
    ),
  ),
);
