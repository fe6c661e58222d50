import { fail } from '../../tree/errors.js';

export interface Range {
  readonly value?: number | undefined;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly step?: number | undefined;
}

export function checkRange(owner: string, { value, min, max, step }: Range): void {
  for (const [name, number] of Object.entries({ value, min, max, step })) {
    if (!Number.isFinite(number ?? 0)) fail(`${owner} needs ${name} to be a finite number`);
  }
  if ((min ?? -Infinity) > (max ?? Infinity)) fail(`${owner} has a min above its max`);
  if ((step ?? 1) <= 0) fail(`${owner} needs a step above 0`);
}
