// The pages know no framework: ../frameworks serves the same ones.
import {
  a,
  body,
  css,
  h1,
  head,
  html,
  link,
  main,
  meta,
  p,
  style,
  title,
  type Children,
} from 'tagwright';
import { patternScript, patternStyles, Tabs, type InlineOptions } from 'tagwright/aria';
import { baseStyles, tableStyles } from '../dashboard/styles.js';
import { PullRequestTable } from '../dashboard/table.js';
import { Activity, LiveScript } from './activity.js';
import { BuildsPanel } from './builds.js';
import { NewPullRequest, type Draft } from './form.js';
import { pulls } from './store.js';

/** The Content-Security-Policy: no script or style applies without this response's nonce. */
export const policy = (nonce: string): string =>
  `default-src 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; img-src data:; ` +
  `connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`;

const styles = css`
  :root { --tgw-accent: var(--accent); }
  #builds { margin: 0; font-size: 1rem; }
  section { margin-bottom: 1.5rem; }
  .figures { display: grid; grid-template-columns: repeat(3, 1fr); gap: 0.75rem; margin: 0.5rem 0; }
  .figures div { padding: 0.6rem 0.9rem; border: 1px solid var(--line); border-radius: 0.5rem; }
  .figures dt { color: var(--muted); font-size: 0.875rem; }
  .figures dd { margin: 0; font-size: 1.5rem; font-weight: 600; }
  form { display: grid; gap: 1rem; max-width: 28rem; }
  form button { justify-self: start; }
`;

function Layout(nonce: string, name: string, ...content: Children[]) {
  const used: InlineOptions = { nonce, patterns: ['Tabs', 'Feed', 'Field', 'Alert'] };
  return html(
    { lang: 'en' },
    head(
      meta({ charset: 'utf-8' }),
      meta({ name: 'viewport', content: 'width=device-width, initial-scale=1' }),
      title(name),
      link({ rel: 'icon', href: 'data:,' }),
      patternStyles(used),
      style({ nonce }, baseStyles, tableStyles, styles),
      patternScript(used),
    ),
    body(main(h1(name), content)),
  );
}

/** With a `draft`, the form is in front and shows its errors. */
export const Dashboard = (nonce: string, draft?: Draft) =>
  Layout(
    nonce,
    'Pull requests',
    BuildsPanel(),
    Tabs({
      id: 'views',
      label: 'Views',
      selected: draft ? 'new' : 'all',
      tabs: [
        { key: 'all', label: 'All', panel: PullRequestTable(pulls) },
        { key: 'activity', label: 'Activity', panel: Activity() },
        { key: 'new', label: 'New', panel: NewPullRequest(draft) },
      ],
    }),
    LiveScript(nonce),
  );

/** The feed takes its next articles from this page. Without JavaScript, the reader comes here. */
export const OlderActivity = (nonce: string, from: unknown) =>
  Layout(nonce, 'Activity', p(a({ href: '/' }, 'Back to the pull requests')), Activity(from));
