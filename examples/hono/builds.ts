// The slow panel. The page goes out without it, and it follows when the build service answers.
import { setTimeout } from 'node:timers/promises';
import { dd, div, dl, dt, h2, section } from 'tagwright';
import { Alert } from 'tagwright/aria';
import { defer } from 'tagwright/server';

interface Builds {
  readonly running: number;
  readonly queued: number;
  readonly failed: number;
}

/** Asks the service at `BUILDS_URL`. With none, made-up figures come after a while. */
async function loadBuilds(): Promise<Builds> {
  const url = process.env.BUILDS_URL;
  if (!url) return setTimeout(1500, { running: 3, queued: 7, failed: 1 });
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The build service answered ${response.status}`);
  return (await response.json()) as Builds;
}

const Figure = (name: string, value: number | undefined) => div(dt(name), dd(value ?? '…'));

const Figures = (builds?: Builds) =>
  dl(
    { class: 'figures', 'aria-busy': !builds },
    Figure('Running', builds?.running),
    Figure('Queued', builds?.queued),
    Figure('Failed', builds?.failed),
  );

export const BuildsPanel = () =>
  section(
    { 'aria-labelledby': 'builds' },
    h2({ id: 'builds' }, 'Builds today'),
    defer(loadBuilds().then(Figures), {
      fallback: Figures(),
      onError(error) {
        console.error(error);
        return Alert({ tone: 'warning', content: 'The build service is not available.' });
      },
    }),
  );
