// The form, and the check that sends it back with its errors.
import { button, form, input, option, select } from 'tagwright';
import { Field } from 'tagwright/aria';
import { openPullRequest, pulls, teams } from './store.js';

export interface Draft {
  readonly title: string;
  readonly team: string;
  readonly errors: { title?: string; team?: string };
}

/** Opens a pull request and gives its address, or gives back the draft with its errors. */
export function submit(fields: URLSearchParams): { location: string } | { draft: Draft } {
  const title = fields.get('title')?.trim() ?? '';
  const team = fields.get('team') ?? '';
  const twin = pulls.find((pull) => pull.title === title);
  const errors: Draft['errors'] = {};
  if (!title) errors.title = 'Enter a title.';
  else if (title.length > 72) errors.title = 'Use 72 characters or fewer.';
  else if (twin) errors.title = `#${twin.number} has this title already.`;
  if (!teams.includes(team)) errors.team = 'Choose a team.';
  if (errors.title || errors.team) return { draft: { title, team, errors } };
  return { location: `/#pr-${openPullRequest(title, team).number}` };
}

export const NewPullRequest = (
  { title, team, errors }: Draft = { title: '', team: '', errors: {} },
) =>
  form(
    // The browser's own checks are off, so that every error comes from the server.
    { method: 'post', action: '/pulls', novalidate: true },
    Field({
      id: 'title',
      label: 'Title',
      hint: 'Say what changes, in one line.',
      error: errors.title,
      control: (attributes) =>
        input({
          ...attributes,
          name: 'title',
          value: title,
          required: true,
          autofocus: !!errors.title,
        }),
    }),
    Field({
      id: 'team',
      label: 'Team',
      error: errors.team,
      control: (attributes) =>
        select(
          {
            ...attributes,
            name: 'team',
            required: true,
            autofocus: !errors.title && !!errors.team,
          },
          option({ value: '' }, 'Choose…'),
          teams.map((name) => option({ selected: name === team }, name)),
        ),
    }),
    button({ class: 'tgw-button tgw-primary' }, 'Open pull request'),
  );
