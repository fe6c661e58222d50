import { parse, serialize } from 'parse5';
import type { Workloads } from './data.js';
import { startWorker } from './processes.js';

export interface Job {
  readonly workload: keyof Workloads;
  readonly data: unknown;
}

/** For one render: the least CPU milliseconds of any round, and the bytes allocated. */
export interface Figure {
  time: number;
  allocated: number;
}

/** By contender, then by job. */
export type Figures = Record<string, Record<string, Figure>>;

/** JSX cannot write a doctype, and each library has its own way to escape and to close a tag. */
export const parsed = (html: string) => serialize(parse(html.replace(/^<!doctype html>/i, '')));

interface Plan {
  readonly rounds: number;
  /** The CPU milliseconds that one timing should take. */
  readonly batch: number;
  readonly checked?: boolean;
}

/** The same code is up to a third slower in one process than in the next. */
const LAUNCHES = 3;

/** The best figures of several launches. */
export async function measure(
  files: Iterable<[string, string]>,
  jobs: Record<string, Job>,
  plan: Plan,
): Promise<Figures> {
  const best = await launch(files, jobs, plan);
  for (let count = 1; count < LAUNCHES; count++) {
    for (const [contender, own] of Object.entries(await launch(files, jobs, plan))) {
      for (const [job, figure] of Object.entries(own)) {
        if (figure.time < best[contender]![job]!.time) best[contender]![job] = figure;
      }
    }
  }
  return best;
}

/** Checks that all contenders write the same documents, then times them in turns. */
async function launch(
  files: Iterable<[string, string]>,
  jobs: Record<string, Job>,
  { rounds, batch, checked = true }: Plan,
): Promise<Figures> {
  const workers = await Promise.all(
    [...files].map(([name, file]) => startWorker('worker.js', name, file)),
  );
  const figures: Figures = Object.fromEntries(workers.map(({ name }) => [name, {}]));
  try {
    for (const [name, { workload, data }] of Object.entries(jobs)) {
      const message = { command: 'prepare', name, workload, json: JSON.stringify(data), batch };
      let expected: string | undefined;
      for (const worker of workers) {
        const html = await worker.ask<string>(message);
        const document = checked ? parsed(html) : '';
        if (document !== (expected ??= document)) {
          throw new Error(`${worker.name} writes another document for ${name}`);
        }
        figures[worker.name]![name] = { time: Infinity, allocated: 0 };
      }
    }
    for (let round = 1; round <= rounds; round++) {
      for (const name of Object.keys(jobs)) {
        for (const { ask, name: contender } of workers) {
          const figure = figures[contender]![name]!;
          figure.time = Math.min(figure.time, await ask<number>({ command: 'time', name }));
          if (checked && round === rounds)
            figure.allocated = await ask({ command: 'allocated', name });
        }
      }
    }
    return figures;
  } finally {
    for (const worker of workers) worker.stop();
  }
}
