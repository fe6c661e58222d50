// Stands in for a database: the sample pull requests and a log of what happened to them.
import { EventEmitter, once } from 'node:events';
import { readPullRequests, type PullRequest } from '../dashboard/data.js';

export interface Entry {
  /** Counts from 1, oldest first. */
  readonly id: number;
  readonly pull: PullRequest;
  readonly text: string;
}

export const pulls: PullRequest[] = [];
export const log: Entry[] = [];
const changes = new EventEmitter().setMaxListeners(0);

function record(pull: PullRequest, text: string): void {
  log.push({ id: log.length + 1, pull, text });
  changes.emit('entry');
}

function add(pull: PullRequest): PullRequest {
  pulls.unshift(pull);
  record(pull, `Opened by the ${pull.team} team.`);
  return pull;
}

for (const pull of readPullRequests().reverse()) {
  add(pull);
  record(pull, `${pull.checks.passed} of ${pull.checks.total} checks passed.`);
  if (pull.state === 'merged') record(pull, 'Merged.');
}

export const teams = [...new Set(pulls.map((pull) => pull.team))].sort();

export function openPullRequest(title: string, team: string): PullRequest {
  return add({
    number: pulls[0]!.number + 1,
    title,
    team,
    state: 'open',
    checks: { passed: 0, total: 12 },
    labels: [],
    updated: new Date().toISOString().slice(0, 10),
  });
}

/** The entries after the first `count`: those that are there, then each as it comes. */
export async function* follow(count: number, signal: AbortSignal): AsyncIterable<Entry> {
  for (let index = count; ; index++) {
    while (!log[index]) await once(changes, 'entry', { signal });
    yield log[index]!;
  }
}
