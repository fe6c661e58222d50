import { getHeapStatistics } from 'node:v8';

const MEGABYTE = 2 ** 20;
/** Bytes of heap for a byte of HTML, where each is a fault. A valid table takes about 20. */
const WORST_GROWTH = 1000;
/** For the program itself, and for V8's young generation, which counts toward the limit. */
const RESERVED = 300 * MEGABYTE;

const LIMIT = getHeapStatistics().heap_size_limit;

/** Whether a file of this size fits in the heap, whatever it holds. */
export const surelyFits = (size: number): boolean => RESERVED + size * WORST_GROWTH < LIMIT;

/** Says why the child process has ended over a file of this size, and what to do about it. */
export function explainEnd(ending: string, stderr: string, size: number): string {
  if (/heap out of memory/i.test(stderr)) {
    const enough = 2 ** Math.ceil(Math.log2(Math.max(1.5 * LIMIT, 40 * size) / MEGABYTE));
    return `the file does not fit in the memory that Node.js may use; allow more, as with NODE_OPTIONS=--max-old-space-size=${enough}, or split the file`;
  }
  if (ending === 'SIGKILL' || /out of memory|bad_alloc/i.test(stderr)) {
    return 'the system stopped the work on this file, most likely for lack of memory; free some, or split the file';
  }
  const error = /^\w*Error\b.*/m.exec(stderr)?.[0];
  return `the process that worked on this file ended with ${ending}${error ? `: ${error}` : ''}`;
}
