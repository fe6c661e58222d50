// `match(value).with(pattern, () => ...).otherwise(() => ...)`, as ts-pattern has it.
import { call } from '../calls.js';
import { choose } from '../choices.js';
import { strictlyEqual } from '../operators.js';
import { bagOf, native, UNDEFINED, unknown, type Native, type Value } from '../values.js';

type Case = readonly [matches: Value, result: Value];

function chain(subject: Value, cases: readonly Case[]): Value {
  const ending = (otherwise: Value): Value =>
    cases.reduceRight((later, [matches, result]) => choose(matches, result, later), otherwise);
  const adding = native((run, args, site) => {
    const [pattern = UNDEFINED] = args;
    // Which case a pattern takes is known only if it is a constant.
    const isPlain = args.length === 2 && pattern.kind === 'constant';
    const matches = isPlain
      ? strictlyEqual(subject, pattern)
      : unknown({ isOpaque: subject.kind !== 'unknown' && run.frame.depth > 0 });
    return chain(subject, [
      ...cases,
      [matches, call(run, args.at(-1) ?? UNDEFINED, [unknown()], site)],
    ]);
  });
  const end = native(() => ending(unknown()));
  const otherwise = native((run, [handler = UNDEFINED], site) =>
    ending(call(run, handler, [subject], site)),
  );
  return bagOf(
    [
      ['with', adding],
      ['when', adding],
      ['otherwise', otherwise],
      ['exhaustive', end],
      ['run', end],
    ],
    unknown(),
  );
}

export const matchFunctions = (): [string, Native][] => [
  ['ts-pattern#match', native((_, [subject = UNDEFINED]) => chain(subject, []))],
];
