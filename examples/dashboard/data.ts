import { readFileSync } from 'node:fs';

export interface PullRequest {
  readonly number: number;
  readonly title: string;
  readonly team: string;
  readonly state: 'open' | 'draft' | 'merged';
  readonly checks: { readonly passed: number; readonly total: number };
  readonly labels: readonly string[];
  /** As `YYYY-MM-DD`. */
  readonly updated: string;
}

/** Made-up sample data. */
export function readPullRequests(): PullRequest[] {
  const text = readFileSync(new URL('pull-requests.json', import.meta.url), 'utf8');
  return JSON.parse(text) as PullRequest[];
}
