// Says which children a content model still waits for.
import type { Step } from './automaton.js';
import { listWords, nodeWords } from './words.js';

/** How many children each state is from one of the `goals`. */
function distancesTo(goals: readonly number[], steps: readonly Step[]): Map<number, number> {
  const distances = new Map(goals.map((goal) => [goal, 0]));
  // A map also yields what is added while it is being read.
  for (const [state, distance] of distances) {
    for (const from of steps.find(({ to }) => to === state)?.from ?? []) {
      if (!distances.has(from)) distances.set(from, distance + 1);
    }
  }
  return distances;
}

/** The fewest children that lead from `states` to a goal, in words. Nothing if none do. */
export function missingWords(
  steps: readonly Step[],
  states: readonly number[],
  goals: readonly number[],
): string | undefined {
  const distances = distancesTo(goals, steps);
  const runs: { words: string; count: number }[] = [];
  let left = Math.min(...states.map((state) => distances.get(state) ?? Infinity));
  if (!left || left === Infinity) return undefined;
  while (left--) {
    const next = steps.filter(
      ({ from, to }) => distances.get(to) === left && from.some((state) => states.includes(state)),
    );
    const words = listWords([...new Set(next.map(({ selector }) => nodeWords(selector)))], 'or');
    const last = runs.at(-1);
    if (last?.words === words) last.count++;
    else runs.push({ words, count: 1 });
    states = next.map(({ to }) => to);
  }
  return runs.map(({ words, count }) => counted(words, count)).join(', then ');
}

function counted(words: string, count: number): string {
  // A category is named in the plural.
  if (words.endsWith(' elements')) return `${count} ${count > 1 ? words : words.slice(0, -1)}`;
  return count > 1 ? `${count} ${words}` : words;
}
